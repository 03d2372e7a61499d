package org.jssp.solver.internal.io.literal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.ListSheet;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;

/** Turns a list of objects into a table, whose headings are their keys. A list becomes a choice: Saw|Drill. */
public final class ObjectTables {
    private ObjectTables() {}

    public static boolean isListOfObjects(Literal literal) {
        return literal instanceof Literal.Items list
                && list.items().stream().allMatch(Literal.Members.class::isInstance);
    }

    public static HeadedTable asTable(List<Literal> objects, Origin origin, ReadOptions options) {
        Set<String> keys = new LinkedHashSet<>();
        for (Literal object : objects) {
            keys.addAll(object.members().keySet());
            if (keys.size() > 100) {
                throw origin.fault(object.line(), "the objects are past the limit of 100 different keys");
            }
        }
        Row header = Row.ofText(objects.get(0).line(), List.copyOf(keys));
        List<Row> rows = new ArrayList<>(List.of(header));
        for (Literal object : objects) {
            List<String> cells = new ArrayList<>();
            BitSet numeric = new BitSet();
            for (String key : keys) {
                Literal value = object.members().get(key);
                String cell = value == null
                        ? ""
                        : value.depth() == 1
                                ? value.items().stream().map(Literal::asCell).collect(joining("|"))
                                : value.asCell();
                numeric.set(cells.size(), value instanceof Literal.Numeral && !cell.isEmpty());
                cells.add(cell);
            }
            rows.add(new Row(object.line(), cells, numeric, new BitSet(0), false));
        }
        return HeadedTable.at(new ListSheet(origin, rows), header, options);
    }

    public static boolean isListOfListsOfObjects(Literal value) {
        return value instanceof Literal.Items list && list.items().stream().allMatch(ObjectTables::isListOfObjects);
    }
}
