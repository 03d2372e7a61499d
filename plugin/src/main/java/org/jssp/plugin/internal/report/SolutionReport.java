package org.jssp.plugin.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jssp.plugin.internal.report.data.CsvExports;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.report.page.HtmlPage;
import org.jssp.plugin.internal.report.page.ReportFiles;
import org.jssp.plugin.internal.report.summary.RecordSchedule;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.RecordingConsole;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.TimeScale;

/** The files of {@code solve}: one schedule as CSV, and a page with its Gantt chart. */
public final class SolutionReport {
    private static final String SCHEDULE = "schedule.csv";
    private static final String RECORD = "record.json";

    private final CellRuns result;
    private final int bound;

    /** A bound that the runs have proved counts too. */
    public SolutionReport(CellRuns result) {
        this.result = result;
        int proven = result.provenBound().orElse(0);
        bound = proven == result.best().makespan()
                ? proven
                : Math.max(proven, lowerBoundOf(result.cell().benchmark()));
    }

    /** Returns the makespan and its gap in a sentence, which claims no optimum if the file may have been misread. */
    public static String headline(BenchmarkInstance benchmark, int makespan) {
        return headline(benchmark, makespan, lowerBoundOf(benchmark));
    }

    public String headline() {
        return headline(result.cell().benchmark(), result.best().makespan(), bound);
    }

    private static String headline(BenchmarkInstance benchmark, int makespan, int bound) {
        TimeScale scale = benchmark.scale();
        String lead = benchmark.name() + ": makespan " + scale.format(makespan);
        boolean mayBeMisread = benchmark.shop().notes().mayDifferFromFile();
        String asRead = mayBeMisread ? " of the shop as it was read" : "";
        String atBound = mayBeMisread ? ", the lower bound" + asRead : ", which is optimal";
        if (benchmark.bestKnown().isPresent()) {
            return lead
                    + gapTo("best known", benchmark.bestKnown().get(), makespan, scale)
                    + (makespan == bound ? atBound : "");
        }
        String aboveBound = gapTo("lower bound", bound, makespan, scale) + asRead + " (the optimum may be higher)";
        return lead + (makespan == bound ? atBound : aboveBound);
    }

    private static int lowerBoundOf(BenchmarkInstance benchmark) {
        return Math.max(benchmark.lowerBound(), MemeticSearch.lowerBound(benchmark.instance()));
    }

    private static String gapTo(String what, int bound, int makespan, TimeScale scale) {
        if (bound == 0) {
            return ", where the " + what + " is 0";
        }
        String gap = Numbers.fixed(100.0 * (makespan - bound) / bound, 2);
        return ", gap " + gap + "% to the " + what + " " + scale.format(bound);
    }

    /** Fails before the search if its result could not be written after it. */
    public static void checkWritable(OutputFolder output) {
        output.checkWritable(List.of(SCHEDULE, "index.html"));
    }

    /** Writes the result, unless the folder has a better schedule for the instance. Returns the makespan kept. */
    public int writeUnlessWorse(RecordingConsole log, OutputFolder output) {
        NamedInstance shop = result.cell().benchmark().shop();
        AtomicInteger kept = new AtomicInteger(result.best().makespan());
        output.edit(editor -> {
            int earlier = earlierMakespan(output.root().resolve(SCHEDULE), shop);
            if (earlier < kept.get()) {
                kept.set(earlier);
            } else {
                write(log, new ReportFiles(editor, "", shop.name()));
            }
        });
        return kept.get();
    }

    /** Returns the largest int unless the file is a feasible schedule with this shop's own machines and durations. */
    private static int earlierMakespan(Path file, NamedInstance shop) {
        try {
            CheckedSchedule checked = ScheduleFiles.check(file, shop);
            if (checked.fault().isPresent()) {
                return Integer.MAX_VALUE;
            }
            Schedule earlier = checked.schedule().orElseThrow();
            boolean isOurs = Files.readString(file).replace("\r\n", "\n").equals(CsvExports.schedule(shop, earlier));
            return isOurs ? earlier.makespan() : Integer.MAX_VALUE;
        } catch (IOException | InputException missingOrForAnotherShop) {
            return Integer.MAX_VALUE;
        }
    }

    private void write(RecordingConsole log, ReportFiles files) {
        BenchmarkInstance benchmark = result.cell().benchmark();
        Schedule best = result.best();
        files.write(SCHEDULE, CsvExports.schedule(benchmark.shop(), best));
        HtmlPage page = new HtmlPage("A schedule for " + benchmark.name());

        page.banner(HtmlPage.Outcome.GOOD, headline());
        log.warnings().forEach(page::warning);
        log.notes().forEach(page::note);
        page.paragraph(benchmark.instance() + ". The makespan is the time at which the last job ends."
                + explainBound(benchmark, best.makespan() == bound));
        page.figures(List.of(files.gantt("gantt", result, result.cell().label(), true)));
        page.paragraph("It is the best of " + Numbers.count(result.cell().runs(), "run") + " with the settings "
                + Json.compact(result.algorithm().parameters()) + ".");
        if (result.hasRecord()) {
            RecordSchedule record = new RecordSchedule(result);
            page.paragraph(record.announcement());
            files.write(RECORD, record.asMachineOrders());
        }
        RecordSchedule.whyNone(result).ifPresent(page::paragraph);
        page.links(files.downloads(result.hasRecord() ? List.of(SCHEDULE, RECORD) : List.of(SCHEDULE)));
        files.write("index.html", page.render());
    }

    private static String explainBound(BenchmarkInstance benchmark, boolean isAtBound) {
        if (benchmark.bestKnown().isPresent()) {
            return "";
        }
        String caveat =
                " Often none can reach it either, so the true gap may be less, and this schedule may be optimal.";
        return " No schedule can end before the lower bound." + (isAtBound ? "" : caveat);
    }
}
