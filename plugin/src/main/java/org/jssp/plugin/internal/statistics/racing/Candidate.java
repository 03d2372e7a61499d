package org.jssp.plugin.internal.statistics.racing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** One choice of settings, and how it has fared. */
public final class Candidate {
    private final int number;
    private final Point point;
    private final boolean isInSpace;
    private final int firstRace;
    private final int runsAtEntry;
    private final NavigableMap<Integer, Integer> makespanByPair = new TreeMap<>();
    /** The pairs whose makespan only repeats that of another on the same instance. */
    private final Set<Integer> repeatedPairs = new HashSet<>();

    /** By instance, where they are known to ignore the seed. */
    private final Map<Integer, Integer> seedFreeMakespans = new HashMap<>();

    private OptionalInt runsAtExit = OptionalInt.empty();
    private Optional<String> fault = Optional.empty();

    Candidate(int number, Point point, boolean isInSpace, int firstRace, int runsAtEntry) {
        this.number = number;
        this.point = point;
        this.isInSpace = isInSpace;
        this.firstRace = firstRace;
        this.runsAtEntry = runsAtEntry;
    }

    /** Counts from 1, which has the spec's own settings. */
    public int number() {
        return number;
    }

    public boolean hasOwnSettings() {
        return number == 1;
    }

    public Point point() {
        return point;
    }

    /** The spec's own settings may lie outside the space. Their point is then only the nearest one. */
    public boolean isInSpace() {
        return isInSpace;
    }

    public int firstRace() {
        return firstRace;
    }

    /** Returns how many runs all candidates had made when this one entered. */
    public int runsAtEntry() {
        return runsAtEntry;
    }

    /** The same for when it left. It is absent for one that lasted to the end. */
    public OptionalInt runsAtExit() {
        return runsAtExit;
    }

    public int runs() {
        return makespanByPair.size() - repeatedPairs.size();
    }

    /** Takes a makespan that ignores the seed, and that was not made for this pair. */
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

    /** Returns why it was refused, or how its first run that failed did so. */
    public Optional<String> fault() {
        return fault;
    }

    NavigableMap<Integer, Integer> makespanByPair() {
        return makespanByPair;
    }

    void fail(String reason) {
        fault = fault.or(() -> Optional.of(reason));
    }

    void leave(int runsSoFar) {
        runsAtExit = OptionalInt.of(runsSoFar);
    }
}
