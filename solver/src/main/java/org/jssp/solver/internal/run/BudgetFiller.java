package org.jssp.solver.internal.run;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jssp.solver.Algorithm;

/** An algorithm whose own counts have defaults, which a spec's {@code budget} replaces. Both methods take the keys that the spec gives. */
public interface BudgetFiller {
    Algorithm under(List<RunLimit> limits, Set<String> given);

    /** Returns the settings that follow from the limits. One that is not known before the run has no value. */
    Map<String, OptionalLong> countsUnder(List<RunLimit> limits, Set<String> given);
}
