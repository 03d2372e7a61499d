package org.jssp.solver.internal.run;

import java.util.ArrayList;
import java.util.List;

/**
 * Records a curve in bounded memory. It keeps the first point, and the last point of each stretch of x; when there are
 * too many, the stretches double in length.
 */
final class CurveRecorder {
    private static final int MOST_POINTS = 128;

    private List<Curve.Point> points = new ArrayList<>();
    private int stretchBits;

    void add(long x, double y) {
        keep(new Curve.Point(x, y));
        while (points.size() > MOST_POINTS) {
            List<Curve.Point> dense = points;
            points = new ArrayList<>();
            stretchBits++;
            dense.forEach(this::keep);
        }
    }

    private void keep(Curve.Point point) {
        if (replacesLast(point)) {
            points.set(points.size() - 1, point);
        } else {
            points.add(point);
        }
    }

    private boolean replacesLast(Curve.Point point) {
        if (points.isEmpty()) {
            return false;
        }
        long lastX = points.get(points.size() - 1).x();
        boolean isSameStretch = lastX >> stretchBits == point.x() >> stretchBits;
        return lastX == point.x() || (isSameStretch && points.size() > 1);
    }

    Curve curve() {
        return new Curve(List.copyOf(points));
    }
}
