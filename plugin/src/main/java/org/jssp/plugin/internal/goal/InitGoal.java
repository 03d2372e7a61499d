package org.jssp.plugin.internal.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecSchema;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.support.ShellWords;

/** Writes a commented spec unless there is one already, and the schema for editors beside it. */
public record InitGoal(Path module, Console console) {
    private static final String SCHEMA = "jssp.schema.json";
    private static final String SOLVER = "solve.py";

    /** Takes whether the spec is to run a first solver in Python. */
    public void run(String specs, boolean python) {
        FrontEnd frontEnd = console.frontEnd();
        if (specs.contains("*") || specs.contains("?")) {
            throw new JsspException(
                    "The specs are given as the glob '" + specs + "'. For a first spec, name a folder or a file.");
        }
        Path location = module.resolve(specs).normalize();
        Path spec = specs.matches("(?is).*\\.ya?ml") ? location : location.resolve("experiment.yaml");
        List<Path> existing = SpecFiles.find(module, specs);
        AtomicFiles.write(spec.resolveSibling(SCHEMA), SpecSchema.text().getBytes(UTF_8));
        if (python && !Files.exists(module.resolve(SOLVER))) {
            AtomicFiles.write(
                    module.resolve(SOLVER),
                    Resources.text(InitGoal.class, SOLVER).getBytes(UTF_8));
            console.info("Wrote " + module.resolve(SOLVER) + ".");
        }
        if (!existing.isEmpty()) {
            console.info(existing.get(0) + " exists already and is left as it is. Beside it, " + SCHEMA
                    + " was brought up to date.");
            return;
        }

        String text = Resources.text(InitGoal.class, python ? "python.yaml" : "experiment.yaml");
        AtomicFiles.write(
                spec,
                (frontEnd == FrontEnd.MAVEN ? text : text.replace("'mvn jssp:baseline'", "the command 'baseline'"))
                        .getBytes(UTF_8));
        console.info("Wrote " + spec + ". " + howToRun(specs));
    }

    private String howToRun(String specs) {
        if (console.frontEnd() == FrontEnd.MAVEN) {
            return "With the plugin in your POM, run it with: " + FrontEnd.MAVEN.command("experiment");
        }
        return "Run it with: " + FrontEnd.COMMAND_LINE.command("experiment")
                + (specs.equals("src/jssp") ? "" : " " + ShellWords.quoted(specs));
    }
}
