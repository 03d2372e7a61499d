package org.jssp.plugin.internal.statistics.racing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Draws the points of new candidates, none of them twice. */
final class PointSampler {
    private static final int MOST_TRIES = 200;

    /** The standard deviation of a coordinate from its parent's in the second race. Each later race narrows it. */
    private static final double FIRST_SPREAD = 0.25;

    private static final double NARROWING = 0.6;
    private static final double LEAST_SPREAD = 0.02;

    /** The number of random points from which the model picks the most promising. */
    private static final int DRAWS_FOR_THE_MODEL = 100;

    private final List<Dimension> space;
    private final RandomGenerator random;
    private final Set<Point> taken = new HashSet<>();

    PointSampler(List<Dimension> space, RandomGenerator random) {
        this.space = space;
        this.random = random;
    }

    void take(Point point) {
        taken.add(point);
    }

    /** Draws a uniform point. Like the other draws, it returns nothing once all points seem to be taken. */
    Optional<Point> anywhere() {
        return untaken(() -> Point.in(space, this::anyCoordinate), MOST_TRIES).findFirst();
    }

    /** Draws a point near one of the parents, which are sorted best first. Better ones are chosen more often. */
    Optional<Point> near(List<Candidate> parents, int race) {
        return untaken(() -> childOf(parents, race), MOST_TRIES).findFirst().or(this::anywhere);
    }

    Optional<Point> promising(List<Candidate> parents, int race, CostModel model) {
        return untaken(() -> childOf(parents, race), DRAWS_FOR_THE_MODEL)
                .map(point -> Map.entry(point, model.predict(point)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> near(parents, race));
    }

    private Stream<Point> untaken(Supplier<Point> draw, int tries) {
        return Stream.generate(draw).limit(tries).filter(point -> !taken.contains(point));
    }

    private double anyCoordinate(int dimension) {
        return space.get(dimension) instanceof Dimension.Choice choice
                ? random.nextInt(choice.options().size())
                : random.nextDouble();
    }

    private Point childOf(List<Candidate> parents, int race) {
        int rank = Math.min(random.nextInt(parents.size()), random.nextInt(parents.size()));
        Point parent = parents.get(rank).point();
        double spread = Math.max(LEAST_SPREAD, FIRST_SPREAD * StrictMath.pow(NARROWING, race - 2));
        return Point.in(space, dimension -> coordinateNear(parent, dimension, spread));
    }

    /** As the spread shrinks, a choice stays with the parent's more often. */
    private double coordinateNear(Point parent, int dimension, double spread) {
        if (!parent.has(dimension)) {
            return anyCoordinate(dimension);
        }
        if (space.get(dimension) instanceof Dimension.Choice) {
            return random.nextDouble() < 2 * spread ? anyCoordinate(dimension) : parent.at(dimension);
        }
        double coordinate;
        do {
            coordinate = random.nextGaussian(parent.at(dimension), spread);
        } while (coordinate < 0 || coordinate > 1);
        return coordinate;
    }
}
