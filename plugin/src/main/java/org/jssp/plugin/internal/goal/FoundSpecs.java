package org.jssp.plugin.internal.goal;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.JsspException;

/**
 * The specs of a build.
 *
 * @param warnings of files and properties that the build ignores
 * @param error says that specs are missing. A goal first removes the outdated reports, and then fails with it
 */
public record FoundSpecs(
        List<Path> files, List<String> warnings, @Nullable String error) {
    public List<Path> filesOrThrow() {
        if (error != null) {
            throw new JsspException(
                    error + warnings.stream().map(warning -> "\n" + warning).collect(joining()));
        }
        return files;
    }
}
