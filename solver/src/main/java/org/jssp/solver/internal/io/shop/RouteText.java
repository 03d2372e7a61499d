package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a route as people type it, such as {@code M1[8] -> M2[5]} or {@code (0, 8), (1, 5)}. */
public final class RouteText {
    private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)*+(?:\\h?\\p{L}{1,8}\\.?)?)";
    private static final String NAME = "([^\\[\\](){}（）:：=>→⇒;,，、\\v]{1,100}?)";
    private static final String ARROW = "-*>|=>|[→⇒⟶➔]";
    private static final Pattern BETWEEN = Pattern.compile("(?:[\\s\\h,;，、；/–—-]|" + ARROW + ")*+");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\h*(?:" + ARROW + "|[;，、；\\v])\\h*|\\h*,\\h+");
    private static final String AT_END = "(?=\\h*(?:$|[\\v,;，、；–—-]|" + ARROW + "))";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("[(\\[<（]\\h*['\"]?" + NAME + "['\"]?\\h*[,;，]\\h*" + NUMBER + "\\h*[)\\]>）]"),
            Pattern.compile(NAME + "\\h*[(\\[{（]\\h*" + NUMBER + "\\h*[)\\]}）]"),
            Pattern.compile(NAME + "\\h*[:：=]\\h*(-?\\d+(?:\\.\\d+|,\\d+(?![\\d\\h]*[:：=]))?(?:\\h?\\p{L}{1,8}" + AT_END
                    + ")?)"),
            Pattern.compile(NAME + "[\\h/]+(\\d+(?:\\.\\d+)?(?:\\h?(?:min|h|s))?)" + AT_END));

    /** The last form, a name and a number with a space between, could also be a machine such as "Saw 2". */
    private static final int UNMISTAKABLE_FORMS = 3;

    public record Step(String machine, String duration) {}

    private RouteText() {}

    /** Returns nothing unless the whole text is steps with their durations. */
    public static Optional<List<Step>> parse(String text) {
        return parse(text, FORMS);
    }

    public static boolean isUnmistakable(String text) {
        return parse(text, FORMS.subList(0, UNMISTAKABLE_FORMS)).isPresent();
    }

    private static Optional<List<Step>> parse(String text, List<Pattern> forms) {
        String route = text.strip().replaceFirst("(?s)^\\[\\s*([(\\[].*[)\\]])[\\s,]*][\\s,;]*$", "$1");
        List<Step> steps = new ArrayList<>();
        Matcher between = BETWEEN.matcher(route);
        for (int at = 0; at < route.length(); at = between.end()) {
            Matcher step = firstMatch(forms, route, at);
            if (step == null) {
                return Optional.empty();
            }
            steps.add(new Step(step.group(1).strip(), step.group(2)));
            between.region(step.end(), route.length()).lookingAt();
        }
        return steps.isEmpty() || steps.stream().anyMatch(step -> step.machine.isEmpty())
                ? Optional.empty()
                : Optional.of(steps);
    }

    private static @Nullable Matcher firstMatch(List<Pattern> forms, String route, int at) {
        for (Pattern form : forms) {
            Matcher matcher = form.matcher(route).region(at, route.length());
            if (matcher.lookingAt()) {
                return matcher;
            }
        }
        return null;
    }

    /** Splits a list of machines, or of durations: at arrows or semicolons, or else at commas, dashes or spaces. */
    public static List<String> items(String text) {
        String list = text.replaceAll("^[\\[(]|[\\])]$", "").strip();
        for (Pattern separator : List.of(BETWEEN_ITEMS, Pattern.compile(","), Pattern.compile("\\h*[–—-]\\h*"))) {
            if (separator.matcher(list).find()) {
                return List.of(separator.split(list));
            }
        }
        return list.matches("(\\p{L}{0,3}[\\d.]+\\h+)++\\p{L}{0,3}[\\d.]+")
                ? List.of(list.split("\\h+", -1))
                : List.of(list);
    }

    public static String objection(String text) {
        return quote(text) + " is no route. Write each machine with its duration, as in M1[8] -> M2[5] or M1|M2[8]";
    }
}
