package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.SettingValues;

/**
 * A name in a rule that picks points of a grid, such as {@code ga[beta=6]}. It matches each variant that has these
 * values, whatever other axes the variant has, and also where a benchmark has made an axis a single value.
 */
final class LabelPattern {
    /** Commas between parentheses belong to a value. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=\\s*[\\w.$-]+\\s*=)(?![^()]*\\))");

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]{0,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    private LabelPattern() {}

    /** Tells whether a variant has the values that a text such as {@code [beta=6]} lists, each at most once. */
    static boolean matches(String inBrackets, AlgorithmVariant variant) {
        if (!inBrackets.startsWith("[") || !inBrackets.endsWith("]")) {
            return false;
        }
        Set<String> settings = new HashSet<>();
        for (String pair : SEPARATOR.split(inBrackets.substring(1, inBrackets.length() - 1), -1)) {
            String[] sides = pair.split("=", 2);
            String setting = sides[0].strip();
            if (sides.length < 2 || !settings.add(setting) || !has(variant, setting, sides[1].strip())) {
                return false;
            }
        }
        return true;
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
            return new BigDecimal(value.replace("_", "")).compareTo(new BigDecimal(wanted.replace("_", ""))) == 0;
        }
        return value.equals(wanted);
    }
}
