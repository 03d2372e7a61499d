package org.jssp.solver.internal.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads one kind of instance file. A new kind is a class that implements this, and a line in {@link InstanceFiles}. */
interface InstanceReader {
    /**
     * Returns every instance of the file, or nothing if the file is of another kind.
     *
     * @param stem names a file's only instance
     * @param format what the user says the file is, if anything
     * @throws InputException if the file is of this kind, and has a fault
     */
    Optional<List<NamedInstance>> read(TextFile file, String stem, @Nullable InstanceFormat format);
}
