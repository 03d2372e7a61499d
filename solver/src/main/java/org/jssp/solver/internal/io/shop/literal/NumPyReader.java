package org.jssp.solver.internal.io.shop.literal;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.NumPyFile;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a NumPy array: two stacked matrices, or jobs of pairs, or many of either. */
public final class NumPyReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        Optional<Literal> array = NumPyFile.read(file.bytes());
        if (array.isEmpty()) {
            return List.of();
        }
        NestedLists lists = new NestedLists(reading);
        int dimensions = array.get().depth();
        if (dimensions != 3 && dimensions != 4) {
            String shapes = "(2, jobs, machines), with times and machines, or (instances, 2, jobs, machines)";
            throw file.fault(0, "the array has " + dimensions + " dimensions. Expected the shape " + shapes);
        }
        return dimensions == 3 ? List.of(lists.oneShop(array.get(), true)) : lists.manyShops(array.get(), true);
    }
}
