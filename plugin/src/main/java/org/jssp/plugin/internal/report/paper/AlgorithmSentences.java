package org.jssp.plugin.internal.report.paper;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.report.table.LatexText;
import org.jssp.plugin.internal.spec.algorithm.RunBudget;
import org.jssp.plugin.internal.spec.algorithm.Target;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.algorithm.BuiltIns;

/** Says in LaTeX what the algorithms are, and what ended their runs. */
record AlgorithmSentences(ExperimentResults results, Citations citations) {
    private static final List<String> KINDS_OF_OPERATORS = List.of("selection", "crossover", "decoder", "localSearch");
    private static final int MOST_LIMITS_OF_AN_ALGORITHM = 2;

    private Map<String, List<CellSummary>> byAlgorithm() {
        return Groups.inOrder(results.cells(), CellSummary::algorithmName);
    }

    private String nameOf(String algorithm, List<CellSummary> cells) {
        boolean isOne = cells.stream().map(CellSummary::label).distinct().count() == 1;
        return isOne ? cells.get(0).name() : results.nameOf(algorithm);
    }

    List<String> whatTheyAre() {
        Map<String, List<String>> namesByMethod = new LinkedHashMap<>();
        byAlgorithm()
                .forEach((algorithm, cells) -> namesByMethod
                        .computeIfAbsent(describe(cells), unused -> new ArrayList<>())
                        .add("\\emph{" + LatexText.escapeWithBreaks(nameOf(algorithm, cells)) + "}"));
        List<String> sentences = new ArrayList<>();
        namesByMethod.forEach((method, names) ->
                sentences.add(Words.list(names, "and") + (names.size() == 1 ? " is " : " are each ") + method + "."));
        List<String> operators = results.cells().stream()
                .filter(cell -> cell.algorithm().revision() != null)
                .flatMap(
                        cell -> KINDS_OF_OPERATORS.stream().map(cell.algorithm().parameters()::path))
                .flatMap(setting -> operatorOf(setting.isObject() ? setting.path("type") : setting).stream())
                .distinct()
                .toList();
        if (!operators.isEmpty()) {
            sentences.add("The genetic operators include " + Words.list(operators, "and") + ".");
        }
        return sentences;
    }

    private String describe(List<CellSummary> cells) {
        boolean isFlexible = cells.stream().anyMatch(cell -> cell.benchmark().isFlexible());
        List<String> methods = cells.stream()
                .map(cell -> methodOf(cell, isFlexible))
                .distinct()
                .toList();
        long variants = cells.stream().map(CellSummary::label).distinct().count();
        return Words.list(methods, "or") + (variants > 1 ? ", in " + Numbers.count(variants, "variant") : "");
    }

    private String methodOf(CellSummary cell, boolean isFlexible) {
        JsonNode settings = cell.algorithm().parameters();
        String type = cell.algorithm().type();
        if (cell.cell().isOfSchedules()) {
            return "a set of schedules that were made elsewhere";
        } else if (cell.algorithm().revision() == null) {
            boolean isProgram = settings.has("command") && !type.contains(".");
            return isProgram ? "an external program" : "the Java class " + LatexText.escapeWithBreaks(type);
        }
        return switch (type) {
            case "hamilton" -> "the genetic algorithm of Abrashi et al." + citations.cite("abrashi2010");
            case "sga" -> "the simple genetic algorithm of Abrashi et al." + citations.cite("abrashi2010");
            case "tabu" -> "a tabu search" + citeTabuSearch(isFlexible);
            case "memetic" ->
                "a memetic search" + citations.cite("constantino2022") + " with tabu search"
                        + citeTabuSearch(isFlexible);
            case "dispatch" ->
                "the dispatching rule " + LatexText.escape(settings.path("rule").asText());
            case BuiltIns.CP_SAT -> "the constraint solver CP-SAT" + citations.cite("perron2023");
            default -> "the built-in algorithm " + LatexText.escapeWithBreaks(type);
        };
    }

    private String citeTabuSearch(boolean isFlexible) {
        return isFlexible
                ? citations.cite("glover1989", "mastrolilli2000", "zhang2007")
                : citations.cite("glover1989", "zhang2007");
    }

    private Optional<String> operatorOf(JsonNode type) {
        return Optional.ofNullable(
                switch (type.asText()) {
                    case "sus" -> "stochastic universal sampling" + citations.cite("baker1987");
                    case "pox" -> "the crossover POX" + citations.cite("zhang2005");
                    case "jox" -> "the crossover JOX" + citations.cite("ono1996");
                    case "gox" -> "the crossover GOX" + citations.cite("bierwirth1995");
                    case "giffler-thompson" -> "the decoder of Giffler and Thompson" + citations.cite("giffler1960");
                    case "tabu" -> "a tabu search" + citeTabuSearch(/* isFlexible= */ false);
                    default -> null;
                });
    }

    /** Returns a sentence for each group of algorithms with the same limits. */
    List<String> limits() {
        Map<List<String>, List<String>> namesByLimits = new LinkedHashMap<>();
        Map<String, List<CellSummary>> all = byAlgorithm();
        all.forEach((algorithm, cells) -> {
            if (!cells.get(0).cell().isOfSchedules()) {
                List<String> limits = cells.stream()
                        .map(AlgorithmSentences::limitsOf)
                        .distinct()
                        .toList();
                namesByLimits
                        .computeIfAbsent(limits, unused -> new ArrayList<>())
                        .add(nameOf(algorithm, cells));
            }
        });
        List<String> sentences = new ArrayList<>();
        namesByLimits.forEach((limits, names) -> {
            String run = names.size() == all.size() ? "Each run" : "A run of " + Words.names(names);
            if (limits.size() > MOST_LIMITS_OF_AN_ALGORITHM) {
                sentences.add(run + " had the limits in Table~\\ref{" + Manuscript.SETTINGS + "}, which vary.");
            } else {
                String cause = limits.size() > 1 ? ", depending on its instance or variant," : "";
                sentences.add(run + cause + " " + String.join("; or it ", limits) + ".");
            }
        });
        return sentences;
    }

    private static String limitsOf(CellSummary summary) {
        if (summary.algorithm().type().equals("dispatch")) {
            return "built one schedule";
        }
        ExperimentCell cell = summary.cell();
        RunBudget budget = cell.budget();
        List<String> limits = new ArrayList<>(timesOf(cell));
        if (budget.evaluations() > 0) {
            limits.add("after " + Numbers.count(budget.evaluations(), "evaluation"));
        }
        if (budget.stagnation() > 0) {
            limits.add("after " + Numbers.count(budget.stagnation(), "evaluation") + " without a new best");
        }
        for (String unit : List.of("generation", "iteration")) {
            JsonNode count = summary.algorithm().parameters().path(unit + "s");
            boolean followsFromBudget =
                    budget.isGiven() && !cell.variant().given().has(unit + "s");
            if (summary.algorithm().revision() != null && count.isNumber() && !followsFromBudget) {
                limits.add("after " + Numbers.count(count.asLong(), unit));
            }
        }
        targetOf(cell.targetInSpec()).ifPresent(limits::add);
        return limits.isEmpty()
                ? "went on until it ended by itself"
                : "ended at the latest " + Words.list(limits, "or");
    }

    /** The algorithm's own limit overrides the budget's. */
    private static List<String> timesOf(ExperimentCell cell) {
        Duration own = cell.variant().timeLimit();
        List<String> times = new ArrayList<>();
        long millis = own == null ? cell.budget().millis() : own.toMillis();
        if (millis > 0) {
            times.add("after " + Numbers.trimmed(BigDecimal.valueOf(millis, 3)).toPlainString() + "~s");
        }
        if (own == null && cell.budget().nanosPerOperation() > 0) {
            BigDecimal each = Numbers.trimmed(BigDecimal.valueOf(cell.budget().nanosPerOperation(), 6));
            times.add("after " + each.toPlainString() + "~ms for each operation of its instance");
        }
        return times;
    }

    private static Optional<String> targetOf(Target target) {
        String value = target.value().toPlainString();
        return switch (target.kind()) {
            case NONE -> Optional.empty();
            case MAKESPAN -> Optional.of("on reaching the makespan " + value);
            case BEST_KNOWN -> Optional.of("on reaching the best known makespan");
            case GAP -> Optional.of("on reaching a gap of " + value + "\\%");
        };
    }
}
