package org.jssp.plugin.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.space.SettingSpace;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.statistics.racing.Point;
import org.jssp.plugin.internal.support.InputProblem;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SettingValues;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.settings.SpellingHints;

/** Tries each option, and each end of a range, on the algorithm, so that a slip shows before any run. */
record SpaceCheck(TunedAlgorithm algorithm, ExperimentCell own, ProblemCollector problems) {
    /** No round number lies here, so a setting that takes only whole ones objects. */
    private static final double WITHIN = 0.382;

    void run() {
        if (own.variant().runsOn(AlgorithmKind.Host.PROGRAM)) {
            refuseIdleKeys();
        }
        List<Dimension> dimensions = algorithm.space().dimensions();
        for (int i = 0; i < dimensions.size(); i++) {
            if (dimensions.get(i) instanceof Dimension.Choice choice) {
                for (int option = 0; option < choice.options().size(); option++) {
                    check(i, option, "");
                }
            } else if (dimensions.get(i) instanceof Dimension.Range range) {
                checkRange(i, range);
            }
        }
    }

    /** Beside a command such a key gets only a warning, but to tune it would waste the runs. */
    private void refuseIdleKeys() {
        List<String> placeholders = new ExternalSettings(own.variant().given()).placeholders();
        algorithm.space().keys().forEach((key, member) -> {
            if (!placeholders.contains(key) && !key.equals("timeLimit")) {
                List<String> known = placeholders.stream()
                        .filter(own.variant().given()::has)
                        .distinct()
                        .toList();
                problems.error(
                        member.keyPosition(),
                        "unknown setting '" + key + "': the command of '" + algorithm.label() + "' has no {" + key
                                + "}. " + SpellingHints.hint(key, known));
            }
        });
    }

    private void checkRange(int dimension, Dimension.Range range) {
        String ofEnd = ". That is an end of the range of " + range.name() + ", so narrow it";
        boolean takesBothEnds = Stream.of(check(dimension, 0, ofEnd), check(dimension, 1, ofEnd))
                .allMatch(takes -> takes);
        if (takesBothEnds && !range.isWhole() && !takes(dimension, WITHIN) && takesWholeNumbersOnly(dimension)) {
            problems.error(
                    algorithm.space().positionOf(dimension),
                    range.name() + " takes only whole numbers. Write the ends of its range without a decimal point");
        }
        JsonNode ownValue = own.parameters().at(range.pointer());
        if (range.isWhole() && ownValue.isNumber() && !ownValue.canConvertToExactIntegral()) {
            problems.warn(
                    algorithm.space().positionOf(dimension),
                    "only whole numbers are tried for " + range.name() + ", which is now "
                            + SettingValues.inLabel(ownValue) + ". For the numbers between, write " + range.low()
                            + ".0.." + range.high() + ".0");
        }
    }

    private boolean takesWholeNumbersOnly(int dimension) {
        return faultsAt(besideOwnSettings(dimension, WITHIN)).stream()
                .anyMatch(fault -> fault.position().equals(algorithm.space().positionOf(dimension))
                        && fault.message().contains("whole"));
    }

    /** Returns false after it has recorded the error. The advice is for a fault that this value causes. */
    private boolean check(int dimension, double coordinate, String advice) {
        if (takes(dimension, coordinate)) {
            return true;
        }
        SourcePosition position = algorithm.space().positionOf(dimension);
        List<InputProblem> elsewhere = faultsAt(algorithm.space().nearestTo(own.parameters()));
        for (InputProblem fault : faultsAt(besideOwnSettings(dimension, coordinate))) {
            boolean isOfThisValue = fault.position().equals(position) || !elsewhere.contains(fault);
            if (isOfThisValue && !advice.isEmpty()) {
                problems.error(position, fault.message().replaceFirst("\\.$", "") + advice);
            } else if (isOfThisValue || !isOfADimension(fault)) {
                problems.error(fault.position(), fault.message());
            }
        }
        return false;
    }

    private boolean isOfADimension(InputProblem fault) {
        return IntStream.range(0, algorithm.space().dimensions().size())
                .mapToObj(algorithm.space()::positionOf)
                .anyMatch(fault.position()::equals);
    }

    /** Settings may limit each other. So a value passes if it does beside the spec's own, or with all other ranges at one end. */
    private boolean takes(int dimension, double coordinate) {
        Stream<Point> withOthersAtAnEnd =
                DoubleStream.of(0, 1).mapToObj(end -> beside(own -> end, dimension, coordinate));
        return Stream.concat(Stream.of(besideOwnSettings(dimension, coordinate)), withOthersAtAnEnd)
                .anyMatch(point -> faultsAt(point).isEmpty());
    }

    private Point besideOwnSettings(int dimension, double coordinate) {
        return beside(DoubleUnaryOperator.identity(), dimension, coordinate);
    }

    /** Takes what becomes of the spec's own coordinate in each other range. */
    private Point beside(DoubleUnaryOperator ofRange, int dimension, double coordinate) {
        SettingSpace space = algorithm.space();
        Point nearest = space.nearestTo(own.parameters());
        return space.moved(
                other -> {
                    double ownCoordinate = nearest.has(other) ? nearest.at(other) : 0;
                    return space.dimensions().get(other) instanceof Dimension.Range
                            ? ofRange.applyAsDouble(ownCoordinate)
                            : ownCoordinate;
                },
                dimension,
                coordinate);
    }

    private List<InputProblem> faultsAt(Point point) {
        ProblemCollector faults = new ProblemCollector();
        algorithm.cellsAt(point, List.of(own), faults);
        return faults.errors();
    }
}
