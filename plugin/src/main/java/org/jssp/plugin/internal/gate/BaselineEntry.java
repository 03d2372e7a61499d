package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.SettingValues;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.builtin.BuiltIns;
import org.jssp.solver.internal.model.TimeScale;

/**
 * One cell of a baseline.
 *
 * @param decimals of the instance's durations, if they have any
 * @param makespans in the order of the runs, and in the unit of the instance's file
 * @param evaluations in the order of the runs, if the algorithm reports them
 * @param revision of the plugin's own algorithm
 * @param secondRun for a cell of one run, the makespan of another, which shows whether the seed matters
 * @param history the earlier recordings, the oldest first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record BaselineEntry(
        String instance,
        String algorithm,
        String digest,
        @Nullable Integer decimals,
        ObjectNode parameters,
        List<BigDecimal> makespans,
        @Nullable List<Long> evaluations,
        @Nullable Integer revision,
        @Nullable BigDecimal secondRun,
        @Nullable List<RecordingSummary> history) {
    /** Baselines that name no revision were made with the first. */
    private static final int FIRST_REVISION = 1;

    static BaselineEntry of(CellSummary summary, @Nullable BigDecimal secondRun) {
        ExperimentCell cell = summary.cell();
        TimeScale scale = cell.benchmark().scale();
        return new BaselineEntry(
                cell.benchmark().name(),
                cell.label(),
                cell.benchmark().digest(),
                scale.decimals() == 0 ? null : scale.decimals(),
                cell.parameters(),
                Arrays.stream(summary.runs().makespans())
                        .mapToObj(scale::toTime)
                        .toList(),
                summary.runs().hasEvaluations()
                        ? Arrays.stream(summary.runs().allEvaluations()).boxed().toList()
                        : null,
                cell.variant().revision().orElse(null),
                secondRun,
                null);
    }

    /** Returns this with the history of the entry that it replaces. Recording the same results again adds nothing. */
    BaselineEntry after(BaselineEntry earlier) {
        List<RecordingSummary> past = makespans.equals(earlier.makespans) ? earlier.history : earlier.recordings();
        return new BaselineEntry(
                instance, algorithm, digest, decimals, parameters, makespans, evaluations, revision, secondRun, past);
    }

    CellId id() {
        return new CellId(instance, algorithm);
    }

    TimeScale scale() {
        return new TimeScale(requireNonNullElse(decimals, 0));
    }

    Sample sample() {
        return new Sample(
                scale(), makespans.stream().mapToInt(scale()::toScaledAtMost).toArray());
    }

    Optional<Sample> evaluationSample() {
        return Optional.ofNullable(evaluations)
                .map(counts -> Sample.ofCounts(
                        counts.stream().mapToLong(Long::longValue).toArray()));
    }

    /** Returns all recordings, this one last. */
    List<RecordingSummary> recordings() {
        List<RecordingSummary> all = new ArrayList<>(requireNonNullElse(history, List.of()));
        all.add(RecordingSummary.of(sample(), builtInRevision().orElse(null)));
        return all;
    }

    /** Tells whether the recording shows that the makespan varies with the seed. */
    boolean varies() {
        return Stream.concat(makespans.stream(), Stream.ofNullable(secondRun))
                .anyMatch(makespan -> makespan.compareTo(makespans.get(0)) != 0);
    }

    /** Tells whether two or more seeds were tried, and gave one makespan. */
    boolean isKnownConstant() {
        return !varies() && (makespans.size() > 1 || secondRun != null);
    }

    private Optional<Integer> builtInRevision() {
        return BuiltIns.named(Algorithm.class, parameters.path("type").asText())
                .map(builtIn -> requireNonNullElse(revision, FIRST_REVISION));
    }

    /** Says so if the plugin's own algorithm is no longer the one that was recorded. */
    Optional<String> revisionChange(AlgorithmVariant now) {
        String type = parameters.path("type").asText();
        boolean isSameBuiltIn =
                now.builtIn().filter(builtIn -> builtIn.name().equals(type)).isPresent();
        if (!isSameBuiltIn || builtInRevision().equals(now.revision())) {
            return Optional.empty();
        }
        return Optional.of("the plugin's " + type + " changed from revision "
                + builtInRevision().orElseThrow() + " to " + now.revision().orElseThrow());
    }

    /** Returns each setting that differs from the recorded one, in words. A default that a new revision has brought is no change. */
    List<String> changedSettings(ExperimentCell cell) {
        ObjectNode now = cell.parameters();
        boolean isRevised = revisionChange(cell.variant()).isPresent();
        return Stream.concat(now.propertyStream(), parameters.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !isRevised
                        || parameters.has(key)
                        || cell.variant().given().has(key))
                .filter(key -> !shown(now.get(key)).equals(shown(parameters.get(key))))
                .map(key -> key + ": " + shown(parameters.get(key)) + " -> " + shown(now.get(key)))
                .toList();
    }

    private static String shown(@Nullable JsonNode value) {
        return value == null ? "unset" : SettingValues.inText(value);
    }
}
