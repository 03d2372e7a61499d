package org.jssp.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.jssp.plugin.internal.support.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Downloads OR-Tools, which is large, so only .ci/run names it. */
@Tag("slow")
class CpSatIT {
    private static final String DEPENDENCY = "(?s)<dependency>.*</dependency>";

    @Test
    void theLinesInTheErrorMakeItProveOptimaOfBothKindsOfShop(@TempDir Path folder) throws Exception {
        Consumer project = Consumer.example("quickstart", folder);
        project.write("src/jssp/ft10.yaml", """
                runs: 2
                algorithms: {cp-sat: {workers: [1, 2]}, memetic: {iterations: 50_000}}
                benchmarks:
                  - generate: {jobs: 5, machines: 5, count: 5, durations: 0..9}
                  - instances: shop.csv
                  - instances: ta41
                    algorithms: {cp-sat: {workers: 1, timeLimit: [1ms, 3s]}}
                """);
        project.write(
                "src/jssp/shop.csv",
                "job,step,machine,duration\nA,1,Saw,0.5\nA,1,Drill,0.7\nB,1,Saw,0.6\nB,2,Saw,0\nB,2,Drill,0.2\n");
        String error = project.mvn("jssp:experiment").ends(1).replace("[ERROR]", "");
        String lines = Pattern.compile(DEPENDENCY)
                .matcher(error)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        project.edit("pom.xml", "<build>", "<dependencies>" + lines + "</dependencies><build>");

        assertThat(project.mvn("jssp:experiment").ends(0)).contains("Proved lower bound", "found no schedule in time");
        List<JsonNode> cells = Json.MAPPER
                .readTree(project.read("target/jssp/ft10/results.json"))
                .get("cells")
                .valueStream()
                .toList();
        for (int i = 0; i < 18; i += 3) {
            JsonNode byMemetic = cells.get(i + 2).at("/summary/best");
            for (JsonNode cell : cells.subList(i, i + 2)) {
                assertThat(List.of(cell.get("lowerBound"), cell.at("/summary/worst")))
                        .containsOnly(byMemetic);
            }
        }
        assertThat(cells.get(15).get("lowerBound").asText()).isEqualTo("0.7");
        assertThat(cells.get(19).get("lowerBound").asInt()).isBetween(1, 2005);

        Map<String, String> made = project.report();
        assertThat(project.mvn("jssp:experiment").ends(0)).contains("0 to run");
        assertThat(project.report()).isEqualTo(made);
        assertThat(project.mvn("jssp:experiment", "-Djssp.fork=false", "-Djssp.only=shop")
                        .ends(0))
                .contains("makespan 0.7");
    }

    @Test
    void theCommandLineJarHasNoPartOfOrTools() throws Exception {
        try (ZipFile jar = new ZipFile(Consumer.CLI.toFile())) {
            assertThat(jar.stream().map(Object::toString))
                    .isNotEmpty()
                    .noneMatch(name -> name.matches("(com/google/(ortools|protobuf)|com/sun/jna|ortools-).*"));
        }
    }
}
