package org.jssp.plugin.internal.report.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.spec.rule.PublishedFigures;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Numbers;

/** The table of published figures, each after the measured one. */
public final class ReferenceTable {
    private record Row(PublishedFigures published, CellSummary cell) {
        String measuredAndPublished(Metric metric, int decimals) {
            BigDecimal theirs = published.figures().get(metric);
            if (theirs == null) {
                return "";
            }
            BigDecimal ours = Numbers.trimmed(new BigDecimal(ResultTables.fixed(cell, metric, decimals)));
            return ours.toPlainString() + " / " + theirs.toPlainString();
        }

        String differenceOfMeans() {
            BigDecimal theirs = published.figures().get(Metric.MEAN);
            if (theirs == null || theirs.signum() <= 0) {
                return "";
            }
            return Numbers.signedPercent(100 * (cell.sample().mean() / theirs.doubleValue() - 1));
        }
    }

    private ReferenceTable() {}

    public static Table of(ExperimentResults results) {
        List<Row> rows = new ArrayList<>();
        for (PublishedFigures published : results.experiment().references()) {
            for (CellSummary cell : results.cells()) {
                if (published.standsBeside(cell.cell())) {
                    rows.add(new Row(published, cell));
                }
            }
        }
        return new TableLayout<Row>()
                .text("Instance", row -> row.published().instance())
                .text("Algorithm", row -> row.cell().label())
                .text("Source", row -> row.published().label())
                .number("Best", row -> row.measuredAndPublished(Metric.BEST, 1))
                .number("Mean", row -> row.measuredAndPublished(Metric.MEAN, 1))
                .number("Median", row -> row.measuredAndPublished(Metric.MEDIAN, 1))
                .number("Worst", row -> row.measuredAndPublished(Metric.WORST, 1))
                .number("Std. dev.", row -> row.measuredAndPublished(Metric.STD_DEV, 2))
                .number("Mean differs by", Row::differenceOfMeans)
                .of(rows)
                .withoutEmptyColumns();
    }
}
