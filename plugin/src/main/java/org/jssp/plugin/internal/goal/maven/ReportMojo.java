package org.jssp.plugin.internal.goal.maven;

import java.io.File;
import java.util.Locale;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenMultiPageReport;
import org.apache.maven.reporting.MavenReportException;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.support.JsspException;

/** Puts the reports of the last experiment into the project's site, without running anything again. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends AbstractJsspMojo implements MavenMultiPageReport {
    /** Where the experiment left its reports. Default: target/jssp. */
    @Parameter(property = "jssp.outputDirectory")
    private @Nullable String outputDirectory;

    private @Nullable File site;

    @Override
    void run(MavenModule module) {
        module.showWarnings();
        copyIntoSite();
    }

    private void copyIntoSite() {
        if (!hasResults()) {
            throw new JsspException("There are " + noResults());
        }
        OutputFolder copy = new OutputFolder(getReportOutputDirectory().toPath().resolve("jssp"));
        stored().copyTo(copy);
        getLog().info("Report: " + copy.root().resolve("index.html"));
    }

    private OutputFolder stored() {
        return new OutputFolder(module().inBuildFolder(outputDirectory, "jssp"));
    }

    private boolean hasResults() {
        return stored().files().contains("index.html");
    }

    private String noResults() {
        return "no results in " + stored().root() + ". Run 'mvn jssp:experiment' first.";
    }

    /** Every site plugin calls this method. Those before 3.20 expect another signature of the one below. */
    @Override
    public void generate(Sink sink, SinkFactory sinks, Locale locale) throws MavenReportException {
        generate(sink, locale);
    }

    @Override
    public void generate(Sink sink, Locale locale) throws MavenReportException {
        try {
            copyIntoSite();
        } catch (JsspException e) {
            throw new MavenReportException(e.getMessage(), e);
        }
    }

    @Override
    public boolean canGenerateReport() {
        if (!skip && !hasResults()) {
            getLog().warn("The site gets no job-shop report: there are " + noResults());
        }
        return !skip && hasResults();
    }

    /** The site plugin of Maven 3.8 and 3.9 still calls this deprecated method. */
    @Override
    @SuppressWarnings("deprecation")
    public String getOutputName() {
        return "jssp/index";
    }

    @Override
    public String getCategoryName() {
        return CATEGORY_PROJECT_REPORTS;
    }

    @Override
    public String getName(Locale locale) {
        return "Job-shop experiments";
    }

    @Override
    public String getDescription(Locale locale) {
        return "Makespans, comparisons and the gate's verdict for each spec.";
    }

    @Override
    public void setReportOutputDirectory(File folder) {
        site = folder;
    }

    @Override
    public File getReportOutputDirectory() {
        if (site != null) {
            return site;
        }
        String folder = module().project().getModel().getReporting().getOutputDirectory();
        return module().base().resolve(folder).toFile();
    }

    @Override
    public boolean isExternalReport() {
        return true;
    }
}
