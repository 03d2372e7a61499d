package org.jssp.plugin.internal.statistics.racing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** One choice of settings, with its results so far. A pair is an instance with a seed; see {@link Trial}. */
public final class Candidate {
    private final int number;
    private final Point point;
    private final boolean isInSpace;

    private final int runsAtEntry;
    private final NavigableMap<Integer, Integer> makespanByPair = new TreeMap<>();
    /** The pairs that were not run, because the makespan on their instance does not depend on the seed. */
    private final Set<Integer> repeatedPairs = new HashSet<>();

    /** The makespan on each instance where it is known not to depend on the seed. */
    private final Map<Integer, Integer> seedFreeMakespans = new HashMap<>();

    private OptionalInt runsAtExit = OptionalInt.empty();
    private Optional<String> fault = Optional.empty();

    Candidate(int number, Point point, boolean isInSpace, int runsAtEntry) {
        this.number = number;
        this.point = point;
        this.isInSpace = isInSpace;

        this.runsAtEntry = runsAtEntry;
    }

    /** Returns the number in the order of entry. Candidate 1 has the spec's own settings. */
    public int number() {
        return number;
    }

    public boolean hasOwnSettings() {
        return number == 1;
    }

    public Point point() {
        return point;
    }

    /** Is false only if the spec's own settings lie outside the space. Their point is then the nearest one. */
    public boolean isInSpace() {
        return isInSpace;
    }

    /** Returns how many runs all candidates had made when this one entered. */
    public int runsAtEntry() {
        return runsAtEntry;
    }

    /** Returns how many runs all candidates had made when this one was dropped, or nothing if it never was. */
    public OptionalInt runsAtExit() {
        return runsAtExit;
    }

    public int runs() {
        return makespanByPair.size() - repeatedPairs.size();
    }

    /** Records for a pair, without a run, the makespan that its instance gives with every seed. */
    void repeat(int pair, int instance, int makespan) {
        makespanByPair.put(pair, makespan);
        repeatedPairs.add(pair);
        seedFreeMakespans.put(instance, makespan);
    }

    boolean isRepeat(int pair) {
        return repeatedPairs.contains(pair);
    }

    Map<Integer, Integer> seedFreeMakespans() {
        return seedFreeMakespans;
    }

    /** Returns why the settings were refused, or the message of the first run that failed. */
    public Optional<String> fault() {
        return fault;
    }

    NavigableMap<Integer, Integer> makespanByPair() {
        return makespanByPair;
    }

    int makespanOn(int pair) {
        return requireNonNull(makespanByPair.get(pair));
    }

    void fail(String reason) {
        fault = fault.or(() -> Optional.of(reason));
    }

    void leave(int runsSoFar) {
        runsAtExit = OptionalInt.of(runsSoFar);
    }
}
