package org.jssp.plugin.internal.spec.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.SourcePosition;

/** A YAML value, with aliases and merges resolved. A scalar stays text until its reader knows which type it needs. */
public sealed interface YamlNode {
    SourcePosition position();

    /** Returns the items of a list, none for an empty value, or else this value alone. */
    default List<YamlNode> oneOrMany() {
        return isEmpty() ? List.of() : List.of(this);
    }

    /** Returns the value under a key of a map, and nothing for what is no map. */
    default Optional<YamlNode> get(String key) {
        return Optional.empty();
    }

    /** Tells whether the value was left out, or written as null. */
    default boolean isEmpty() {
        return false;
    }

    /** Returns the text of a scalar, and empty text for a list or a map. */
    default String text() {
        return "";
    }

    /** Returns the value as an error message shows it. */
    default String shown() {
        return this instanceof Sequence ? "a list" : "a map";
    }

    /** Reads a short form: what is no map stands for a map with this one key. */
    default Mapping orUnder(String key) {
        return this instanceof Mapping mapping ? mapping : Mapping.of(key, this);
    }

    record Scalar(SourcePosition position, String text, boolean quoted) implements YamlNode {
        @Override
        public boolean isEmpty() {
            return !quoted && text.matches("|~|null|Null|NULL");
        }

        @Override
        public String shown() {
            return text.isEmpty() ? "empty" : "'" + Phrases.shortened(text) + "'";
        }
    }

    record Sequence(SourcePosition position, List<YamlNode> items) implements YamlNode {
        @Override
        public List<YamlNode> oneOrMany() {
            return items;
        }
    }

    record Member(SourcePosition keyPosition, YamlNode value) {}

    /** A map, in the order of the file. */
    record Mapping(SourcePosition position, Map<String, Member> members) implements YamlNode {
        public static Mapping of(String key, YamlNode value) {
            return new Mapping(value.position(), Map.of(key, new Member(value.position(), value)));
        }

        @Override
        public Optional<YamlNode> get(String key) {
            return Optional.ofNullable(members.get(key)).map(Member::value);
        }

        /** Lays another map over this one. Maps within are merged too, unless the upper one names its own type. */
        public Mapping overriddenBy(Mapping upper) {
            Map<String, Member> merged = new LinkedHashMap<>(members);
            upper.members.forEach((key, member) -> merged.merge(key, member, Mapping::override));
            return new Mapping(upper.position, merged);
        }

        private static Member override(Member below, Member above) {
            if (below.value() instanceof Mapping lower
                    && above.value() instanceof Mapping upper
                    && upper.get("type").isEmpty()) {
                return new Member(above.keyPosition(), lower.overriddenBy(upper));
            }
            return above;
        }
    }
}
