package org.jssp.plugin.internal.yaml;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Collects what is wrong with the specs, so that the user gets all of it at once. */
public final class Problems {
    private static final int MOST_SHOWN = 100;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void error(Place place, String message) {
        errors.add(new Problem(place, message.strip()));
    }

    /** Records an error, for a reader that must then return nothing. */
    public <T> Optional<T> none(Value value, String message) {
        error(value.place(), message);
        return Optional.empty();
    }

    public void warn(Place place, String message) {
        warnings.add(new Problem(place, message));
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public List<Problem> errors() {
        return List.copyOf(errors);
    }

    public void addAll(Problems more) {
        addAll(more.errors(), more.warnings());
    }

    public void addAll(List<Problem> moreErrors, List<Problem> moreWarnings) {
        errors.addAll(moreErrors);
        warnings.addAll(moreWarnings);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new JsspException(Numbers.count(errors.size(), "error") + ", so nothing was run:\n"
                    + errors.stream()
                            .sorted(Comparator.comparing(
                                            (Problem problem) -> problem.place().file())
                                    .thenComparingInt(problem -> problem.place().line()))
                            .limit(MOST_SHOWN)
                            .map(problem -> "  " + problem)
                            .collect(joining("\n")));
        }
    }
}
