package org.jssp.solver.internal.io.shop.table;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;

/** Finds the number of a step in the text of a cell. */
final class StepLabels {
    private static final Pattern AFTER_A_WORD = Pattern.compile("([\\p{L}\\h]+?)[\\h_.#:-]*(\\d{1,9})");
    private static final Pattern AFTER_THE_JOB =
            Pattern.compile("[\\p{L}\\h_(]*\\d{1,9}[\\p{L}\\h_.,-]{1,6}?(\\d{1,9})\\)?");
    private static final Pattern ORDINAL = Pattern.compile("(?i)第?(\\d{1,9})(\\.|st|nd|rd|th|º|°|道|步|工程)");

    private StepLabels() {}

    /** A step is a number, which a word for it may precede, as in OP10. "Mill 5" only names the work. */
    static OptionalInt numberIn(String cell) {
        if (NumberText.isPlain(cell)) {
            return NumberText.whole(cell);
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        Matcher word = AFTER_A_WORD.matcher(plain);
        if (word.matches() && meansStep(word.group(1))) {
            return NumberText.whole(word.group(2));
        }
        Matcher ordinal = ORDINAL.matcher(cell);
        return NumberText.whole(ordinal.matches() ? ordinal.group(1) : plain);
    }

    private static boolean meansStep(String word) {
        return word.matches("(?i)[ost]") || HeadingWord.STEP.is(word) || HeadingWord.TASK.is(word);
    }

    /** Labels such as 2.1 or J2-O1 give the job, and then the step. */
    static boolean allFollowJobNumber(List<String> cells) {
        return !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> NumberText.whole(cell).isEmpty()
                                && AFTER_THE_JOB.matcher(cell).matches());
    }

    static OptionalInt numberAfterJob(String cell) {
        Matcher label = AFTER_THE_JOB.matcher(cell);
        return label.matches() ? NumberText.whole(label.group(1)) : numberIn(cell);
    }

    static boolean areMostlyNumbered(List<String> cells) {
        long numbered =
                cells.stream().filter(cell -> numberIn(cell).isPresent()).count();
        return 2 * numbered > cells.size() || allFollowJobNumber(cells);
    }

    /** Tells whether all cells are a number after the same word, or after none. */
    static boolean areNumberedAlike(List<String> cells) {
        long words = cells.stream()
                .map(cell -> cell.replaceAll("\\d", ""))
                .distinct()
                .count();
        return words == 1
                && cells.stream().allMatch(cell -> Labels.numberIn(cell).isPresent());
    }
}
