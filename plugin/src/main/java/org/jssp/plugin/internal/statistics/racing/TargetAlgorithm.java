package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.Optional;

/** The algorithm that is tuned. */
public interface TargetAlgorithm {
    /** Returns why the algorithm refuses a candidate's settings, or nothing if it accepts them. */
    Optional<String> refusal(Candidate candidate);

    /** Returns the results in the order of the trials. */
    List<TrialResult> run(List<Trial> trials);
}
