package org.jssp.plugin.internal.chart;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.NamedInstance;

/** A schedule, machine by machine, with its critical path. A large one is drawn as the load of its machines. */
public final class Gantt {
    private static final double WIDTH = 980;
    private static final int MOST_BARS = 2500;
    private static final int MOST_ROWS = 100;
    private static final int COLUMNS = 300;
    private static final int SHADES = 5;
    /** Paul Tol's light scheme, which colour-blind readers can tell apart and dark labels stand out on. */
    private static final List<String> JOB_COLOURS = List.of(
            "#77aadd", "#ee8866", "#eedd88", "#ffaabb", "#99ddff", "#44bb99", "#bbcc33", "#aaaa00", "#dddddd",
            "#c2a5cf");

    private final NamedInstance shop;
    private final List<Bar> bars;
    private final int makespan;
    private final int[] rowOfMachine;
    private final int[] machinesInRow;
    private final double rowHeight;
    private final Plot plot;

    private Gantt(NamedInstance shop, Schedule schedule) {
        this.shop = shop;
        bars = Bar.of(schedule);
        makespan = schedule.makespan();
        List<String> names = shop.machineNames();
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer machine) -> names.get(machine).replaceAll("\\d", ""))
                        .thenComparing(machine -> names.get(machine).length())
                        .thenComparing(names::get))
                .toList();
        int perRow = (names.size() + MOST_ROWS - 1) / MOST_ROWS;
        rowOfMachine = new int[names.size()];
        machinesInRow = new int[(names.size() + perRow - 1) / perRow];
        for (int i = 0; i < order.size(); i++) {
            rowOfMachine[order.get(i)] = i / perRow;
            machinesInRow[i / perRow]++;
        }
        rowHeight = Math.max(6, Math.min(26, 520 / machinesInRow.length));
        List<String> labels = IntStream.range(0, machinesInRow.length)
                .mapToObj(row -> names.get(order.get(row * perRow)))
                .toList();
        Scale round = Scale.linear("Time (time units)", DoubleStream.of(0, makespan), 1);
        double end = Math.max(1, makespan);
        plot = new Plot(
                new Scale(
                        round.title(),
                        0,
                        end,
                        round.ticks().stream()
                                .filter(tick -> tick.value() <= end)
                                .toList()),
                Plot.rows("Machine", labels, rowHeight < 13 ? 5 : 1),
                WIDTH,
                rowHeight * labels.size(),
                false);
    }

    /** Tells whether each operation gets a bar of its own. */
    public static boolean isDetailed(Instance instance) {
        return instance.operations() <= MOST_BARS && instance.machines() <= MOST_ROWS;
    }

    public static String of(NamedInstance shop, Schedule schedule) {
        Gantt gantt = new Gantt(shop, schedule);
        if (isDetailed(shop.instance())) {
            gantt.drawBars();
        } else {
            gantt.drawLoad();
        }
        gantt.plot.mark(new Marker("makespan " + schedule.makespan(), schedule.makespan(), false), true);
        return gantt.plot.finish("Gantt chart of " + shop.name());
    }

    private void drawBars() {
        Set<Bar> critical = new HashSet<>(Bar.criticalPath(bars));
        String outline = "stroke=\"currentColor\" stroke-width=\"1.8\"";
        bars.stream().sorted(Comparator.comparing(critical::contains)).forEach(bar -> {
            String job = shop.jobNames().get(bar.job());
            double width = Math.max(0.5, plot.x(bar.end()) - plot.x(bar.start()) - 0.4);
            double middle = plot.y(rowOfMachine[bar.machine()]);
            plot.svg.rect(
                    plot.x(bar.start()),
                    middle - rowHeight * 0.39,
                    width,
                    rowHeight * 0.78,
                    "fill=\"" + JOB_COLOURS.get(bar.job() % JOB_COLOURS.size()) + "\""
                            + (critical.contains(bar) ? " " + outline : ""),
                    "Job " + Svg.shortened(job, 60) + ", step " + (bar.step() + 1) + ", machine "
                            + Svg.shortened(shop.machineNames().get(bar.machine()), 60) + ": " + bar.start() + " to "
                            + bar.end() + (critical.contains(bar) ? " (critical)" : ""));
            int room = (int) ((width - 2) / 6);
            if (rowHeight >= 13 && room >= Math.min(5, job.length())) {
                plot.svg.text(
                        plot.x(bar.start()) + width / 2,
                        middle + 3.5,
                        Svg.shortened(job, room),
                        room,
                        "text-anchor=\"middle\" font-size=\"10\" fill=\"#111\" pointer-events=\"none\"");
            }
        });
        plot.legend("outlined: the critical path", outline);
    }

    private void drawLoad() {
        double slot = Math.max(1.0, makespan) / COLUMNS;
        double[][] busy = new double[machinesInRow.length][COLUMNS + 1];
        for (Bar bar : bars) {
            int row = rowOfMachine[bar.machine()];
            for (int column = (int) (bar.start() / slot); column < COLUMNS && column * slot < bar.end(); column++) {
                busy[row][column] += (Math.min(bar.end(), (column + 1) * slot) - Math.max(bar.start(), column * slot))
                        / slot
                        / machinesInRow[row];
            }
        }
        for (int shade = 1; shade <= SHADES; shade++) {
            String look = "fill=\"none\" stroke=\"#0072b2\" stroke-opacity=\"" + Numbers.plain((double) shade / SHADES)
                    + "\" stroke-width=\"" + Svg.at(rowHeight * 0.86) + "\"";
            plot.svg.path(stretches(busy, shade, slot), look);
            plot.legend("up to " + 100 * shade / SHADES + "% busy", look.replaceFirst("width=\"[\\d.]+", "width=\"8"));
        }
        String critical = "fill=\"none\" stroke=\"#e69f00\" stroke-width=\"2.5\" stroke-linecap=\"round\"";
        plot.svg.path(
                Bar.criticalPath(bars).stream()
                        .map(bar -> "M" + Math.round(plot.x(bar.start())) + " "
                                + Svg.at(plot.y(rowOfMachine[bar.machine()])) + "H" + Math.round(plot.x(bar.end())))
                        .distinct()
                        .limit(20_000)
                        .collect(joining("", "M0 0", "")),
                critical);
        plot.legend("critical path", critical);
    }

    /** Returns the outline of all stretches of one shade. */
    private String stretches(double[][] busy, int shade, double slot) {
        StringBuilder outline = new StringBuilder("M0 0");
        for (int row = 0; row < busy.length; row++) {
            boolean open = false;
            for (int column = 0; column <= COLUMNS; column++) {
                boolean inShade = Math.ceil(busy[row][column] * SHADES - 1e-6) == shade;
                if (inShade != open) {
                    outline.append(
                            inShade ? "M" + plot.point(column * slot, row) : "H" + Svg.at(plot.x(column * slot)));
                    open = inShade;
                }
            }
        }
        return outline.toString();
    }
}
