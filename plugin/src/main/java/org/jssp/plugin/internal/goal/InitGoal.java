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

    /** With {@code python}, also writes a short solver in Python, which the spec runs. */
    public void run(String specs, boolean python) {
        if (specs.contains("*") || specs.contains("?")) {
            throw new JsspException(
                    "The specs are given as the glob '" + specs + "'. For a first spec, name a folder or a file.");
        }
        Path location = module.resolve(specs).normalize();
        Path spec = specs.matches("(?is).*\\.ya?ml") ? location : location.resolve("experiment.yaml");
        List<Path> existing = SpecFiles.find(module, specs);
        AtomicFiles.write(spec.resolveSibling(SCHEMA), SpecSchema.text().getBytes(UTF_8));
        Path solver = module.resolve(SOLVER);
        if (python && !Files.exists(solver)) {
            AtomicFiles.write(solver, Resources.text(InitGoal.class, SOLVER).getBytes(UTF_8));
            console.info("Wrote " + solver + ".");
        }
        if (!existing.isEmpty()) {
            console.info(existing.get(0) + " exists already and is left as it is. Beside it, " + SCHEMA
                    + " was brought up to date.");
            return;
        }

        String text = Resources.text(InitGoal.class, python ? "python.yaml" : "experiment.yaml");
        String advice = "With the plugin in your POM, run it with: " + FrontEnd.MAVEN.command("experiment");
        if (console.frontEnd() == FrontEnd.COMMAND_LINE) {
            text = text.replace("'mvn jssp:baseline'", "the command 'baseline'");
            String argument = specs.equals("src/jssp") ? "" : " " + ShellWords.quoted(specs);
            advice = "Run it with: " + FrontEnd.COMMAND_LINE.command("experiment") + argument;
        }
        AtomicFiles.write(spec, text.getBytes(UTF_8));
        console.info("Wrote " + spec + ". " + advice);
    }
}
