package org.jssp.plugin.internal.study.baseline;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.cell.ReportedAlgorithm;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.support.SettingValues;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.model.TimeScale;

/**
 * One cell of a baseline.
 *
 * @param decimals of the instance's durations, if they have any
 * @param makespans in the order of the runs, and in the unit of the instance's file
 * @param evaluations in the order of the runs, if the algorithm reports them
 * @param revision of the plugin's own algorithm
 * @param secondRun for a cell of one run, the makespan of another, which shows whether the seed matters
 * @param pace of the machine, if the runs had a time limit
 * @param changes the settings that differ from those of the recording before, in words
 * @param history the earlier recordings, the oldest first
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BaselineEntry(
        String instance,
        String algorithm,
        String digest,
        @Nullable Integer decimals,
        ObjectNode parameters,
        List<BigDecimal> makespans,
        @Nullable List<Long> evaluations,
        @Nullable Integer revision,
        @Nullable BigDecimal secondRun,
        @Nullable Integer pace,
        @Nullable List<String> changes,
        @Nullable List<RecordingSummary> history) {
    /** The numbers of an instance, whatever it is called. */
    public record Shop(String digest, TimeScale scale) {
        public static Shop of(ExperimentCell cell) {
            return new Shop(cell.benchmark().digest(), cell.benchmark().scale());
        }
    }

    /** Baselines that name no revision were made with the first. */
    private static final int FIRST_REVISION = 1;

    public static BaselineEntry of(CellSummary summary, @Nullable BigDecimal secondRun) {
        ExperimentCell cell = summary.cell();
        TimeScale scale = cell.benchmark().scale();
        return new BaselineEntry(
                cell.benchmark().name(),
                cell.label(),
                cell.benchmark().digest(),
                scale.decimals() == 0 ? null : scale.decimals(),
                summary.algorithm().parameters(),
                Arrays.stream(summary.runs().makespans())
                        .mapToObj(scale::toTime)
                        .toList(),
                summary.runs().hasEvaluations()
                        ? Arrays.stream(summary.runs().allEvaluations()).boxed().toList()
                        : null,
                summary.algorithm().revision(),
                secondRun,
                summary.runs().pace().isPresent() ? summary.runs().pace().getAsInt() : null,
                null,
                null);
    }

    /** Returns this with the history of the entry that it replaces. Recording the same results again adds nothing to it. */
    public BaselineEntry after(BaselineEntry earlier, List<String> changedSettings) {
        boolean isSame = Arrays.equals(scaledMakespans(), earlier.scaledMakespans());
        List<String> allChanges = new ArrayList<>(isSame ? requireNonNullElse(earlier.changes, List.of()) : List.of());
        allChanges.addAll(changedSettings);
        List<RecordingSummary> past = isSame ? earlier.history : earlier.recordings();
        return new BaselineEntry(
                instance,
                algorithm,
                digest,
                decimals,
                parameters,
                makespans,
                evaluations,
                revision,
                secondRun,
                pace,
                allChanges.isEmpty() || past == null ? null : allChanges,
                past);
    }

    BaselineEntry named(CellId id) {
        return new BaselineEntry(
                id.instance(),
                id.algorithm(),
                digest,
                decimals,
                parameters,
                makespans,
                evaluations,
                revision,
                secondRun,
                pace,
                changes,
                history);
    }

    public Shop shop() {
        return new Shop(digest, scale());
    }

    public CellId id() {
        return new CellId(instance, algorithm);
    }

    public TimeScale scale() {
        return new TimeScale(requireNonNullElse(decimals, 0));
    }

    /** Returns them in the order of the runs, as algorithms see them. */
    public int[] scaledMakespans() {
        TimeScale scale = scale();
        int[] scaled = new int[makespans.size()];
        Arrays.setAll(scaled, run -> scale.toScaled(makespans.get(run)).intValue());
        return scaled;
    }

    public Sample sample() {
        return new Sample(scale(), scaledMakespans());
    }

    public Sample sampleWithSecondRun() {
        if (secondRun == null) {
            return sample();
        }
        int[] all = Arrays.copyOf(scaledMakespans(), makespans.size() + 1);
        all[makespans.size()] = scale().toScaled(secondRun).intValue();
        return new Sample(scale(), all);
    }

    public Optional<Sample> evaluationSample() {
        if (evaluations == null) {
            return Optional.empty();
        }
        long[] counts = new long[evaluations.size()];
        Arrays.setAll(counts, evaluations::get);
        return Optional.of(Sample.ofCounts(counts));
    }

    /** Returns all recordings, this one last. */
    public List<RecordingSummary> recordings() {
        List<RecordingSummary> all = new ArrayList<>(requireNonNullElse(history, List.of()));
        all.add(RecordingSummary.of(sample(), builtInRevision().orElse(null), changes));
        return all;
    }

    private Optional<Integer> builtInRevision() {
        return BuiltIns.named(Algorithm.class, parameters.path("type").asText())
                .map(builtIn -> requireNonNullElse(revision, FIRST_REVISION));
    }

    /** Says so if the plugin's own algorithm is no longer the one that was recorded. */
    public Optional<String> revisionChange(ReportedAlgorithm now) {
        String type = parameters.path("type").asText();
        boolean isSameBuiltIn =
                now.revision() != null && now.parameters().path("type").asText().equals(type);
        return builtInRevision()
                .filter(before -> isSameBuiltIn && !before.equals(now.revision()))
                .map(before -> "the plugin's " + type + " changed from revision " + before + " to " + now.revision());
    }

    /** Returns each setting that differs from the recorded one, in words. A default that a new revision has brought is no change. */
    public List<String> changedSettings(CellSummary summary) {
        ReportedAlgorithm algorithm = summary.algorithm();
        ObjectNode now = algorithm.parameters();
        boolean isRevised = revisionChange(algorithm).isPresent();
        Set<String> keys = new LinkedHashSet<>();
        now.fieldNames().forEachRemaining(keys::add);
        parameters.fieldNames().forEachRemaining(keys::add);
        List<String> changes = new ArrayList<>();
        for (String key : keys) {
            boolean isNewDefault = isRevised
                    && !parameters.has(key)
                    && !summary.cell().variant().given().has(key);
            String before = shown(parameters.get(key));
            String after = shown(now.get(key));
            if (!isNewDefault && !before.equals(after)) {
                changes.add(key + ": " + before + " -> " + after);
            }
        }
        return changes;
    }

    private static String shown(@Nullable JsonNode value) {
        return value == null ? "unset" : SettingValues.inText(value);
    }
}
