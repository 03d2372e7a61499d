package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a schedule whose text may have a line with its makespan, and holds that figure against the schedule. */
final class MakespanCheck {
    private static final int LONGEST_TEXT = 1 << 24;

    private final TextFile file;
    private final NamedInstance shop;
    private final Function<TextFile, CheckedSchedule> reader;
    private final boolean isWhole;
    private final List<String> lines;
    private final List<MakespanLine> named;

    /** {@code reader} reads a schedule in any layout. Of a very long text, only the beginning is searched. */
    MakespanCheck(TextFile file, NamedInstance shop, Function<TextFile, CheckedSchedule> reader) {
        this.file = file;
        this.shop = shop;
        this.reader = reader;
        boolean isText = !file.bytes().isWorkbook()
                && !file.bytes().isArchiveOfArrays()
                && !file.beginning().startsWith("NUMPY", 1);
        Optional<String> whole = isText ? file.wholeIfAtMost(LONGEST_TEXT) : Optional.of("");
        isWhole = whole.isPresent();
        lines = whole.orElseGet(file::beginning).lines().toList();
        named = MakespanLine.namedIn(lines);
    }

    CheckedSchedule check() {
        List<MakespanLine> bare = isWhole ? MakespanLine.bareIn(lines, shop) : List.of();
        CheckedSchedule checked;
        try {
            checked = readWithoutNamedLines();
        } catch (InputException unreadable) {
            return readWithoutOneOf(bare, unreadable);
        }
        for (MakespanLine line : bare) {
            Optional<CheckedSchedule> rest = mayBeACount(line) ? Optional.empty() : tryWithout(line);
            boolean wasSkipped =
                    rest.filter(other -> haveTheSameStarts(other, checked)).isPresent();
            boolean wasMisread = checked.fault().isPresent()
                    && rest.filter(other -> confirms(other, line)).isPresent();
            if (wasSkipped || wasMisread) {
                return withClaims(rest.orElseThrow(), namedAnd(line));
            }
        }
        return withClaims(checked, named);
    }

    /** A reader may use such a line itself, as that of MiniZinc's output does, so the whole text is tried first. */
    private CheckedSchedule readWithoutNamedLines() {
        try {
            return reader.apply(file);
        } catch (InputException unreadable) {
            if (named.isEmpty() || !isWhole) {
                throw unreadable;
            }
            return readWithout(named);
        }
    }

    /** Of the first number and the last, the makespan is the one that leaves the sounder schedule. */
    private CheckedSchedule readWithoutOneOf(List<MakespanLine> bare, InputException unreadable) {
        List<CheckedSchedule> readings = new ArrayList<>();
        for (MakespanLine line : bare) {
            tryWithout(line)
                    .filter(rest -> !mayBeACount(line) || confirms(rest, line))
                    .ifPresent(rest -> readings.add(withClaims(rest, namedAnd(line))));
        }
        if (readings.isEmpty() && bare.size() == 1 && !mayBeACount(bare.get(0))) {
            return readWithout(namedAnd(bare.get(0))); // Fails with the error of the schedule itself.
        }
        return readings.stream()
                .min(Comparator.comparingInt(
                                (CheckedSchedule reading) -> reading.faults().size())
                        .thenComparingInt(reading -> reading.notes().size()))
                .orElseThrow(() -> unreadable);
    }

    /** A small number may as well count the jobs or the machines, or name one. */
    private boolean mayBeACount(MakespanLine line) {
        int most = Math.max(shop.instance().jobs(), shop.instance().machines());
        return line.values().allMatch(value -> value <= most);
    }

    private boolean confirms(CheckedSchedule checked, MakespanLine line) {
        return checked.fault().isEmpty() && line.values().anyMatch(value -> checked.excessOf(value, shop) == 0);
    }

    private static boolean haveTheSameStarts(CheckedSchedule one, CheckedSchedule other) {
        return one.schedule().isPresent()
                && other.schedule().isPresent()
                && Arrays.deepEquals(
                        one.schedule().get().starts(), other.schedule().get().starts());
    }

    private List<MakespanLine> namedAnd(MakespanLine line) {
        return Stream.concat(named.stream(), Stream.of(line)).toList();
    }

    private Optional<CheckedSchedule> tryWithout(MakespanLine line) {
        try {
            return Optional.of(readWithout(namedAnd(line)));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** The lines are emptied, so that the others keep their numbers. */
    private CheckedSchedule readWithout(List<MakespanLine> leftOut) {
        List<String> rest = new ArrayList<>(lines);
        leftOut.forEach(line -> rest.set(line.index(), ""));
        return reader.apply(file.withText(String.join("\n", rest) + "\n"));
    }

    /** A solver may print each makespan that it finds, so only the nearest is held against the schedule. */
    private CheckedSchedule withClaims(CheckedSchedule checked, List<MakespanLine> claims) {
        if (checked.schedule().isEmpty()) {
            return checked;
        }
        return claims.stream()
                .flatMap(line -> line.values().boxed())
                .min(Comparator.comparingDouble(value -> Math.abs(checked.excessOf(value, shop))))
                .map(nearest -> checked.withClaim(OptionalDouble.of(nearest), shop))
                .orElse(checked);
    }
}
