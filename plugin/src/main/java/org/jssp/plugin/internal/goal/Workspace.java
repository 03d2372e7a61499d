package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;

/**
 * Where a build's things are.
 *
 * @param module the folder in which the user's classes run, and that {@code inputs} are relative to
 * @param hasSiblings whether the build has other modules, which may have what this one lacks
 * @param classpath the user's classes and their dependencies
 */
public record Workspace(
        Path module,
        boolean hasSiblings,
        List<Path> classpath,
        InstanceRepository repository,
        RunStore store,
        OutputFolder output,
        Console console) {

    /** Takes what this module lacks for a goal. That is an error, unless another module may have it. */
    void tellOfNothingToDo(String message) {
        if (!hasSiblings) {
            throw new JsspException(message);
        }
        console.info(message);
    }
}
