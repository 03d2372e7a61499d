package org.jssp.plugin.internal.workflow;

import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.plugin.internal.yaml.YamlNode;

/** Lets an option be read as a spec's value would be. */
final class OptionText {
    private OptionText() {}

    /** Errors name the option in place of a file and line. */
    static YamlNode asNode(String option, String text) {
        return new YamlNode.Scalar(SourcePosition.of(option), text, true);
    }
}
