package org.jssp.plugin.internal.support;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects what is wrong with the specs, so that the user gets all of it at once. */
public final class ProblemCollector {
    private static final int MOST_SHOWN = 100;

    private final Set<InputProblem> errors = new LinkedHashSet<>();
    private final Set<InputProblem> warnings = new LinkedHashSet<>();

    public void error(SourcePosition position, String message) {
        errors.add(new InputProblem(position, message.strip()));
    }

    /** Records an error and returns an empty result, for a parser to return in turn. */
    public <T> Optional<T> none(SourcePosition position, String message) {
        error(position, message);
        return Optional.empty();
    }

    public void warn(SourcePosition position, String message) {
        warnings.add(new InputProblem(position, message));
    }

    public List<InputProblem> warnings() {
        return List.copyOf(warnings);
    }

    public List<InputProblem> errors() {
        return List.copyOf(errors);
    }

    public void addAll(ProblemCollector more) {
        addAll(more.errors(), more.warnings());
    }

    public void addAll(List<InputProblem> moreErrors, List<InputProblem> moreWarnings) {
        errors.addAll(moreErrors);
        warnings.addAll(moreWarnings);
    }

    public void throwIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        Comparator<SourcePosition> byLine =
                Comparator.comparing(SourcePosition::file).thenComparingInt(SourcePosition::line);
        String lines = errors.stream()
                .sorted(Comparator.comparing(InputProblem::position, byLine))
                .limit(MOST_SHOWN)
                .map(problem -> "  " + problem)
                .collect(joining("\n"));
        throw new JsspException(Numbers.count(errors.size(), "error") + ", so nothing was run:\n" + lines);
    }
}
