package org.jssp.plugin.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.TableLayout;

/** The top of a report: the verdict, the warnings and the checks. */
final class VerdictSection implements ReportSection {
    static final int MOST_SHOWN = 1000;

    @Override
    public void addTo(HtmlPage page, ReportData report) {
        Verdict verdict = report.verdict();
        page.banner(verdict.passed(), verdict.headline());
        verdict.warnings().stream().limit(MOST_SHOWN).forEach(page::warning);
        verdict.notes().stream().limit(MOST_SHOWN).forEach(page::note);
        List<Check> checks = verdict.checks();
        if (checks.size() > HtmlPage.MOST_OPEN_ROWS) {
            if (!verdict.passed()) {
                page.table(tableOf(verdict.misses().stream().limit(MOST_SHOWN)));
            }
            page.foldedTable(tableOf(checks.stream().filter(Check::passed).limit(MOST_SHOWN)), "The checks that held");
        } else if (!checks.isEmpty()) {
            page.table(tableOf(checks.stream()));
        }
        if (checks.size() > MOST_SHOWN) {
            page.note("Each table stops at 1,000 checks. results.json has them all.");
        }
    }

    /** The checks, misses first. */
    static Table tableOf(Stream<Check> checks) {
        return new TableLayout<Check>()
                .entry("Result", VerdictSection::result)
                .text("Instance", Check::instanceInWords)
                .text("Algorithm", Check::algorithmInWords)
                .text("Finding", Check::detail)
                .of(checks.sorted(Comparator.comparing(Check::status)).toList());
    }

    private static Table.Entry result(Check check) {
        return Table.Entry.text(Phrases.asInSpec(check.status())).in(check.passed() ? Table.Tone.GOOD : Table.Tone.BAD);
    }
}
