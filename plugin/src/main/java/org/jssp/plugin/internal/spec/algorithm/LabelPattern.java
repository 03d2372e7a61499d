package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.SettingValues;

/**
 * A name in a rule that picks points of a grid, such as {@code ga[beta=6]}. It matches each variant that has these
 * values, whatever other axes the variant has, and also where a benchmark has made an axis a single value.
 */
record LabelPattern(Map<String, String> values) {
    /** Commas between parentheses belong to a value. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=\\s*[\\w.$-]+\\s*=)(?![^()]*\\))");

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]{0,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    /** Returns nothing unless the name is the family's, with values in brackets after it. */
    static Optional<LabelPattern> parse(String name, String algorithmName) {
        String rest = name.startsWith(algorithmName)
                ? name.substring(algorithmName.length()).strip()
                : "";
        if (!rest.startsWith("[") || !rest.endsWith("]")) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        for (String pair : SEPARATOR.split(rest.substring(1, rest.length() - 1), -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || values.put(sides[0].strip(), sides[1].strip()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new LabelPattern(values));
    }

    boolean matches(AlgorithmVariant variant) {
        return values.entrySet().stream().allMatch(wanted -> has(variant, wanted.getKey(), wanted.getValue()));
    }

    private static boolean has(AlgorithmVariant variant, String setting, String wanted) {
        String onAxis = variant.axes().get(setting);
        if (onAxis != null) {
            return isSame(onAxis, wanted);
        }
        return Stream.of(variant.given(), variant.parameters())
                .map(settings -> valueAt(settings, setting))
                .anyMatch(value -> !value.isMissingNode() && isSame(SettingValues.inLabel(value), wanted));
    }

    /** An operator with no settings is stored as its name alone, which is then its {@code type}. */
    private static JsonNode valueAt(JsonNode settings, String path) {
        JsonNode value = settings;
        for (String key : path.split("\\.", -1)) {
            value = key.equals("type") && value.isTextual() ? value : value.path(key);
        }
        return value;
    }

    private static boolean isSame(String value, String wanted) {
        if (NUMBER.matcher(value).matches() && NUMBER.matcher(wanted).matches()) {
            return number(value).compareTo(number(wanted)) == 0;
        }
        return value.equals(wanted);
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace("_", ""));
    }
}
