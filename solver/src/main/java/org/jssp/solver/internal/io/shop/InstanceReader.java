package org.jssp.solver.internal.io.shop;

import java.util.List;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads one kind of instance file. A new kind is a class that implements this, and a line in InstanceFiles. */
public interface InstanceReader {
    /**
     * Returns every instance of the file, or none if the file is of another kind.
     *
     * @throws InputException if the file is of this kind, and has a fault
     */
    List<NamedInstance> read(TextFile file, Reading reading);
}
