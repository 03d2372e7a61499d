package org.jssp.plugin.internal.report.page;

import org.jssp.plugin.internal.report.ExperimentReport;

/** A part of a report's first page. A new part is a class that implements this, and a line in {@link ExperimentReport}. */
public interface ReportSection {
    /** Adds nothing if it has nothing to tell. */
    void addTo(HtmlPage page, ReportData report);
}
