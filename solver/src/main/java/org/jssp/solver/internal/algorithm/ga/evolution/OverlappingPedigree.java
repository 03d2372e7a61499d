package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.Arrays;
import org.jssp.solver.ga.Coefficients;
import org.jssp.solver.ga.Population;
import org.jssp.solver.ga.Sharing;

/**
 * Hamilton's niche counts when parents live beside their children: equation 3 in its general form. An individual is
 * its own ancestor at distance 0, which makes a parent's kinship 1/2 and a grandparent's 1/4.
 *
 * <p>Each individual carries its ancestors, each with its least distance. Each ancestor has, for each distance, a bit
 * set of the living that descend from it, and these are folded by the sum of the two distances.
 */
final class OverlappingPedigree implements Sharing {
    /** The ancestors of a whole population: those of individual i lie from {@code start[i]} to {@code start[i + 1]}. */
    private static final class Lineages {
        final int[] start;
        int[] ancestor = new int[16];
        int[] distance = new int[16];

        Lineages(int size) {
            start = new int[size + 1];
        }
    }

    private final int size;
    private final int depth;
    private final int words;
    private final double[] shares;
    private final long[] once;
    private final long[] twice;
    private Lineages present;
    private Lineages past;
    /** Ancestors are numbered afresh after each replacement, so that the forgotten ones take no room. */
    private int ancestors;

    private int[] newNumber = new int[0];
    private int[] lastEntry = new int[0];
    private long[] descendants = new long[0];

    OverlappingPedigree(int size, Coefficients coefficients) {
        this.size = size;
        depth = coefficients.similarityGenerations();
        words = (size + 63) / 64;
        shares = HamiltonSharing.sharesByHalvings(coefficients);
        once = new long[shares.length];
        twice = new long[shares.length];
        present = new Lineages(size);
        past = new Lineages(size);
    }

    @Override
    public void nicheCounts(Population population, double[] counts) {
        inherit(population);
        indexDescendants();
        for (int i = 0; i < size && !population.shouldStop(); i++) {
            counts[i] = 0;
            for (int word = 0; word < words; word++) {
                counts[i] += relatives(i, word);
            }
        }
    }

    private void inherit(Population population) {
        Lineages spare = past;
        past = present;
        present = spare;
        if (newNumber.length < ancestors + size) {
            newNumber = new int[2 * (ancestors + size)];
            lastEntry = new int[newNumber.length];
        }
        Arrays.fill(newNumber, -1);
        Arrays.fill(lastEntry, -1);
        ancestors = 0;
        for (int i = 0; i < size; i++) {
            present.start[i + 1] = present.start[i];
            if (population.formerIndex(i) >= 0) {
                copy(population.formerIndex(i), i, 0);
            } else {
                add(i, ancestors++, 0);
                if (population.mother(i) >= 0) {
                    copy(population.mother(i), i, 1);
                    copy(population.father(i), i, 1);
                }
            }
        }
    }

    private void copy(int from, int to, int further) {
        for (int entry = past.start[from]; entry < past.start[from + 1]; entry++) {
            if (past.distance[entry] + further <= depth) {
                int old = past.ancestor[entry];
                if (newNumber[old] < 0) {
                    newNumber[old] = ancestors++;
                }
                add(to, newNumber[old], past.distance[entry] + further);
            }
        }
    }

    private void add(int individual, int ancestor, int distance) {
        int entry = lastEntry[ancestor];
        if (entry >= present.start[individual]) {
            present.distance[entry] = Math.min(present.distance[entry], distance);
            return;
        }
        entry = present.start[individual + 1]++;
        if (entry == present.ancestor.length) {
            present.ancestor = Arrays.copyOf(present.ancestor, 2 * entry);
            present.distance = Arrays.copyOf(present.distance, 2 * entry);
        }
        present.ancestor[entry] = ancestor;
        present.distance[entry] = distance;
        lastEntry[ancestor] = entry;
    }

    private void indexDescendants() {
        int needed = Math.multiplyExact(ancestors, (depth + 1) * words);
        if (descendants.length < needed) {
            descendants = new long[needed + needed / 4];
        }
        Arrays.fill(descendants, 0, needed, 0);
        for (int i = 0; i < size; i++) {
            for (int entry = present.start[i]; entry < present.start[i + 1]; entry++) {
                descendants[row(present.ancestor[entry], i >> 6) + present.distance[entry]] |= 1L << i;
            }
        }
    }

    private int row(int ancestor, int word) {
        return (ancestor * words + word) * (depth + 1);
    }

    /** Returns the shares that an individual has with the 64 individuals of one word. */
    private double relatives(int individual, int word) {
        for (int entry = present.start[individual]; entry < present.start[individual + 1]; entry++) {
            int row = row(present.ancestor[entry], word);
            int mine = present.distance[entry];
            for (int theirs = 0; theirs <= depth; theirs++) {
                long kin = descendants[row + theirs];
                twice[mine + theirs] |= once[mine + theirs] & kin;
                once[mine + theirs] |= kin;
            }
        }
        double sum = 0;
        long settled = 0;
        for (int n = 0; n < once.length; n++) {
            sum += Long.bitCount(once[n] & ~twice[n] & ~settled) * shares[n];
            sum += Long.bitCount(twice[n] & ~settled) * shares[Math.max(n - 1, 0)];
            settled |= once[n];
            once[n] = 0;
            twice[n] = 0;
        }
        return sum;
    }
}
