package org.jssp.solver.internal.run;

/** Ends a run that does not keep to its budget. The message goes on from the run's name. */
public final class BrokenBudgetException extends RuntimeException {
    BrokenBudgetException(String message) {
        super(message);
    }
}
