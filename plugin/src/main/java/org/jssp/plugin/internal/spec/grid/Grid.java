package org.jssp.plugin.internal.spec.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jssp.plugin.internal.spec.yaml.YamlNode;

/**
 * The values that a setting takes: one, several on an axis, or none after an error. Points are made only when they are
 * asked for, so a grid that is too large is refused at once.
 */
public record Grid(int size, IntFunction<GridPoint> points) {
    /** The size of any larger grid is given as this plus one. */
    public static final int MOST_POINTS = 10_000;

    public static final Grid EMPTY = union(List.of());

    public static Grid of(Optional<?> value) {
        return value.map(GridPoint::of)
                .map(point -> new Grid(1, index -> point))
                .orElse(EMPTY);
    }

    /** Reads one value, or a list of values as an axis. */
    public static Grid read(YamlNode node, String key, Function<YamlNode, Optional<?>> readValue) {
        if (node instanceof YamlNode.Sequence list && !list.items().isEmpty()) {
            return axis(key, list.items().stream().map(readValue).map(Grid::of).toList());
        }
        return of(readValue.apply(node));
    }

    public GridPoint get(int index) {
        return points.apply(index);
    }

    static Grid axis(String name, List<Grid> values) {
        Grid all = union(values);
        return new Grid(all.size, index -> all.get(index).onAxis(name));
    }

    /** Returns the points of one grid after those of another. */
    static Grid union(List<Grid> grids) {
        long size = grids.stream().mapToLong(Grid::size).sum();
        return new Grid((int) Math.min(size, MOST_POINTS + 1), index -> {
            int grid = 0;
            while (index >= grids.get(grid).size) {
                index -= grids.get(grid++).size;
            }
            return grids.get(grid).get(index);
        });
    }

    /** Returns every way to pick one point for each key. The last key changes fastest. */
    public static Grid product(Map<String, Grid> grids, Function<Map<String, GridPoint>, GridPoint> combine) {
        int size = grids.values().stream().mapToInt(Grid::size).reduce(1, (a, b) -> Math.min(a * b, MOST_POINTS + 1));
        return new Grid(size, index -> {
            Map<String, GridPoint> picked = new LinkedHashMap<>();
            int stride = size;
            for (Map.Entry<String, Grid> grid : grids.entrySet()) {
                stride /= grid.getValue().size;
                picked.put(grid.getKey(), grid.getValue().get(index / stride % grid.getValue().size));
            }
            return combine.apply(picked);
        });
    }
}
