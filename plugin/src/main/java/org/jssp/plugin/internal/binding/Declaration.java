package org.jssp.plugin.internal.binding;

import java.util.Map;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Value;

/** One entry of a spec's {@code algorithms}: a label and its settings, in which a list is an axis of a grid. */
public record Declaration(String label, Place place, Value.Mapping settings) {
    /** Returns the settings with a {@code type}. Where they have none, the label is the type. */
    Value.Mapping typedSettings() {
        Value.Member type = new Value.Member(place, new Value.Scalar(place, label, true));
        return new Value.Mapping(place, Map.of("type", type)).overriddenBy(settings);
    }

    /** Names the call that tries the settings, for a message. */
    public String constructor() {
        return place + ": before run 1, the constructor of '" + label + "'";
    }
}
