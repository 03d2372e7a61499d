package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.Optional;

/** The algorithm that is tuned. */
public interface TargetAlgorithm {
    /** Returns why it does not take a candidate's settings, if so. */
    Optional<String> refusal(Candidate candidate);

    /** Returns the results in the order of the trials. */
    List<TrialResult> run(List<Trial> trials);
}
