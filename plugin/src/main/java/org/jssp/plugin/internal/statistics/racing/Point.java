package org.jssp.plugin.internal.statistics.racing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A value for each {@link Dimension}. Points with the same values are equal. */
public record Point(List<Double> coordinates) {
    private static final double NO_VALUE = -1;

    /** Builds a point. {@code coordinateOf} is called in order, for each dimension whose condition holds. */
    public static Point in(List<Dimension> space, IntToDoubleFunction coordinateOf) {
        List<Double> coordinates = new ArrayList<>();
        for (Dimension dimension : space) {
            Dimension.Condition condition = dimension.condition();
            boolean hasValue = condition == null || coordinates.get(condition.dimension()) == condition.option();
            coordinates.add(hasValue ? snapped(dimension, coordinateOf.applyAsDouble(coordinates.size())) : NO_VALUE);
        }
        return new Point(List.copyOf(coordinates));
    }

    private static double snapped(Dimension dimension, double coordinate) {
        return dimension instanceof Dimension.Range range ? range.coordinateOf(range.valueAt(coordinate)) : coordinate;
    }

    public boolean has(int dimension) {
        return at(dimension) != NO_VALUE;
    }

    public double at(int dimension) {
        return coordinates.get(dimension);
    }
}
