package org.jssp.solver.internal.format;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random instances, written in every format, encoding and archive. */
class RoundTripTest {
    enum Layout {
        PAIRS,
        END_MARKS,
        WRAPPED,
        MATRICES,
        LABELLED,
        OR_LIBRARY,
        JSON,
        CSV,
        TSV
    }

    private interface Step {
        String write(int job, int step);
    }

    private static String rows(Instance shop, Step step, String between, String after) {
        return IntStream.range(0, shop.jobs())
                .mapToObj(job -> IntStream.range(0, shop.steps(job))
                                .mapToObj(i -> step.write(job, i))
                                .collect(joining(between))
                        + after)
                .collect(joining());
    }

    private static String write(Instance shop, Layout layout) {
        String header = shop.jobs() + " " + shop.machines() + "\n";
        Step pair = (job, step) -> shop.machine(job, step) + " " + shop.duration(job, step);
        String times = rows(shop, (job, step) -> " " + shop.duration(job, step), "", "\n");
        String machines = rows(shop, (job, step) -> " " + (shop.machine(job, step) + 1), "", "\n");
        return switch (layout) {
            case PAIRS ->
                "# Étude\n" + header + rows(shop, pair, " ", " -1 -1\n").replace(shop.jobs() > 1 ? " -1 -1" : "?", "");
            case END_MARKS -> header + rows(shop, pair, "\t", " -1 -1\n");
            case WRAPPED ->
                header + rows(shop, (job, step) -> pair.write(job, step) + (step % 3 == 2 ? "\n" : " "), "", "\n");
            case MATRICES -> header + times + machines;
            case LABELLED -> "Nb of jobs, Nb of Machines\n" + header + "Times\n" + times + "Machines\n" + machines;
            case OR_LIBRARY ->
                ("+++\n instance x\n+++\n A 10x10 shop\n" + header + rows(shop, pair, " ", "\n")).repeat(2)
                        + "+++ EOF +++\n";
            case JSON ->
                "{\"data\":["
                        + rows(
                                        shop,
                                        (job, step) -> "{\"job\":" + job + ",\"operation\":" + step + ",\"machine\":"
                                                + shop.machine(job, step) + ",\"duration\":" + shop.duration(job, step)
                                                + "},\n",
                                        "",
                                        "")
                                .replaceFirst(",\n$", "]}");
            case CSV ->
                "job,machine,duration\n"
                        + rows(
                                shop,
                                (job, step) -> "Tür " + job + ",Säge "
                                        + pair.write(job, step).replace(' ', ','),
                                "\n",
                                "\n");
            case TSV ->
                "Op\tJob\tMachine\tTime\n"
                        + rows(
                                shop,
                                (job, step) -> step + "\t" + job + "\t"
                                        + pair.write(job, step).replace(' ', '\t'),
                                "\n",
                                "\n\n");
        };
    }

    private static Instance shopFor(Layout layout, Random random) {
        return EnumSet.range(Layout.WRAPPED, Layout.OR_LIBRARY).contains(layout)
                ? Shops.classic(random, random.nextInt(1, 8), random.nextInt(2, 9))
                : Shops.awkward(random, 7, 6).instance();
    }

    private static byte[] save(String text, Random random) throws IOException {
        List<String> encodings = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
        byte[] bytes = text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
                .getBytes(Charset.forName(encodings.get(random.nextInt(4))));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int archive = random.nextInt(4);
        try (OutputStream out =
                archive == 0 ? new GZIPOutputStream(packed) : archive == 1 ? new ZipOutputStream(packed) : packed) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("shop"));
            }
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static List<NamedInstance> read(byte[] bytes) {
        return InstanceFiles.read(new TextFile("f", () -> new ByteArrayInputStream(bytes)), "f", null);
    }

    @ParameterizedTest
    @EnumSource
    void readsBackWhatWasWritten(Layout layout) throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Instance shop = shopFor(layout, random);
            String text = write(shop, layout);
            assertThat(read(save(text, random)))
                    .as(text)
                    .extracting(NamedInstance::instance)
                    .containsOnly(shop);
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesAnInstanceOrALocatedError(Layout layout) throws IOException {
        Random random = new Random(4);
        int errors = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = save(write(shopFor(layout, random), layout), random);
            for (int hits = random.nextInt(4); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] = random.nextBoolean()
                        ? (byte) random.nextInt()
                        : (byte) "-019 .,\n\"#e[".charAt(random.nextInt(12));
            }
            try {
                assertThat(read(Arrays.copyOf(
                                bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length))))
                        .isNotEmpty();
            } catch (InputException e) {
                assertThat(e.getMessage()).matches("(?s)f(:\\d+)?: .+");
                errors++;
            }
        }
        assertThat(errors).isGreaterThan(300);
    }
}
