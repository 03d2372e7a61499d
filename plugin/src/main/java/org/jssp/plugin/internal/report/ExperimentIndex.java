package org.jssp.plugin.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.table.Table;

/** The page that lists the experiments of an output folder. */
final class ExperimentIndex {
    private static final String RESULTS = "/results.json";

    private ExperimentIndex() {}

    static void write(OutputFolder output) {
        Page page = new Page("Job-shop experiments", "");
        page.table(Table.of(
                List.of("Experiment", "Title", "Verdict"),
                output.files().stream()
                        .filter(file -> file.endsWith(RESULTS)
                                && Files.exists(output.root().resolve(file)))
                        .map(file -> {
                            String name = file.substring(0, file.length() - RESULTS.length());
                            Map<String, String> head = head(output.root().resolve(file));
                            boolean passed = Boolean.parseBoolean(head.get("passed"));
                            return List.of(
                                    text(name)
                                            .linkedTo(URLEncoder.encode(name, UTF_8)
                                                            .replace("+", "%20") + "/index.html"),
                                    text(head.getOrDefault("title", name)),
                                    text(passed ? "passed" : "failed").in(passed ? Table.Tone.GOOD : Table.Tone.BAD));
                        })));
        ReportFiles files = new ReportFiles();
        files.texts.put("index.html", page.render());
        output.write(files.texts);
    }

    /** Reads the plain fields that open a results file, and not the cells after them. */
    private static Map<String, String> head(Path results) {
        try (JsonParser json = Json.MAPPER.createParser(results.toFile())) {
            Map<String, String> head = new HashMap<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME && json.nextToken().isScalarValue()) {
                head.put(json.currentName(), json.getText());
            }
            return head;
        } catch (IOException e) {
            throw new JsspException("Cannot read " + results + ": " + e, e);
        }
    }
}
