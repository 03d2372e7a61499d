package org.jssp.plugin.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jssp.plugin.internal.gate.Change;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.run.Overrun;
import org.jssp.plugin.internal.support.Numbers;

/** The top of a report: the verdict, the warnings, the checks, and how the results stand against the baseline. */
record VerdictSection(Verdict verdict, List<Overrun> overruns, ReportFiles files) {
    static final int MOST_OPEN_ROWS = 12;
    private static final int MOST_SHOWN = 1000;

    /** A report is the same from Maven and from the command line, so it names the goal, which both have. */
    static Optional<String> advice(Verdict verdict, UnaryOperator<String> asCode) {
        if (verdict.hasCellsMissingFromBaseline()) {
            return Optional.of("To add the missing cells and leave the others as they are, run "
                    + asCode.apply("mvn jssp:baseline -Djssp.onlyNew") + ".");
        }
        return verdict.isBehindBaseline()
                ? Optional.of("To accept the change, run " + asCode.apply("mvn jssp:baseline") + ".")
                : Optional.empty();
    }

    void addTo(Page page) {
        page.banner(verdict.passed(), verdict.headline());
        verdict.warnings().stream().limit(MOST_SHOWN).forEach(page::warning);
        verdict.notes().stream().limit(MOST_SHOWN).forEach(page::note);
        addChecks(page);
        addOverruns(page);
        if (!verdict.changes().isEmpty()) {
            page.section("baseline", "Against the baseline");
            addChanges(page);
            page.note(
                    "One-sided Mann-Whitney tests, and van Elteren's test across instances, under Holm's correction. A is the chance that a run is longer than one of the baseline."
                            + advice(verdict, command -> command)
                                    .map(advice -> " " + advice)
                                    .orElse(""));
        }
        if (!verdict.histories().isEmpty()) {
            new HistorySection(verdict.histories(), files).addTo(page);
        }
    }

    private void addChecks(Page page) {
        if (verdict.checks().size() > MOST_OPEN_ROWS) {
            if (!verdict.passed()) {
                page.table(VerdictTables.checks(
                        verdict.misses().stream().limit(MOST_SHOWN).toList()));
            }
            page.table(
                    VerdictTables.checks(verdict.checks().stream()
                            .filter(Check::passed)
                            .limit(MOST_SHOWN)
                            .toList()),
                    "The checks that held");
        } else if (!verdict.checks().isEmpty()) {
            page.table(VerdictTables.checks(verdict.checks()));
        }
        if (verdict.checks().size() > MOST_SHOWN) {
            page.note("Each table stops at 1,000 checks. results.json has them all.");
        }
    }

    private void addOverruns(Page page) {
        if (overruns.isEmpty()) {
            return;
        }
        page.section("overruns", "Overruns");
        page.paragraph(Numbers.count(overruns.size(), "run")
                + " went on past the time limit, and so had more time than the others."
                + (overruns.size() > MOST_SHOWN ? " The table stops at 1,000, and results.json has them all." : ""));
        page.table(
                VerdictTables.overruns(overruns.stream().limit(MOST_SHOWN).toList()),
                overruns.size() > MOST_OPEN_ROWS ? "Each overrun" : "");
    }

    /** Of many comparisons, only those with something to tell stand open. */
    private void addChanges(Page page) {
        List<Change> all = verdict.changes();
        List<Change> open = all.stream()
                .filter(change -> all.size() <= MOST_OPEN_ROWS
                        || !change.check().passed()
                        || change.isGain()
                        || !change.settings().isEmpty())
                .toList();
        if (!open.isEmpty()) {
            page.table(VerdictTables.changes(open));
        }
        if (open.size() < all.size()) {
            page.table(VerdictTables.changes(all), "All " + all.size() + " comparisons");
        }
    }
}
