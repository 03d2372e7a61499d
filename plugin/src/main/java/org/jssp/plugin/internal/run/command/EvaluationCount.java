package org.jssp.plugin.internal.run.command;

import java.util.Optional;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.Overshoot;

/** The evaluations that a program reports, beside its budget. Until it reports some, each of its schedules counts as one. */
final class EvaluationCount {
    private static final String REPORT = " Add \"evaluations\" to its lines.";

    private final Limits limits;
    private final boolean knowsItsLimit;
    private long count;
    private long atGain;
    private boolean reported;
    private boolean bestIsUncounted;

    /** Takes whether the command has {@code {evaluations}}. */
    EvaluationCount(Limits limits, boolean knowsItsLimit) {
        this.limits = limits;
        this.knowsItsLimit = knowsItsLimit;
    }

    void add(ProtocolLine line) {
        if (line.evaluations().isPresent()) {
            long next = line.evaluations().getAsLong();
            if (reported && next < count) {
                throw ProtocolLine.failure("reported " + Numbers.count(next, "evaluation") + " after "
                        + Numbers.grouped(count) + ". Give the count since the run began, which never falls.");
            }
            count = next;
            reported = true;
        } else if (line.schedule().isPresent() && !reported) {
            refuseSilence();
            count++;
        }
    }

    private void refuseSilence() {
        if (limits.stagnation() != Limits.UNLIMITED) {
            throw ProtocolLine.failure(
                    "reports no evaluations, so it cannot be held to a budget of stagnation." + REPORT);
        }
        if (limits.evaluations() != Limits.UNLIMITED && !knowsItsLimit) {
            throw ProtocolLine.failure("reports no evaluations, so it cannot be held to its budget." + REPORT
                    + " Or pass it {evaluations}, and let it stop there.");
        }
    }

    /** Notes that the last line had a new best. */
    void gained() {
        atGain = count;
        bestIsUncounted = !reported;
    }

    private long allowed() {
        return limits.lastEvaluation(atGain);
    }

    boolean isReached() {
        return count >= allowed();
    }

    boolean isExceeded() {
        return count > allowed();
    }

    boolean isReported() {
        return reported;
    }

    /** What a program does past its budget is cut off and not charged, unless its best schedule may have come from there. */
    long charged() {
        return bestIsUncounted ? count : Math.max(atGain, Math.min(count, allowed()));
    }

    void refuseGrossOvershoot(long evaluations) {
        Overshoot overshoot = new Overshoot(evaluations, allowed());
        if (overshoot.isGross()) {
            throw ProtocolLine.failure(
                    overshoot.describe() + " Print each better schedule at once, or stop at {evaluations}.");
        }
    }

    long count() {
        return count;
    }

    /** Returns a warning, if the run that has ended deserves one. */
    Optional<String> finish() {
        refuseGrossOvershoot(charged());
        return Optional.of(new Overshoot(charged(), allowed()))
                .filter(Overshoot::isLarge)
                .map(overshoot -> overshoot.describe() + " That is unfair to other algorithms.");
    }
}
