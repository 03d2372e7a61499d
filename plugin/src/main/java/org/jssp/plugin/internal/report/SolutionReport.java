package org.jssp.plugin.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.report.data.CsvExports;
import org.jssp.plugin.internal.report.data.ScheduleWorkbook;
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
import org.jssp.solver.internal.model.TimeScale;

/** The files of {@code solve}: one schedule as CSV and as a workbook, and a page with its Gantt chart. */
public final class SolutionReport {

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

    /** Writes the result, unless the folder has a better schedule for the instance. Returns the makespan kept. */
    public int writeUnlessWorse(RecordingConsole log, SolutionFolder folder) {
        String name = result.cell().benchmark().name();
        return folder.replaceUnlessWorse(
                result.best().makespan(), files -> write(log, new ReportFiles(files, "", name)), log);
    }

    private void write(RecordingConsole log, ReportFiles files) {
        BenchmarkInstance benchmark = result.cell().benchmark();
        Schedule best = result.best();
        List<String> downloads = new ArrayList<>();
        downloads.add(files.write(SolutionFolder.SCHEDULE, CsvExports.schedule(benchmark.shop(), best)));
        if (benchmark.instance().operations() <= ScheduleWorkbook.MOST_OPERATIONS) {
            files.write(SolutionFolder.WORKBOOK, out -> ScheduleWorkbook.write(benchmark.shop(), best, out));
            downloads.add(SolutionFolder.WORKBOOK);
        }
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
            downloads.add(files.write(RECORD, record.asMachineOrders()));
        }
        RecordSchedule.whyNone(result).ifPresent(page::paragraph);
        page.links(files.downloads(downloads));
        files.write(SolutionFolder.PAGE, page.render());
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
