package org.jssp.solver.internal.io.literal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.literal.ScriptTokens.Kind;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.TextFile;

/**
 * Reads the values that are written out in a Python, MiniZinc or OPL file, and what NumPy and MiniZinc print. All other
 * statements are skipped. Nothing is executed or calculated.
 */
public final class ScriptLiterals {
    /** The name of a value that stands alone. */
    private static final String UNNAMED = "";

    private static final Pattern BEGINS_WITH_A_LIST =
            Pattern.compile("(?:\\s*+(?:#|%|//).*+){0,50}+\\s*+(?:[\\w.]++\\()?[\\[({]\\s*+[\\[({<|'\"\\d-]");
    private static final Pattern ASSIGNS_A_LIST =
            Pattern.compile("(?m)^[^=\\n#%]{0,100}[\\w\\]]\\h*=\\s*+(?:[\\w.]++\\(|[\\[({]\\s*+[\\[({<|#%/'\"\\d-])");

    /** A name with its value. A name may be given one more than once, or be that of an argument in a call. */
    public record Assignment(String name, Literal value, boolean isArgument) {}

    private final ScriptTokens tokens;
    private final Origin origin;
    private final ScriptValues values;
    private final List<Assignment> assignments = new ArrayList<>();
    private final Map<String, Double> sizes = new HashMap<>();
    private final Map<String, InputException> unreadable = new LinkedHashMap<>();

    private ScriptLiterals(String text, Origin origin) {
        tokens = new ScriptTokens(text);
        this.origin = origin;
        values = new ScriptValues(tokens, new LiteralBuilder(origin), sizes, origin);
    }

    public static boolean seemsToBeIn(TextFile file) {
        return BEGINS_WITH_A_LIST.matcher(file.beginning()).lookingAt()
                || ASSIGNS_A_LIST.matcher(file.beginning()).find();
    }

    public static ScriptLiterals of(TextFile file) {
        return new ScriptLiterals(file.whole(), file.origin()).readAll();
    }

    public List<Assignment> assignments() {
        return assignments;
    }

    /** Returns an error for each name whose list is calculated, changed later, or cut short. */
    public Map<String, InputException> unreadable() {
        return unreadable;
    }

    private ScriptLiterals readAll() {
        while (unreadable.isEmpty() && (tokens.isOneOf("[({") || isPrintedArray())) {
            assign(UNNAMED);
        }
        String lastName = "";
        while (!tokens.is(Kind.END)) {
            if (tokens.isOneOf("=") && !lastName.isEmpty()) {
                tokens.advance();
                assign(lastName);
                lastName = "";
            } else if (tokens.is(Kind.NAME)) {
                lastName = nameAtStartOfStatement();
            } else {
                lastName = "";
                tokens.advance();
            }
        }
        return this;
    }

    private boolean isPrintedArray() {
        return assignments.isEmpty() && tokens.is(Kind.NAME) && tokens.text().equals("array");
    }

    /** Skips and returns a name, and notices code that goes on to change the list of that name. */
    private String nameAtStartOfStatement() {
        String name = tokens.text();
        boolean beginsALine = tokens.beginsALine();
        int line = tokens.line();
        tokens.advance();
        if (beginsALine && tokens.isOneOf(".[+*-") && isAssignedAList(name)) {
            String problem = "this code may change " + Origin.quote(name) + ", and no code is run. ";
            unreadable.putIfAbsent(
                    name, origin.fault(line, problem + "Write out its final value, and remove the code"));
        }
        if (beginsALine && tokens.skip(":")) {
            while (!tokens.isOneOf("=;") && !tokens.beginsALine() && !tokens.is(Kind.END)) {
                tokens.advance();
            }
        }
        return name;
    }

    private boolean isAssignedAList(String name) {
        return assignments.stream().anyMatch(each -> each.name.equals(name) && each.value.depth() > 0);
    }

    private void assign(String name) {
        boolean isList = tokens.is(Kind.NAME) || tokens.isOneOf("[({<");
        try {
            Literal value = values.value(0);
            if (!tokens.isOneOf(";,)") && !tokens.beginsALine() && !tokens.is(Kind.END)) {
                throw new ScriptValues.NoLiteral();
            }
            if (value instanceof Literal.Numeral number) {
                sizes.put(name, number.value());
            }
            if (assignments.size() == 10_000) {
                throw origin.fault(tokens.line(), "the file is past the limit of 10,000 assignments");
            }
            assignments.add(new Assignment(name, value, tokens.isOneOf(",)")));
        } catch (ScriptValues.NoLiteral e) {
            String found = tokens.is(Kind.END)
                    ? "the file ends inside a list. Close it"
                    : Origin.quote(tokens.text())
                            + " is no plain number or list, and nothing is calculated. Write out the values";
            if (isList) {
                unreadable.putIfAbsent(name, origin.fault(tokens.line(), found));
            }
        }
    }
}
