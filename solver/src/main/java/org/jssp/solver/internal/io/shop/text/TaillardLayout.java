package org.jssp.solver.internal.io.shop.text;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a block as Taillard's two matrices, each with a row for each job: the durations, then the machines. */
final class TaillardLayout {
    private static final Pattern MACHINES_LABEL =
            Pattern.compile("^[#\\h]*machines[:,;\\h]*\\z", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    static final String COULD_BE_PAIRS = "the numbers are valid both as machine/duration pairs and as two matrices. "
            + "Say which with 'format: pairs' or 'format: taillard'";

    private TaillardLayout() {}

    static NamedInstance read(InstanceBlock block) {
        int width = block.machines();
        if (!block.isRectangular()) {
            int row = block.dataRowNumbers()
                    .filter(r -> block.rows().width(r) != width)
                    .findFirst()
                    .orElse(block.endRow() - 1);
            String expected = "two matrices of " + block.jobs() + " by " + width + " have " + 2L * block.jobs() * width;
            String found = " numbers, but the file has " + block.size() + ". Complete the rows, or correct the header";
            throw block.reading().fault(block.rows().line(row), expected + found);
        }
        int half = block.size() / 2;
        int machines = hasMachinesFirst(block) ? 0 : half;
        BlockShopBuilder routes = new BlockShopBuilder(block);
        for (int at = block.from(); at < block.from() + half; at += width) {
            routes.addJob(width, at + machines, at + half - machines, 1);
        }
        return routes.build();
    }

    private static boolean hasMachinesFirst(InstanceBlock block) {
        if (isLabelled(block)) {
            return hasMachinesLabel(block, block.headerRow() + 1);
        }
        boolean firstAreRoutes = holdsRoutes(block, block.from());
        boolean secondAreRoutes = holdsRoutes(block, block.from() + block.size() / 2);
        if (firstAreRoutes && secondAreRoutes && block.reading().options().format() == null) {
            block.warnOfOtherShop(
                    MatrixPair.EITHER_COULD_BE_ROUTES + ". Put the lines 'Times' and 'Machines' above them");
        }
        return firstAreRoutes && !secondAreRoutes;
    }

    /** Tells whether unlabelled numbers fit this layout: in one of the matrices no job visits a machine twice. */
    static boolean fits(InstanceBlock block) {
        boolean isAllOnOneLine = block.dataRows() == 1 && block.jobs() > 1;
        if (!block.isRectangular() || !(block.breaksEvery(block.machines()) || isAllOnOneLine)) {
            return false;
        }
        return holdsRoutes(block, block.from() + block.size() / 2)
                || (block.dataRows() > block.jobs() && holdsRoutes(block, block.from()));
    }

    private static boolean holdsRoutes(InstanceBlock block, int from) {
        int width = block.machines();
        int to = from + block.size() / 2;
        int first = IntStream.range(from, to).anyMatch(i -> block.number(i) == 0) ? 0 : 1;
        int[] lastVisitor = new int[width];
        for (int i = from; i < to; i++) {
            long machine = (long) block.number(i) - first;
            int job = 1 + (i - from) / width;
            if (block.number(i) == -1 && block.dataRows() > block.jobs()) {
                continue;
            }
            if (machine < 0 || machine >= width || lastVisitor[(int) machine] == job) {
                return false;
            }
            lastVisitor[(int) machine] = job;
        }
        return true;
    }

    /** Tells whether the file says that it has this layout, by the label of a matrix. */
    static boolean isLabelled(InstanceBlock block) {
        return block.dataRowNumbers().anyMatch(row -> hasMachinesLabel(block, row));
    }

    private static boolean hasMachinesLabel(InstanceBlock block, int row) {
        String caption = block.rows().caption(row);
        return !caption.isEmpty() && MACHINES_LABEL.matcher(caption).find();
    }

    /** Tells whether invalid pairs were meant as matrices: many numbers in the places of machines are too large. */
    static boolean resembles(InstanceBlock block) {
        long tooLarge = block.impossibleMachines(block.size() / 4);
        return block.dataRows() > block.jobs()
                && block.rows().width(block.headerRow() + 1) == block.machines()
                && tooLarge > block.size() / 16;
    }
}
