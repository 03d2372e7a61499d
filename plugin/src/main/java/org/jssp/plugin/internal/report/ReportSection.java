package org.jssp.plugin.internal.report;

/** A part of a report's first page. A new part is a class that implements this, and a line in {@link ExperimentReport}. */
interface ReportSection {
    /** Adds nothing if it has nothing to tell. */
    void addTo(HtmlPage page, ReportData report);
}
