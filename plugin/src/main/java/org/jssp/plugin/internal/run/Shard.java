package org.jssp.plugin.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.support.JsspException;

/** One of several shares of an experiment's runs, counted from 1. */
public record Shard(int number, int count) {
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6}) */ *(\\d{1,6})").matcher(text.strip());
        int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (number < 1 || number > Integer.parseInt(parts.group(2))) {
            throw new JsspException("The shard is '" + text + "', but must be K/N with K from 1 to N, such as 2/8.");
        }
        return new Shard(number, Integer.parseInt(parts.group(2)));
    }

    /** Splits runs into shares of about equal cost: each run, the longest first, joins the lightest share. */
    public static List<List<RunTask>> split(List<RunTask> tasks, int count) {
        List<List<RunTask>> shares = new ArrayList<>();
        double[] costs = new double[count];
        Comparator<Integer> byCost = Comparator.comparingDouble(share -> costs[share]);
        PriorityQueue<Integer> lightest = new PriorityQueue<>(byCost.thenComparing(Comparator.naturalOrder()));
        for (int share = 0; share < count; share++) {
            shares.add(new ArrayList<>());
            lightest.add(share);
        }
        for (RunTask task : tasks.stream().sorted(RunTask.LONGEST_FIRST).toList()) {
            int share = lightest.remove();
            shares.get(share).add(task);
            costs[share] += task.cost();
            lightest.add(share);
        }
        return shares;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
