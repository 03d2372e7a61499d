package org.jssp.solver.internal.io.shop.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.OtherProblems;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberScanner;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a file of numbers, and tells by its content which layout each instance has. */
public final class NumbersReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        NumberRows rows = NumberScanner.scanShop(file);
        List<Section> sections = rows.linesOfWords().isEmpty() ? List.of() : Section.allOf(rows, reading.options());
        InputException first = null;
        for (List<Section> leftOut :
                sections.isEmpty() ? List.of(sections) : Section.choicesToLeaveOut(sections, rows)) {
            try {
                NumberRows rest = leftOut.isEmpty()
                        ? rows
                        : rows.without(row -> leftOut.stream().anyMatch(section -> section.contains(row)));
                List<NamedInstance> instances = read(rest, reading);
                leftOut.forEach(
                        section -> section.leaveOut(rows, instances.get(0).instance(), reading));
                Set<String> seen = new HashSet<>();
                rows.linesOfWords().forEach((line, text) -> {
                    if (seen.add(text.replaceAll("[1-9]\\d*", "1"))) {
                        new UnreadRows(reading).accept(line, text);
                    }
                });
                return instances;
            } catch (InputException e) {
                first = requireNonNullElse(first, e);
                reading.forgetNotes();
            }
        }
        throw requireNonNull(first);
    }

    private static List<NamedInstance> read(NumberRows rows, Reading reading) {
        boolean mayHaveLabels = reading.options().allows(InstanceFormat.TAILLARD)
                && !(reading.options().format() == null && hasOpenShopWording(rows, 0));
        Optional<NamedInstance> labelled =
                mayHaveLabels ? MatricesLayout.readLabelled(rows, reading) : Optional.empty();
        if (labelled.isPresent()) {
            return List.of(labelled.get());
        }
        Optional<Supplier<MatrixPair>> headerless = new HeaderlessLayout(rows, 0, rows.count(), reading).find();
        List<InstanceBlock> blocks;
        List<NamedInstance> instances;
        try {
            blocks = InstanceBlock.split(rows, reading);
            instances = readBlocks(blocks, reading);
        } catch (InputException withAHeader) {
            return List.of(headerless
                    .orElseThrow(() -> asOneMatrix(rows, reading).orElse(withAHeader))
                    .get()
                    .read());
        }
        if (headerless.isEmpty()) {
            return instances;
        }
        // The first row is valid both as a header and as a job. A true header would count the machines rightly.
        if (blocks.size() > 1
                || blocks.get(0).machines() != instances.get(0).instance().machines()) {
            return List.of(headerless.get().get().read());
        }
        blocks.get(0)
                .warnOfOtherShop("this line is taken for the header, but could be a job. "
                        + "Give the header just two numbers: those of jobs and of machines");
        return instances;
    }

    private static List<NamedInstance> readBlocks(List<InstanceBlock> blocks, Reading reading) {
        List<NamedInstance> instances = new ArrayList<>();
        for (InstanceBlock block : blocks) {
            String name = blocks.size() == 1
                    ? reading.stem()
                    : block.name().orElse(reading.stem() + "#" + (instances.size() + 1));
            instances.add(readBlock(block).withName(name));
        }
        return instances;
    }

    private static NamedInstance readBlock(InstanceBlock block) {
        InstanceFormat format = block.reading().options().format();
        if (format == null) {
            return detect(block);
        }
        return switch (format) {
            case TAILLARD -> MatricesLayout.read(block);
            case FJS -> FjsLayout.read(block);
            default -> PairsLayout.read(block);
        };
    }

    private static NamedInstance detect(InstanceBlock block) {
        if (hasOpenShopWording(block.rows(), block.headerRow())) {
            throw block.fault(
                    OtherProblems.NO_ROUTES + ". If the second matrix does hold routes, set 'format: taillard'");
        }
        if (MatricesLayout.isLabelled(block)) {
            return MatricesLayout.read(block);
        }
        boolean hasThirdNumber = block.rows().width(block.headerRow()) == 3;
        boolean thirdIsAFraction = hasThirdNumber && block.rows().value(block.from() - 1) % 1 != 0;
        if (thirdIsAFraction || (hasThirdNumber && FjsLayout.fits(block))) {
            return FjsLayout.read(block);
        }
        NamedInstance asPairs;
        try {
            asPairs = PairsLayout.read(block);
        } catch (InputException notPairs) {
            return otherThanPairs(block).orElseThrow(() -> notPairs);
        }
        if (MatricesLayout.fits(block)) {
            throw block.fault(MatricesLayout.COULD_BE_PAIRS);
        }
        if (withoutHeader(block).hasMachinesSecond() && block.jobs() > 1 && block.machines() > 2) {
            block.warnOfOtherShop(MatrixPair.MAY_BE_SWAPPED);
        }
        if (FjsLayout.fits(block) && isValidAsFjs(block)) {
            block.warnOfOtherShop("the numbers are taken for machine/duration pairs, but are valid in the layout "
                    + "of flexible shops too. Say which with 'format: pairs' or 'format: fjs'");
        }
        return asPairs;
    }

    private static HeaderlessLayout withoutHeader(InstanceBlock block) {
        return new HeaderlessLayout(block.rows(), block.headerRow() + 1, block.endRow(), block.reading());
    }

    private static boolean isValidAsFjs(InstanceBlock block) {
        try {
            FjsLayout.read(block);
            return true;
        } catch (InputException notFjs) {
            return false;
        }
    }

    private static Optional<NamedInstance> otherThanPairs(InstanceBlock block) {
        if (FjsLayout.fits(block) && !MatricesLayout.fits(block)) {
            return Optional.of(FjsLayout.read(block));
        }
        if (MatricesLayout.fits(block) || (MatricesLayout.resembles(block) && block.isRectangular())) {
            return Optional.of(MatricesLayout.read(block));
        }
        if (block.dataRows() == block.jobs() && withoutHeader(block).hasMachinesSecond()) {
            return Optional.of(withoutHeader(block).pairs().read());
        }
        if (isProject(block)) {
            throw block.fault(OtherProblems.PROJECT);
        }
        if (FjsLayout.resembles(block) || FjsLayout.fitsWrapped(block)) {
            return Optional.of(FjsLayout.read(block));
        }
        Optional<MatrixPair> ragged = block.dataRows() == 2L * block.jobs()
                ? MatrixPair.ofHalves(block.rows(), block.headerRow() + 1, block.endRow(), block.reading())
                : Optional.empty();
        if (ragged.isPresent()) {
            return ragged.map(MatrixPair::read);
        }
        if (MatricesLayout.resembles(block)) {
            return Optional.of(MatricesLayout.read(block));
        }
        boolean hasOneNumberForEachStep = block.size() == (long) block.jobs() * block.machines() && block.size() > 3;
        boolean isMatrix = block.allRowsHave(block.machines()) || block.allRowsHave(block.jobs());
        if (hasOneNumberForEachStep && isMatrix && block.impossibleMachines(block.size() / 2) > block.size() / 8) {
            throw block.fault(
                    OtherProblems.ofOneMatrix(Matrix.rowsOf(block.rows(), block.headerRow() + 1, block.endRow())));
        }
        return Optional.empty();
    }

    /** Taillard's open-shop and flow-shop files differ from his job shops only in their wording. */
    private static boolean hasOpenShopWording(NumberRows rows, int headerRow) {
        return rows.caption(headerRow).contains("number of jobs, number of machines")
                && rows.caption(headerRow + 1).strip().equals("processing times :");
    }

    /** In Patterson's layout, an activity has its duration, a demand for each resource, and its counted successors. */
    private static boolean isProject(InstanceBlock block) {
        int resources = block.machines();
        return block.dataRows() == block.jobs() + 1
                && block.rows().width(block.headerRow() + 1) == resources
                && block.dataRowNumbers()
                        .skip(1)
                        .allMatch(row -> block.rows().width(row) > resources + 1
                                && block.rows().width(row)
                                        == resources
                                                + 2
                                                + block.number(block.rows().start(row) + resources + 1));
    }

    /** Returns the error for a single matrix with no header, whose numbers are mostly too large for machines. */
    private static Optional<InputException> asOneMatrix(NumberRows rows, Reading reading) {
        int count = rows.count();
        boolean isMatrix = count > 1
                && rows.width(0) > 2
                && IntStream.range(0, count).allMatch(row -> rows.width(row) == rows.width(0));
        long large = isMatrix
                ? IntStream.range(0, rows.numbers.size())
                        .filter(i -> rows.value(i) > rows.width(0))
                        .count()
                : 0;
        return 2 * large > rows.numbers.size()
                ? Optional.of(reading.fault(rows.line(0), OtherProblems.ofOneMatrix(Matrix.rowsOf(rows, 0, count))))
                : Optional.empty();
    }
}
