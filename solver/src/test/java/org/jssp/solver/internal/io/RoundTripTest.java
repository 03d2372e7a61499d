package org.jssp.solver.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random instances, written in every layout, encoding and archive. */
class RoundTripTest {
    private static byte[] save(ShopWriter writer, ShopWriter.Layout layout, Random random) throws IOException {
        if (layout.isBinary()) {
            return writer.binary(layout);
        }
        List<String> encodings = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
        byte[] bytes = writer.text(layout)
                .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
                .getBytes(Charset.forName(encodings.get(random.nextInt(4))));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = archive(packed, random.nextInt(4))) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static OutputStream archive(OutputStream packed, int kind) throws IOException {
        if (kind == 0) {
            ZipOutputStream zip = new ZipOutputStream(packed);
            zip.putNextEntry(new ZipEntry("shop"));
            return zip;
        }
        return kind == 1 ? new GZIPOutputStream(packed) : packed;
    }

    private static List<NamedInstance> read(byte[] bytes) {
        return InstanceFiles.read(TextCases.file(bytes), "f", ReadOptions.NONE);
    }

    /** Few numbers can be valid in two layouts. The reader may then ask, but only now and then. */
    @ParameterizedTest
    @EnumSource
    void readsBackWhatWasWritten(ShopWriter.Layout layout) throws IOException {
        Random random = new Random(3);
        int asked = 0;
        for (int trial = 0; trial < 100; trial++) {
            ShopWriter writer = ShopWriter.random(layout, random);
            String shown = writer.text(layout.isBinary() ? ShopWriter.Layout.END_MARKS : layout);
            try {
                List<NamedInstance> shops = read(save(writer, layout, random));
                assertThat(shops).as(shown).extracting(NamedInstance::instance).containsOnly(writer.shop());
                asked += shops.get(0).notes().warnings().isEmpty() ? 0 : 1;
            } catch (InputException e) {
                assertThat(e).as(shown.replace("\n", "¶")).hasMessageContaining("Say which with 'format: ");
                asked++;
            }
        }
        assertThat(asked).isLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesAnInstanceOrALocatedError(ShopWriter.Layout layout) throws IOException {
        Random random = new Random(4);
        int errors = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = save(ShopWriter.random(layout, random), layout, random);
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
        assertThat(errors).isGreaterThan(60);
    }
}
