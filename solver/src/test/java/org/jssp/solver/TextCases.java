package org.jssp.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Small files that stand in one resource, each below a line that says what must come of it. */
public final class TextCases {
    private static final Pattern HEADING = Pattern.compile("(.*?)(?: \\[(.*)])? => (\\w+) ?(.*)");

    /** One file, with the kind of its outcome and the rest of that line. */
    public record Case(String title, ReadOptions options, String outcome, String detail, String text) {
        @Override
        public String toString() {
            return title;
        }
    }

    private TextCases() {}

    public static List<Case> in(String resource) throws IOException {
        try (InputStream in = TextCases.class.getResourceAsStream("/" + resource)) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(TextCases::parse)
                    .toList();
        }
    }

    private static Case parse(String block) {
        String[] parts = block.split("\n", 2);
        Matcher heading = HEADING.matcher(parts[0]);
        assertThat(heading.matches()).as(parts[0]).isTrue();
        return new Case(heading.group(1), options(heading.group(2)), heading.group(3), heading.group(4), parts[1]);
    }

    private static ReadOptions options(String list) {
        Map<String, String> given = new HashMap<>();
        for (String option : list == null ? new String[0] : list.split(", ", -1)) {
            given.put(option.split("=", 2)[0], option.split("=", 2)[1]);
        }
        Map<HeadingWord, String> columns = ReadOptions.COLUMNS.stream()
                .filter(term -> given.containsKey(term.key()))
                .collect(Collectors.toMap(term -> term, term -> given.get(term.key())));
        Integer decimals = given.containsKey("decimals") ? Integer.valueOf(given.get("decimals")) : null;
        return new ReadOptions(
                null, columns, Stream.ofNullable(given.get("ignore")).toList(), null, null, decimals);
    }

    public static TextFile file(String text) {
        return file(text.getBytes(UTF_8));
    }

    public static TextFile file(byte[] bytes) {
        return new TextFile("f", () -> new ByteArrayInputStream(bytes));
    }

    /** Returns a shop's durations, job by job, as its file would write them. */
    public static String durationsOf(NamedInstance shop) {
        Instance instance = shop.instance();
        StringJoiner all = new StringJoiner(" ");
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                StringJoiner options = new StringJoiner("|");
                for (int option = 0; option < instance.options(job, step); option++) {
                    options.add(shop.scale().format(instance.duration(job, step, option)));
                }
                all.add(options.toString());
            }
        }
        return all.toString();
    }
}
