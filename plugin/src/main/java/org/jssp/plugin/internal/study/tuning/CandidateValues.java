package org.jssp.plugin.internal.study.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.support.SettingValues;

/** A candidate's value in each dimension, as text. */
public record CandidateValues(TuningPlan plan, Candidate candidate) {
    /** Returns empty text for a setting that the candidate does not have. */
    public String at(int dimension) {
        Dimension tuned = plan.dimensions().get(dimension);
        if (candidate.isInSpace()) {
            return candidate.point().has(dimension)
                    ? tuned.textAt(candidate.point().at(dimension))
                    : "";
        }
        JsonNode value = plan.training().get(0).parameters().at(tuned.pointer());
        return value.isMissingNode() ? "" : SettingValues.inLabel(value);
    }

    /** Returns such text as {@code beta=4.2, selection=sus}. */
    public String describe() {
        if (candidate.hasOwnSettings()) {
            return "the spec's own";
        }
        return plan.algorithm().space().describe(candidate.point());
    }
}
