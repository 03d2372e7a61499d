package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads machine orders whose lines begin with the machine, as in {@code Saw: Door, Shelf}, and sequences of jobs by name. */
final class LabelledOrdersReader implements ScheduleReader {
    private static final int LONGEST_TEXT = 1 << 24;
    private static final Pattern LABELLED = Pattern.compile("\\h*([^:：#]{1,100}?)\\h*[:：]\\h*(.*)");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\h*(?:[,;\t、]|-*>|→)\\h*");

    private record Line(int number, String label, List<String> jobs) {}

    @Override
    public Optional<CheckedSchedule> read(TextFile file, Request request) {
        if (request.layout() == ScheduleLayout.STARTS
                || file.beginning().chars().noneMatch(c -> Character.isLetter(c) || c == ':')) {
            return Optional.empty();
        }
        List<String> text = file.wholeIfAtMost(LONGEST_TEXT).orElse("").lines().toList();
        return orders(text, file.origin(), request)
                .or(() -> sequence(text, file.origin(), request))
                .map(found -> found.withClaim(TextScheduleReader.claimIn(file), request.shop()));
    }

    private static List<String> namesIn(String list) {
        String bare = list.replaceAll("[\\[\\]\"']", "").strip();
        Pattern separator = BETWEEN_NAMES.matcher(bare).find() ? BETWEEN_NAMES : Pattern.compile("(?<!(?i)job)\\h+");
        return separator.splitAsStream(bare).filter(name -> !name.isEmpty()).toList();
    }

    private static Optional<CheckedSchedule> orders(List<String> text, Origin origin, Request request) {
        NamedInstance shop = request.shop();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < text.size(); i++) {
            Matcher parts = LABELLED.matcher(text.get(i));
            if (parts.matches() && namesAMachine(parts.group(1), request)) {
                lines.add(new Line(
                        i + 1,
                        parts.group(1).replaceFirst("(?i)^machine\\h+(?=\\D)", ""),
                        shop.jobNames().contains(parts.group(2)) ? List.of(parts.group(2)) : namesIn(parts.group(2))));
            }
        }
        lines.removeIf(line -> line.jobs.isEmpty());
        if (lines.isEmpty() || !request.allows(ScheduleLayout.ORDERS)) {
            return Optional.empty();
        }
        List<NamedOrders.Entry> entries = new ArrayList<>();
        lines.forEach(
                line -> line.jobs.forEach(job -> entries.add(new NamedOrders.Entry(line.number, line.label, job))));
        return Optional.of(NamedOrders.check(entries, "machine orders, each after its machine", shop, origin));
    }

    private static boolean namesAMachine(String label, Request request) {
        String word = label.replaceAll("[\\h_#]*\\d+$", "");
        boolean isNumbered = word.length() < label.length();
        boolean isBareNumber = word.isEmpty() && request.layout() == ScheduleLayout.ORDERS;
        List<String> names = request.shop().machineNames();
        return isBareNumber
                || (isNumbered && (word.equalsIgnoreCase("m") || Term.MACHINE.is(word)))
                || (!word.isEmpty()
                        && (names.contains(label) || names.contains(label.replaceFirst("(?i)^machine\\h+", ""))));
    }

    private static Optional<CheckedSchedule> sequence(List<String> text, Origin origin, Request request) {
        NamedInstance shop = request.shop();
        List<String> filled = text.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        List<String> names = filled.size() == shop.instance().operations()
                ? filled
                : filled.stream()
                        .map(LabelledOrdersReader::namesIn)
                        .flatMap(List::stream)
                        .toList();
        if (names.size() != shop.instance().operations()
                || !request.allows(ScheduleLayout.SEQUENCE)
                || names.stream().allMatch(NumberText::isPlain)) {
            return Optional.empty();
        }
        Labels jobs = Labels.matching(shop.jobNames(), Set.copyOf(names));
        if (jobs.unknownAmong(names) > 0) {
            return Optional.empty();
        }
        int[] indexes = names.stream()
                .mapToInt(name -> jobs.indexOf(name).orElseThrow())
                .toArray();
        return JobSequence.operationsOf(indexes, false, shop.instance())
                .map(operations -> JobSequence.schedule(operations, "a sequence of jobs by their names", shop, origin));
    }
}
