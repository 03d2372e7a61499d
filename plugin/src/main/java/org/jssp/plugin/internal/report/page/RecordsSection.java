package org.jssp.plugin.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.report.summary.RecordSchedule;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;

/** The runs that came below a published bound, each with its schedule as machine orders. */
public final class RecordsSection implements ReportSection {
    @Override
    public void addTo(HtmlPage page, ReportData report) {
        List<RecordSchedule> records = RecordSchedule.among(report.results());
        if (records.isEmpty()) {
            return;
        }
        page.section("records", "Records");
        List<HtmlPage.Link> links = new ArrayList<>();
        for (RecordSchedule record : records) {
            BenchmarkInstance instance = record.runs().cell().benchmark();
            String path = "records/" + report.files().stemOf(instance) + ".json";
            report.files().write(path, record.asMachineOrders());
            page.paragraph(record.announcement());
            links.add(new HtmlPage.Link(instance.name(), path));
        }
        page.note(
                "Later papers may have done as well. Here are the schedules as machine orders, the form in which JSPLib takes solutions.");
        page.links(links);
    }
}
