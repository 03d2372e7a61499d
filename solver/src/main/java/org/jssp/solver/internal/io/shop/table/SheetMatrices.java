package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads two matrices from sheets: each on its own, or one below the other. Their rows and columns may have labels. */
final class SheetMatrices {

    /** The rows below one label. */
    private record Block(Sheet sheet, String label, MatrixRole role, List<Row> rows) {
        boolean hasDigits() {
            return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.matches("(?s).*\\d.*"));
        }
    }

    private final Reading reading;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> used = new ArrayList<>();
    private long cells;

    private SheetMatrices(Reading reading) {
        this.reading = reading;
    }

    /** Returns nothing unless the sheets hold a matrix of each kind. */
    static Optional<NamedInstance> read(List<Sheet> sheets, Reading reading) {
        SheetMatrices found = new SheetMatrices(reading);
        sheets.forEach(found::addBlocks);
        found.blocks.removeIf(block -> block.role != MatrixRole.ROUTES && !block.hasDigits());
        Optional<NamedInstance> shop = found.pair().map(MatrixPair::read);
        shop.ifPresent(read -> sheets.forEach(sheet -> found.leaveOutTheRest(sheet, read.instance())));
        return shop;
    }

    private void addBlocks(Sheet sheet) {
        List<Block> own =
                new ArrayList<>(List.of(emptyBlock(sheet, sheet.origin().sheet())));
        Map<String, String> shared = new HashMap<>();
        sheet.read(1, row -> {
            List<String> filled = row.filledCells();
            cells += row.cells().size() + 4;
            if (cells > 2L * InstanceLimits.OPERATIONS || shared.size() > InstanceLimits.OPERATIONS / 4) {
                String limit = "the matrices are past the limit of 4,000,000 cells, or 500,000 different values. ";
                throw sheet.origin().fault(row.line(), limit + "Write the shop as CSV");
            }
            if (filled.isEmpty()) {
                return;
            }
            String first = filled.get(0);
            List<Row> above = own.get(own.size() - 1).rows;
            boolean followsAGap =
                    !above.isEmpty() && above.get(above.size() - 1).line() < row.line() - 1;
            boolean isLabel = !NumberText.hasDigit(first)
                    && (roleOf(first) != MatrixRole.UNKNOWN || (followsAGap && filled.size() == 1))
                    && (filled.size() == 1 || SheetMatrix.isSeries(filled.subList(1, filled.size())));
            if (isLabel) {
                own.add(emptyBlock(sheet, first));
            }
            List<Row> rows = own.get(own.size() - 1).rows;
            if (filled.size() > 1 || (!rows.isEmpty() && CellNumbers.isNumber(first))) {
                List<String> kept = IntStream.range(0, row.width())
                        .mapToObj(column -> shared.computeIfAbsent(row.cell(column), cell -> cell))
                        .toList();
                rows.add(row.withCells(kept));
            }
        });
        addWithRows(own);
    }

    private Block emptyBlock(Sheet sheet, String label) {
        return new Block(sheet, label, roleOf(label), new ArrayList<>());
    }

    private MatrixRole roleOf(String label) {
        return MatrixRole.of(label, reading.options());
    }

    private List<Block> with(MatrixRole role) {
        return blocks.stream().filter(block -> block.role == role).toList();
    }

    /**
     * Keeps the blocks that have rows. A title above a block overrules the corner of its header, such as "Operations".
     */
    private void addWithRows(List<Block> own) {
        Block title = null;
        for (Block block : own) {
            if (block.rows.isEmpty()) {
                title = block.role == MatrixRole.UNKNOWN ? null : block;
                continue;
            }
            boolean isSheetsName =
                    title != null && title.label.equals(title.sheet.origin().sheet());
            boolean beginsWithCorner = block.rows.get(0).filledCells().get(0).equals(block.label);
            boolean titleWins = title != null
                    && (!isSheetsName || own.size() == 2)
                    && (beginsWithCorner || title.role == MatrixRole.OTHER_FACTOR);
            blocks.add(
                    title != null && titleWins ? new Block(block.sheet, title.label, title.role, block.rows) : block);
            title = null;
        }
    }

    private Optional<MatrixPair> pair() {
        List<Block> times = chosen(MatrixRole.TIMES);
        List<Block> routes = chosen(MatrixRole.ROUTES);
        List<Block> two = new ArrayList<>(times);
        if (times.isEmpty() || routes.isEmpty()) {
            two.addAll(with(MatrixRole.UNKNOWN));
        }
        two.addAll(routes);
        if (two.size() != 2) {
            return Optional.empty();
        }
        used.addAll(two);
        SheetMatrix first = SheetMatrix.of(two.get(0).sheet, two.get(0).label, two.get(0).rows, reading);
        SheetMatrix second = SheetMatrix.of(two.get(1).sheet, two.get(1).label, two.get(1).rows, reading);
        boolean areUnlabelled = times.isEmpty() && routes.isEmpty();
        Matrix one = first.read(second, areUnlabelled, reading.in(first.sheet().origin()));
        Matrix other = second.read(first, true, reading.in(second.sheet().origin()));
        return Optional.of(areUnlabelled ? MatrixPair.unlabelled(one, other) : new MatrixPair(one, other));
    }

    private List<Block> chosen(MatrixRole role) {
        return role
                .chooseAmong(
                        with(role),
                        Block::label,
                        (block, message) ->
                                block.sheet.origin().fault(block.rows.get(0).line(), message))
                .stream()
                .toList();
    }

    private void leaveOutTheRest(Sheet sheet, Instance shop) {
        Set<Integer> lines = used.stream()
                .filter(block -> block.sheet.equals(sheet))
                .flatMap(block -> block.rows.stream())
                .map(Row::line)
                .collect(toSet());
        if (lines.isEmpty()) {
            UnreadRows.inSheet(sheet, reading);
            return;
        }
        List<String> size = List.of(Integer.toString(shop.jobs()), Integer.toString(shop.machines()));
        UnreadRows unread = new UnreadRows(reading.in(sheet.origin()));
        sheet.read(1, row -> {
            if (!lines.contains(row.line()) && !row.filledCells().equals(size)) {
                unread.accept(row);
            }
        });
    }
}
