package org.jssp.solver.internal.io.shop;

import static java.util.Objects.requireNonNullElse;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/**
 * A column, key, sheet or block that no reader has used. Every reader shows its values to this class, which names the
 * part in a warning unless it is plainly a remark, or changes nothing.
 *
 * <p>Figures always count. Text counts if the heading names a {@link TimeFactor}, or if it may be a resource: two
 * operations share it that could otherwise run at once.
 */
public final class UnreadPart {
    private static final Pattern FIGURES = Pattern.compile("(?is)\\P{L}*\\d(\\P{L}*|.{0,30})|.{0,12}\\d:\\d\\d.*");
    private static final Pattern YES = Pattern.compile("(?iu)true|yes|ja|oui|s[iíì]|sim|tak|ano|да|是|[xy✓✔]");
    private static final Pattern NO = Pattern.compile("(?iu)no?|false|nein|non|nie|нет|否");
    private static final Pattern PROSE = Pattern.compile("(?s)(\\S+\\s+){3}.*|.{40,}");
    private static final Pattern DATE = Pattern.compile("\\d+[-./]\\d+[-./]\\d+.*");
    private static final int MOST_REMEMBERED = 100_000;

    /** What the part is in its file. */
    public enum Kind {
        COLUMN,
        KEY,
        SHEET,
        BLOCK
    }

    /** Where a value stands. The job and the machine are those of its row, or -1. */
    public record Place(int line, int column, int job, int machine) {
        public Place(int line, int column) {
            this(line, column, -1, -1);
        }

        boolean mayRunBeside(Place other) {
            return (job < 0 || job != other.job) && (machine < 0 || machine != other.machine);
        }
    }

    private record Value(String text, Place place) {}

    private final Kind kind;
    private final String label;
    private final Reading reading;
    private final UnreadPart whole;
    private final @Nullable TimeFactor factor;
    private final boolean isRemark;
    private final boolean holdsNames;
    private final boolean isLimit;
    private final boolean isSwitch;
    private final boolean speaksOfRemarks;
    private final Map<String, UnreadPart> innerParts = new HashMap<>();
    private final Map<String, Place> firstPlaces = new LinkedHashMap<>();
    private @Nullable String firstValue;
    private boolean varies;
    private @Nullable Value countsIfItVaries;
    private boolean isReported;

    public UnreadPart(Kind kind, String name, Reading reading) {
        this(kind, name, reading, null);
    }

    private UnreadPart(Kind kind, String label, Reading reading, @Nullable UnreadPart outer) {
        this.kind = kind;
        this.label = label;
        this.reading = reading;
        whole = outer == null ? this : outer.whole;
        TimeFactor own = TimeFactor.ofUnread(label).orElse(null);
        TimeFactor outerFactor = outer == null ? null : outer.factor;
        boolean namesAFactor = own != null && (own.isUnmistakable() || own == TimeFactor.QUANTITY);
        isRemark = (HeadingWord.isRemark(label) && (own == null || !own.isUnmistakable()))
                || (outer != null && outer.isRemark && !namesAFactor);
        factor = outerFactor == null || namesAFactor ? own : outerFactor;
        speaksOfRemarks = HeadingWord.REMARK.occursIn(label);
        isSwitch = HeadingWord.ENABLED.is(label);
        isLimit = HeadingWord.LIMIT.occursIn(label) || label.startsWith("max") || (outer != null && outer.isLimit);
        boolean namesJobsOrMachines =
                Stream.of(HeadingWord.JOB, HeadingWord.MACHINE).anyMatch(term -> term.names(label));
        holdsNames = HeadingWord.isIdentifier(label)
                || (namesJobsOrMachines && (kind == Kind.COLUMN ? !label.endsWith("s") : outer != null));
    }

    /** Tells whether a number with this label only gives the size of the shop. */
    public static boolean isSize(String label) {
        String noun = HeadingWord.counted(label);
        return noun.matches("(?i)[ijkmno]|size|ops?|m[cs]|mchs?")
                || Stream.of(HeadingWord.JOB, HeadingWord.MACHINE, HeadingWord.TASK, HeadingWord.STEP)
                        .anyMatch(term -> term.names(noun));
    }

    /** Returns a key or a column of this part. It is judged by its own label, and named together with the whole. */
    public UnreadPart inner(String innerLabel) {
        return whole.isReported || innerParts.size() > 1000
                ? this
                : innerParts.computeIfAbsent(innerLabel, unused -> new UnreadPart(kind, innerLabel, reading, this));
    }

    public boolean isRemark() {
        return isRemark;
    }

    public boolean namesAFactor() {
        return factor != null && !isRemark;
    }

    /** Tells whether no further value can change the outcome. */
    public boolean isSettled() {
        return isRemark || whole.isReported;
    }

    public void see(String value, Place place) {
        if (kind == Kind.KEY
                && whole == this
                && value.length() < 30
                && NumberText.hasLetter(value)
                && HeadingWord.RULE.occursIn(value)) {
            report(new Value(value, place));
        }
        if (isSettled()) {
            return;
        }
        firstValue = requireNonNullElse(firstValue, value);
        varies |= !value.equals(firstValue);
        if (countsIfItVaries == null && !changesNothing(value)) {
            judge(new Value(value, place));
        }
        if (countsIfItVaries != null && varies) {
            report(countsIfItVaries);
        }
    }

    private boolean changesNothing(String value) {
        double number =
                NO.matcher(value).matches() ? 0 : CellNumbers.roughly(value).orElse(Double.NaN);
        boolean isNeutral = factor == null
                ? number == 0
                : factor.isNeutral(number) || NO.matcher(value).matches();
        boolean isOn = YES.matcher(value).matches() || number == 1;
        return Row.isNothing(value)
                || (isSwitch ? isOn : isNeutral && !isLimit)
                || (factor == TimeFactor.STATUS && HeadingWord.ENABLED.is(value));
    }

    private void judge(Value value) {
        String text = value.text;
        boolean isRestriction = isLimit || isSwitch || text.endsWith(Row.NO_SAVED_VALUE);
        boolean isFigure = !holdsNames
                && (FIGURES.matcher(Origin.shortened(text)).matches()
                        || YES.matcher(text).matches());
        boolean isReleaseDate = factor == TimeFactor.RELEASE
                && kind == Kind.COLUMN
                && DATE.matcher(text).matches();
        if (isReleaseDate || (factor == TimeFactor.STATUS && whole == this)) {
            // A date or a status that all rows share sets none of them apart.
            countsIfItVaries = value;
        } else if (isFigure || isRestriction) {
            report(value);
        } else if (!speaksOfRemarks) {
            judgeWords(value);
        }
    }

    /** Words in a block, sentences, and the names of jobs and machines are remarks, unless they are of a factor. */
    private void judgeWords(Value value) {
        boolean isPlainText = kind == Kind.BLOCK
                || (holdsNames && kind != Kind.COLUMN)
                || PROSE.matcher(Origin.shortened(value.text)).matches();
        if ((factor != null && factor != TimeFactor.OTHER_TIME)
                || (kind == Kind.SHEET && !isPlainText)
                || (kind == Kind.KEY && HeadingWord.RULE.occursIn(value.text))) {
            report(value);
        } else if (!isPlainText && firstPlaces.size() < MOST_REMEMBERED) {
            Place first = firstPlaces.putIfAbsent(value.text, value.place);
            countsIfItVaries = first != null && first.mayRunBeside(value.place) ? value : null;
        }
    }

    /** Reports a column with a word that is another row's job or machine, as it may be a link or an alternative. */
    public void seeNames(NameIndex jobs, NameIndex machines) {
        firstPlaces.forEach((text, place) -> {
            boolean isAnother = jobs.hasOtherThan(place.job, text)
                    || (place.machine >= 0 && machines.hasOtherThan(place.machine, text));
            if (isAnother && !CellNumbers.isNumber(text)) {
                report(new Value(text, place));
            }
        });
    }

    /** Reports the part without a look at its values, unless it is a remark. */
    public void reportAt(Place place) {
        if (!isRemark) {
            report(new Value(label, place));
        }
    }

    private void report(Value value) {
        boolean hasOwnLabel = !label.equals(whole.label);
        String example = " holds " + quote(hasOwnLabel ? label + ": " + value.text : value.text);
        String holds = factor == null || isSwitch ? example : " seems to hold " + factor.description;
        String within = factor != null && !isSwitch && factor != whole.factor ? " under " + quote(label) : "";
        String use = switch (kind == Kind.COLUMN && factor != null ? factor : TimeFactor.OTHER_TIME) {
            case SETUP -> "To add them to the durations, set " + ReadOptions.toName(HeadingWord.SETUP, label) + ". ";
            case QUANTITY ->
                "If the durations are for one piece, set " + ReadOptions.toName(HeadingWord.QUANTITY, label) + ". ";
            default -> "";
        };
        warn(value.place, holds + within + ", and is left out. So the makespan may be that of another shop. " + use);
    }

    /** Reports the part once, unless the user ignores it. {@code doubt} goes on from its name, and ends in a space. */
    public void warn(Place place, String doubt) {
        if (!whole.isReported && !reading.options().ignores(whole.label)) {
            String lead = "the " + kind.name().toLowerCase(Locale.ROOT) + " " + quote(whole.label);
            reading.warnOfOtherShop(
                    place.line,
                    place.column,
                    lead + doubt + "To leave it out without this warning, set " + ReadOptions.toIgnore(whole.label));
        }
        whole.isReported = true;
        reading.markSimplified();
    }
}
