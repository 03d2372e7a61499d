package org.jssp.plugin.internal.goal;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Reads the text of an option as if it were a value in a spec. */
final class OptionText {
    private OptionText() {}

    /** Returns a node whose errors name the option in place of a file and line. */
    static YamlNode asNode(String option, String text) {
        return new YamlNode.Scalar(SourcePosition.of(option), text, true);
    }

    /** Returns the constant that the option names, or nothing if the option is absent or an error is recorded. */
    static <T extends Enum<?>> Optional<T> asChoice(
            String key, @Nullable String text, T[] all, ProblemCollector problems) {
        return text == null ? Optional.empty() : new NodeReader(problems).choice(asNode("the " + key, text), key, all);
    }

    /** Fails unless the text is a duration. The error calls the value {@code what}. */
    static Duration asDuration(String option, String text, String what) {
        ProblemCollector problems = new ProblemCollector();
        Optional<Duration> time = new NodeReader(problems).duration(asNode(option, text), what);
        problems.throwIfAny();
        return time.orElseThrow();
    }
}
