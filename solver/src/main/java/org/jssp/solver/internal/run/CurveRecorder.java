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
        int last = points.size() - 1;
        if (last >= 0
                && (points.get(last).x() == point.x()
                        || (last > 0 && points.get(last).x() >> stretchBits == point.x() >> stretchBits))) {
            points.set(last, point);
        } else {
            points.add(point);
        }
    }

    Curve curve() {
        return new Curve(List.copyOf(points));
    }
}
