package org.jssp.plugin.internal.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.junit.jupiter.api.Test;

class TableLayoutTest {
    @Test
    void namesEachCellAndLeavesAMissingNumberEmpty() {
        Map<String, Integer> gaps = Map.of("ft10", -2);
        TableLayout<String> layout = TableLayout.<String>ofCells(instance -> new CellId(instance, "tabu"))
                .optional("Gap", instance -> Optional.ofNullable(gaps.get(instance)), gap -> gap + "%");
        assertThat(CsvWriter.of(layout, Stream.of("ft10", "mine"))).isEqualTo("""
                Instance,Algorithm,Gap
                ft10,tabu,-2%
                mine,tabu,
                """);
    }
}
