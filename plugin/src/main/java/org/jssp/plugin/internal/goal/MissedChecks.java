package org.jssp.plugin.internal.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.study.baseline.BaselineCommands;
import org.jssp.plugin.internal.study.gate.BaselineFindings;
import org.jssp.plugin.internal.study.gate.MissCount;
import org.jssp.plugin.internal.study.gate.Verdict;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Gathers the missed checks of all experiments into one message. */
final class MissedChecks {
    private static final int MOST_SHOWN = 200;

    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    void add(Experiment experiment, Verdict verdict) {
        verdicts.add(verdict);
        verdict.misses().forEach(check -> lines.add("\n  " + experiment.name() + ": " + check.message()));
    }

    /** Returns nothing if all checks passed. Throws if one could not be decided, or a strict build had a warning. */
    Optional<String> message(BaselineCommands commands) {
        MissCount count = MissCount.of(
                verdicts.stream().flatMap(verdict -> verdict.misses().stream()).toList());
        StringBuilder message = new StringBuilder(count + ":");
        lines.stream().limit(MOST_SHOWN).forEach(message::append);
        if (lines.size() > MOST_SHOWN) {
            message.append("\n  and " + Numbers.grouped(lines.size() - MOST_SHOWN) + " more, which results.json lists");
        }
        if (verdicts.stream().anyMatch(verdict -> verdict.baseline().advisesOverall())) {
            message.append('\n').append(BaselineFindings.OVERALL_ADVICE);
        }
        // Recording everything for the sake of a new cell would accept the losses of the others too.
        if (verdicts.stream().anyMatch(Verdict::hasCellsMissingFromBaseline)) {
            message.append("\nTo add the missing cells and leave the others as they are, run: " + commands.addCells());
        } else if (verdicts.stream().anyMatch(Verdict::isBehindBaseline)) {
            message.append("\nTo accept the change, run: " + commands.record());
        }
        if (count.isError()) {
            throw new JsspException(message.toString());
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(message.toString());
    }
}
