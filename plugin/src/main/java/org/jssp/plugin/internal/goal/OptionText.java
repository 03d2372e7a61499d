package org.jssp.plugin.internal.goal;

import java.time.Duration;
import java.util.Optional;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Lets an option be read as a spec's value would be. */
final class OptionText {
    private OptionText() {}

    /** Errors name the option in place of a file and line. */
    static YamlNode asNode(String option, String text) {
        return new YamlNode.Scalar(SourcePosition.of(option), text, true);
    }

    /** Takes the option's name, its text, and what an error calls the value. */
    static Duration asDuration(String option, String text, String what) {
        ProblemCollector problems = new ProblemCollector();
        Optional<Duration> time = new NodeReader(problems).duration(asNode(option, text), what);
        problems.throwIfAny();
        return time.orElseThrow();
    }
}
