package org.jssp.plugin.internal.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecSchema;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;

/** Writes a commented spec unless there is one already, and the schema for editors beside it. */
public final class InitGoal {
    private static final String SCHEMA = "jssp.schema.json";

    private InitGoal() {}

    public static void run(Path base, String specs, Console console) {
        if (specs.contains("*") || specs.contains("?")) {
            throw new JsspException(
                    "jssp.specs is the glob '" + specs + "'. For a first spec, name a folder or a file.");
        }
        Path location = base.resolve(specs).normalize();
        Path spec = specs.matches("(?is).*\\.ya?ml") ? location : location.resolve("experiment.yaml");
        List<Path> existing = SpecFiles.find(base, specs);
        AtomicFiles.write(spec.resolveSibling(SCHEMA), SpecSchema.text().getBytes(UTF_8));
        if (existing.isEmpty()) {
            AtomicFiles.write(
                    spec, Resources.text(InitGoal.class, "experiment.yaml").getBytes(UTF_8));
            console.info("Wrote " + spec + ". With the plugin in your POM, run it with: mvn jssp:experiment");
        } else {
            console.info(existing.get(0) + " exists already and is left as it is. Only " + SCHEMA
                    + " was brought up to date.");
        }
    }
}
