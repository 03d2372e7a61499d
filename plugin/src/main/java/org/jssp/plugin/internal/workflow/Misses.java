package org.jssp.plugin.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Gathers the missed checks of all experiments into one message. */
final class Misses {
    private final List<String> lines = new ArrayList<>();
    private boolean undecided;
    private boolean behindBaseline;

    void add(Experiment experiment, Verdict verdict) {
        verdict.misses().forEach(check -> lines.add("  " + experiment.name() + ": " + check.message()));
        undecided |= verdict.isUndecided();
        behindBaseline |= verdict.isBehindBaseline();
    }

    /** Returns nothing if all passed, and throws if a check could not be decided. */
    Optional<String> message(String accept) {
        String message = Numbers.count(lines.size(), "check")
                + (undecided ? " missed or undecided:\n" : " missed:\n")
                + String.join("\n", lines)
                + (behindBaseline ? "\nTo accept the change, run: " + accept : "");
        if (undecided) {
            throw new JsspException(message);
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(message);
    }
}
