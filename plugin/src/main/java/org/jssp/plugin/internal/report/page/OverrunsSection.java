package org.jssp.plugin.internal.report.page;

import java.util.List;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.run.TimeOverrun;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/** The runs that went on past their time limit. */
public final class OverrunsSection implements ReportSection {
    @Override
    public void addTo(HtmlPage page, ReportData report) {
        List<TimeOverrun> overruns = report.results().overruns();
        if (overruns.isEmpty()) {
            return;
        }
        page.section("overruns", "Overruns");
        String cut = overruns.size() > Table.MOST_SHOWN_ROWS
                ? " The table stops at 1,000, and results.json has them all."
                : "";
        page.paragraph(Numbers.count(overruns.size(), "run")
                + " went on past the time limit, and so had more time than the others." + cut);
        Table table = new TableLayout<TimeOverrun>()
                .text("Instance", overrun -> overrun.cell().benchmark().name())
                .text("Algorithm", overrun -> overrun.cell().label())
                .integer("Run", TimeOverrun::run)
                .number("Time limit", overrun -> Phrases.asInSpec(overrun.limit()))
                .number("Seconds", overrun -> Numbers.fixed(overrun.seconds(), 3))
                .number(
                        "Over by",
                        overrun -> Numbers.fixed(100 * overrun.excessSeconds() / overrun.limitSeconds(), 0) + "%")
                .of(overruns.stream().limit(Table.MOST_SHOWN_ROWS).toList());
        page.tableFoldedIfLong(table, "Each overrun");
    }
}
