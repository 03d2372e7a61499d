package org.jssp.plugin.internal.yaml;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A YAML value, with aliases and merges resolved. A scalar stays text until its reader knows which type it needs. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Value.Scalar.class),
    @JsonSubTypes.Type(Value.Sequence.class),
    @JsonSubTypes.Type(Value.Mapping.class)
})
public sealed interface Value {
    /** Returns JSON as a value that lies wholly at one place. */
    static Value of(JsonNode json, Place place) {
        if (json.isArray()) {
            return new Sequence(
                    place, json.valueStream().map(item -> of(item, place)).toList());
        }
        if (json.isObject()) {
            Map<String, Member> members = new LinkedHashMap<>();
            json.forEachEntry((key, member) -> members.put(key, new Member(place, of(member, place))));
            return new Mapping(place, members);
        }
        String text = json.isNumber() ? json.decimalValue().stripTrailingZeros().toString() : json.asText();
        return new Scalar(place, text, true);
    }

    Place place();

    /** Returns the items of a list, none for an empty value, or else this value alone. */
    default List<Value> oneOrMany() {
        return this instanceof Sequence sequence ? sequence.items() : isEmpty() ? List.of() : List.of(this);
    }

    /** Tells whether the value was left out, or written as null. */
    default boolean isEmpty() {
        return this instanceof Scalar scalar
                && !scalar.quoted()
                && Set.of("", "~", "null", "Null", "NULL").contains(scalar.text());
    }

    /** Returns the value as an error message shows it. */
    default String shown() {
        if (this instanceof Scalar scalar) {
            return scalar.text().isEmpty()
                    ? "empty"
                    : "'" + (scalar.text().length() > 80 ? scalar.text().substring(0, 80) + "..." : scalar.text())
                            + "'";
        }
        return this instanceof Sequence ? "a list" : "a map";
    }

    /** Text, which may stand for a number. */
    record Scalar(Place place, String text, boolean quoted) implements Value {}

    /** A list. */
    record Sequence(Place place, List<Value> items) implements Value {}

    /** A value under a key. */
    record Member(Place keyPlace, Value value) {}

    /** A map, in the order of the file. */
    record Mapping(Place place, Map<String, Member> members) implements Value {
        public Optional<Value> get(String key) {
            return Optional.ofNullable(members.get(key)).map(Member::value);
        }

        public Mapping without(Collection<String> keys) {
            Map<String, Member> rest = new LinkedHashMap<>(members);
            rest.keySet().removeAll(keys);
            return new Mapping(place, rest);
        }

        /** Lays another map over this one. Maps within are merged too, unless the upper one names its own type. */
        public Mapping overriddenBy(Mapping upper) {
            Map<String, Member> merged = new LinkedHashMap<>(members);
            upper.members.forEach((key, member) -> merged.merge(
                    key,
                    member,
                    (below, above) -> below.value() instanceof Mapping inner
                                    && above.value() instanceof Mapping over
                                    && over.get("type").isEmpty()
                            ? new Member(above.keyPlace(), inner.overriddenBy(over))
                            : above));
            return new Mapping(upper.place, merged);
        }
    }
}
