package org.jssp.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.jssp.solver.internal.model.LowerBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @TempDir
    Path folder;

    /** The page's snippets follow each other, so they make one method. */
    @Test
    void theSnippetsOfTheManualCompileAndRun() throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        String snippets = Pattern.compile("(?s)```java\\R(.*?)```")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .collect(joining());
        Path plant = Files.writeString(folder.resolve("plant.csv"), "job,machine,duration\nDoor,Saw,1.5\nBed,Saw,2");
        String source = """
                import java.nio.file.*; import java.time.*; import java.util.*; import java.util.stream.*;
                import org.jssp.solver.*;
                public class Page {
                    public static void run(Path plant, java.io.PrintStream out) { %s }
                }
                """.formatted(
                        snippets.replace("Path.of(\"plant.xlsx\")", "plant").replace("System.out", "out"));
        Path file = Files.writeString(folder.resolve("Page.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {

            loader.loadClass("Page")
                    .getMethod("run", Path.class, PrintStream.class)
                    .invoke(null, plant, new PrintStream(printed, true, UTF_8));
        }
        assertThat(printed.toString(UTF_8))
                .contains("makespan 3.5", "with 0 faults", "Door starts on Saw at", "Faults: []", "makespan 6 for");
    }

    @Test
    void theShopOfTheManualHasTheFiguresThatItGives() throws IOException {
        String table = Files.readString(Path.of("../docs/shops.md")).split("```(csv)?", -1)[1];
        Instance shop = Instances.read(Files.writeString(folder.resolve("shop.csv"), table));
        assertThat(LowerBound.of(shop)).isEqualTo(90);
        assertThat(Solver.of("tabu").evaluationLimit(1000).solve(shop).makespan())
                .isEqualTo(110);
        assertThat(Path.of("../docs/shop.svg")).content(UTF_8).contains("makespan 110");
    }
}
