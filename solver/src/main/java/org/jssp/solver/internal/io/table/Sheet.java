package org.jssp.solver.internal.io.table;

import java.util.List;
import java.util.function.Consumer;
import org.jssp.solver.internal.io.text.Origin;

/** Rows of cells, which can be read again and again without being held in memory. */
public interface Sheet {
    /** How many rows {@link #firstRows} has at most. */
    int FIRST_ROWS = 200;

    Origin origin();

    /** Returns what separates the cells, or would in a message. */
    char delimiter();

    /** Returns enough rows to find a header in, and to tell what its columns hold. None is empty. */
    List<Row> firstRows();

    /** Gives the rows from the given line on to a consumer. */
    void read(int firstLine, Consumer<Row> consumer);

    /** Fails early if there are more rows than an instance may have operations. */
    default void refuseTooManyRows() {}
}
