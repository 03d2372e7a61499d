package org.jssp.plugin.internal.spec.cell;

import java.nio.file.Path;

/**
 * A file with a schedule that was made elsewhere.
 *
 * @param name its path from the module's folder, which is the same on every machine
 */
public record ScheduleSource(Path path, String name) {}
