package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.List;

/**
 * The specs of a build.
 *
 * @param warnings of the files beside them that the build passes by
 */
public record FoundSpecs(List<Path> files, List<String> warnings) {}
