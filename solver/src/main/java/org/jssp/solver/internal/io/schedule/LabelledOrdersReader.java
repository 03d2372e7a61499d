package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads machine orders with labels, as in {@code Saw: Door, Shelf}, and sequences of jobs by name. */
record LabelledOrdersReader(TextFile file, ScheduleRequest request) {
    private static final int LONGEST_TEXT = 1 << 24;
    private static final Pattern LABELLED = Pattern.compile("\\h*([^:：#]{1,100}?)\\h*[:：]\\h*(.*)");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\h*(?:[,;\t、]|-*>|→)\\h*");

    Optional<CheckedSchedule> read() {
        if (request.layout() == ScheduleLayout.STARTS
                || file.beginning().chars().noneMatch(c -> Character.isLetter(c) || c == ':')) {
            return Optional.empty();
        }
        List<String> text = file.wholeIfAtMost(LONGEST_TEXT).orElse("").lines().toList();
        return orders(text).or(() -> sequence(text));
    }

    private static List<String> namesIn(String list) {
        String bare = list.replaceAll("[\\[\\]\"']", "").strip();
        Pattern separator = BETWEEN_NAMES.matcher(bare).find() ? BETWEEN_NAMES : Pattern.compile("(?<!(?i)job)\\h+");
        return separator.splitAsStream(bare).filter(name -> !name.isEmpty()).toList();
    }

    private Optional<CheckedSchedule> orders(List<String> text) {
        NamedInstance shop = request.shop();
        List<MachineOrders.Order> entries = new ArrayList<>();
        for (int i = 0; i < text.size(); i++) {
            Matcher parts = LABELLED.matcher(text.get(i));
            if (parts.matches() && namesAMachine(parts.group(1))) {
                String machine = parts.group(1).replaceFirst("(?i)^machine\\h+(?=\\D)", "");
                String jobs = parts.group(2);
                entries.add(new MachineOrders.Order(
                        i + 1, machine, shop.jobNames().contains(jobs) ? List.of(jobs) : namesIn(jobs)));
            }
        }
        entries.removeIf(order -> order.entries().isEmpty());
        if (entries.isEmpty() || !request.allows(ScheduleLayout.ORDERS)) {
            return Optional.empty();
        }
        return Optional.of(new MachineOrders(shop, file.origin())
                .ofNamedMachines(entries, "machine orders, each after its machine"));
    }

    private boolean namesAMachine(String label) {
        String word = label.replaceAll("[\\h_#]*\\d+$", "");
        boolean isNumbered = word.length() < label.length();
        boolean isBareNumber = word.isEmpty() && request.layout() == ScheduleLayout.ORDERS;
        List<String> names = request.shop().machineNames();
        return isBareNumber
                || (isNumbered && (word.equalsIgnoreCase("m") || HeadingWord.MACHINE.is(word)))
                || (!word.isEmpty()
                        && (names.contains(label) || names.contains(label.replaceFirst("(?i)^machine\\h+", ""))));
    }

    private Optional<CheckedSchedule> sequence(List<String> text) {
        NamedInstance shop = request.shop();
        List<String> filled = text.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        List<String> names = filled.size() == shop.instance().operations()
                ? filled
                : filled.stream().flatMap(line -> namesIn(line).stream()).toList();
        boolean mayBeNames = request.allows(ScheduleLayout.SEQUENCE)
                && !names.stream().allMatch(name -> NumberText.decimal(name).isPresent());
        return mayBeNames ? new MachineOrders(shop, file.origin()).ofSequence(names) : Optional.empty();
    }
}
