package org.jssp.plugin.internal.report.paper;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.page.EnvironmentPage;
import org.jssp.plugin.internal.report.page.Exhibit;
import org.jssp.plugin.internal.report.summary.EffortSummary;
import org.jssp.plugin.internal.report.table.LatexText;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Presentation;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.algorithm.cpsat.CpSat;

/** Says in LaTeX what was run, on what, and how the results were tested. */
record SetupParagraph(ExperimentResults results, Citations citations, List<Exhibit> exhibits) {
    /** The sentence on the machines, where {@code paper.tex} itself must be the same bytes on every machine. */
    static final String MACHINES = EnvironmentPage.TIMINGS + "machines.tex";

    private static final int MOST_NAMED_INSTANCES = 10;
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

    /** Each sentence has a line of its own. */
    String latex() {
        AlgorithmSentences algorithms = new AlgorithmSentences(results, citations);
        List<String> sentences = new ArrayList<>();
        sentences.add("We ran " + Numbers.count(results.labels().size(), "algorithm") + " on "
                + Numbers.count(results.instances().size(), "instance") + ", to minimise the makespan.");
        sentences.addAll(algorithms.whatTheyAre());
        sentences.add("Table~\\ref{" + Manuscript.SETTINGS + "} has the settings.");
        sentences.add(instances());
        List<String> flexible = benchmarks().stream()
                .filter(BenchmarkInstance::isFlexible)
                .map(BenchmarkInstance::name)
                .toList();
        if (!flexible.isEmpty()) {
            sentences.add("In " + Words.names(flexible) + ", operations have a choice of machines.");
        }
        sentences.addAll(bounds());
        sentences.add(runs());
        seeds().ifPresent(sentences::add);
        sentences.addAll(algorithms.limits());
        sentences.add(machines());
        sentences.add(versions());
        sentences.addAll(tests());
        return String.join("\n", sentences) + "\n";
    }

    private List<BenchmarkInstance> benchmarks() {
        return results.instances().stream().map(InstanceResults::benchmark).toList();
    }

    private String instances() {
        List<String> groups = new ArrayList<>();
        Groups.inOrder(benchmarks(), this::sourceOf).forEach((source, alike) -> {
            List<String> names = alike.stream().map(BenchmarkInstance::name).toList();
            String some = Numbers.grouped(names.size()) + " " + source;
            if (names.size() <= MOST_NAMED_INSTANCES) {
                groups.add(Words.names(names) + " " + source);
            } else if (IntStream.range(1, names.size()).allMatch(i -> follows(names.get(i), names.get(i - 1)))) {
                groups.add(some + ", from "
                        + LatexText.escapeWithBreaks(names.get(0) + " to " + names.get(names.size() - 1)));
            } else {
                groups.add(some + " (Table~\\ref{instance-table.tex})");
            }
        });
        return (results.instances().size() == 1 ? "The instance is " : "The instances are ") + String.join("; ", groups)
                + ".";
    }

    /** Tells whether a name is another with the next number. */
    private static boolean follows(String name, String previous) {
        Matcher own = NUMBERED.matcher(name);
        Matcher before = NUMBERED.matcher(previous);
        return own.matches()
                && before.matches()
                && own.group(1).equals(before.group(1))
                && Integer.parseInt(own.group(2)) == Integer.parseInt(before.group(2)) + 1;
    }

    private String sourceOf(BenchmarkInstance benchmark) {
        if (benchmark.entry().isPresent()) {
            return "by " + citations.citeAuthors(benchmark.entry().get().authors());
        }
        return benchmark.isGenerated()
                ? "of " + benchmark.instance().jobs() + "$\\times$"
                        + benchmark.instance().machines() + ", drawn by Taillard's generator"
                        + citations.cite("taillard1993")
                : "(from our files)";
    }

    private List<String> bounds() {
        List<BenchmarkInstance> all = benchmarks();
        long known = all.stream().filter(each -> each.bestKnown().isPresent()).count();
        long published = all.stream().filter(SetupParagraph::hasPublishedBest).count();
        List<String> sentences = new ArrayList<>();
        String base = known == all.size() ? "the best known one" : "the best one that any run found";
        sentences.add("A gap is the percent by which a makespan lies above "
                + (known > 0 && known < all.size() ? "the best known one, or where none is known above " : "") + base
                + ".");
        if (published > 0) {
            sentences.add("Published bounds are those collected by ScheduleOpt" + citations.cite("jsplib") + ", as of "
                    + all.stream()
                            .filter(SetupParagraph::hasPublishedBest)
                            .findFirst()
                            .flatMap(BenchmarkInstance::entry)
                            .orElseThrow()
                            .asOf()
                    + ".");
        }
        if (known > published) {
            sentences.add("We gave the best known makespan of " + Numbers.count(known - published, "instance")
                    + " ourselves.");
        }
        return sentences;
    }

    private static boolean hasPublishedBest(BenchmarkInstance benchmark) {
        return benchmark
                .entry()
                .filter(entry -> benchmark.bestKnown().equals(Optional.of(entry.upper())))
                .isPresent();
    }

    private String runs() {
        List<ExperimentCell> cells = results.experiment().cells();
        IntSummaryStatistics runs =
                cells.stream().mapToInt(ExperimentCell::runs).summaryStatistics();
        String least = runs.getMin() < runs.getMax() ? "from " + Numbers.grouped(runs.getMin()) + " to " : "";

        return "There " + (runs.getMax() == 1 ? "is " : "are ") + least + Numbers.count(runs.getMax(), "run")
                + " of each algorithm on each "
                + (results.hasAllCells() ? "instance" : "instance that it ran on")
                + ", and each schedule was checked for feasibility.";
    }

    /** The runs of an archive keep the seed of their own spec. */
    private Optional<String> seeds() {
        List<String> seeds = results.experiment().cells().stream()
                .filter(cell -> !cell.isOfSchedules())
                .map(cell -> Long.toString(cell.specSeed()))
                .distinct()
                .toList();
        return seeds.isEmpty()
                ? Optional.empty()
                : Optional.of("The seed of a run follows from its number, its instance and the base seed "
                        + Words.list(seeds, "or") + ".");
    }

    private String machines() {
        Experiment experiment = results.experiment();
        if (experiment.dependsOnClock()) {
            return ofMachines(results);
        } else if (EnvironmentPage.writesTimings(experiment)) {
            return "\\input{" + MACHINES + "}";
        }
        boolean areRepeatable =
                results.cells().stream().allMatch(cell -> cell.algorithm().revision() != null && !isCpSat(cell));
        return "We set no limit on time" + (areRepeatable ? ", so the results are the same on any machine." : ".")
                + " % " + EnvironmentPage.FILE + " names the machines.";
    }

    static String ofMachines(ExperimentResults results) {
        return LatexText.escapeWithBreaks(EffortSummary.ofMachines(results));
    }

    private String versions() {
        List<String> parts = results.cells().stream()
                .filter(cell -> cell.algorithm().revision() != null)
                .map(SetupParagraph::versionOf)
                .distinct()
                .toList();
        return "We used jssp-maven-plugin " + LatexText.escape(Resources.version())
                + (parts.isEmpty() ? "" : ", with " + Words.list(parts, "and")) + ".";
    }

    private static boolean isCpSat(CellSummary cell) {
        return cell.algorithm().type().equals(BuiltIns.CP_SAT);
    }

    private static String versionOf(CellSummary cell) {
        String type = cell.algorithm().type();
        String library = isCpSat(cell) ? " on OR-Tools " + CpSat.VERSION : "";
        return LatexText.escape("revision " + cell.algorithm().revision() + " of " + type + library);
    }

    private boolean shows(String partOfAPath) {
        return exhibits.stream().anyMatch(exhibit -> exhibit.file().contains(partOfAPath));
    }

    private List<String> tests() {
        List<String> sentences = new ArrayList<>();
        boolean hasRepeats =
                results.cells().stream().anyMatch(cell -> cell.cell().runs() > 1);
        if (hasRepeats
                && results.instances().stream()
                        .anyMatch(instance -> !instance.pairs().isEmpty())) {
            String size = shows("tables/tests-on-")
                    ? ", with Vargha and Delaney's effect size A" + citations.cite("vargha2000")
                    : "";
            sentences.add("On each instance we compare algorithms by the Mann-Whitney test" + citations.cite("mann1947")
                    + size + ".");
        }
        if (results.ranking().isPresent()) {
            sentences.add("Across instances we rank the means" + citations.cite("demsar2006", "friedman1937")
                    + ", and compare pairs of algorithms by Wilcoxon's signed ranks"
                    + citations.cite("benavoli2016", "wilcoxon1945") + ".");
        }
        if (!results.effects().effects().isEmpty()) {
            sentences.add("An effect is a mean relative change of the makespan, "
                    + "and is tested by shuffling the runs within each instance.");
        }
        Presentation presentation = results.experiment().presentation();
        if (presentation.hasControl()) {
            sentences.add("The control, which the others are held against, is \\emph{"
                    + LatexText.escapeWithBreaks(results.nameOf(presentation.control())) + "}.");
        }
        if (results.effortRanking().isPresent()) {
            sentences.add("The efforts to reach the target are compared by their ranks within each instance"
                    + citations.cite("vanelteren1960") + ".");
        }
        if (!sentences.isEmpty()) {
            sentences.add("These tests are two-sided at the level 0.05, with Holm's correction"
                    + citations.cite("holm1979") + ".");
        }
        if (shows("time-to-target")) {
            sentences.add("The share of runs that reach their target is shown in time-to-target plots"
                    + citations.cite("aiex2007") + ".");
        }
        return sentences;
    }
}
