package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.Arrays;
import org.jssp.solver.ga.Coefficients;
import org.jssp.solver.ga.Population;
import org.jssp.solver.ga.Sharing;

/**
 * Hamilton's niche counts when children replace the whole population, so that two individuals are equally far from any
 * common ancestor.
 *
 * <p>Individuals {@code 2f} and {@code 2f + 1} are siblings and have the same relatives, so the work is done once for
 * each family {@code f}. At each depth, every ancestor has a bit set of the families that descend from it. Folding the
 * sets of a family's ancestors gives the families met once and those met twice, and no loop over pairs is needed.
 */
final class GenerationalPedigree implements Sharing {
    private final int size;
    private final int families;
    private final int words;
    private final double[] shares;
    /** {@code couples[d][2f]} and {@code [2f + 1]} are the parents of family f of d generations ago. */
    private final int[][] couples;

    private int knownDepth = -1;

    /** Each family's distinct ancestors at the current depth, in a row of {@code width}. */
    private final int[] ancestors;

    private final int width;
    private final int[] ancestorCount;
    private final int[] previousAncestors;
    private final long[] descendants;
    /** For each family, the families with which it has a common ancestor at a lesser depth. */
    private final long[] settled;

    private final double[] familyCounts;

    GenerationalPedigree(int size, Coefficients coefficients) {
        this.size = size;
        families = (size + 1) / 2;
        words = (families + 63) / 64;
        shares = HamiltonSharing.sharesByHalvings(coefficients);
        couples = new int[coefficients.similarityGenerations()][2 * families];
        width = Math.min(1 << couples.length, size) + 1;
        ancestors = new int[families * width];
        ancestorCount = new int[families];
        previousAncestors = new int[width];
        descendants = new long[size * words];
        settled = new long[families * words];
        familyCounts = new double[families];
    }

    @Override
    public void nicheCounts(Population population, double[] counts) {
        recordParents(population);
        Arrays.fill(settled, 0);
        Arrays.fill(familyCounts, 0);
        for (int family = 0; family < families; family++) {
            ancestors[family * width] = 2 * family;
            ancestorCount[family] = 1;
        }
        for (int depth = 1; depth <= knownDepth && !population.shouldStop(); depth++) {
            Arrays.fill(descendants, 0);
            for (int family = 0; family < families; family++) {
                stepToParents(family, couples[depth - 1]);
            }
            for (int family = 0; family < families; family++) {
                countRelatives(family, shares[2 * depth], shares[2 * depth - 1]);
            }
        }
        for (int i = 0; i < size; i++) {
            // The family's count includes the individual as its own sibling, but its kinship with itself is 1.
            int halvings = population.mother(i) == population.father(i) ? 2 : 1;
            double sibling = shares.length == 1 ? 0 : shares[halvings];
            counts[i] = knownDepth == 0 ? 1 : familyCounts[i / 2] - sibling + 1;
        }
    }

    private void recordParents(Population population) {
        knownDepth = Math.min(knownDepth + 1, couples.length);
        if (knownDepth > 0) {
            int[] latest = couples[couples.length - 1];
            System.arraycopy(couples, 0, couples, 1, couples.length - 1);
            couples[0] = latest;
            for (int i = 0; i < size; i += 2) {
                latest[i] = population.mother(i);
                latest[i + 1] = population.father(i);
            }
        }
    }

    /** Replaces a family's ancestors by their parents, and enters the family among the descendants of each. */
    private void stepToParents(int family, int[] parents) {
        int row = family * width;
        int count = ancestorCount[family];
        for (int i = 0; i < count; i++) {
            previousAncestors[i] = ancestors[row + i];
        }
        int next = row;
        for (int i = 0; i < count; i++) {
            next = addAncestor(parents[previousAncestors[i] & ~1], family, next);
            next = addAncestor(parents[previousAncestors[i] | 1], family, next);
        }
        ancestorCount[family] = next - row;
    }

    /** Adds an ancestor at {@code next}, and returns the next free index. A repeated ancestor is overwritten. */
    private int addAncestor(int ancestor, int family, int next) {
        int word = (family >> 6) * size + ancestor;
        long known = descendants[word];
        descendants[word] = known | 1L << family;
        ancestors[next] = ancestor;
        return next + (int) (~known >>> family & 1);
    }

    private void countRelatives(int family, double shareOfOne, double shareOfTwo) {
        int from = family * width;
        int to = from + ancestorCount[family];
        int related = 0;
        int doubly = 0;
        long once = 0;
        long twice = 0;
        for (int word = 0; word < words; word++) {
            once = 0;
            twice = 0;
            for (int i = from; i < to; i++) {
                long kin = descendants[word * size + ancestors[i]];
                twice |= once & kin;
                once |= kin;
            }
            long open = ~settled[family * words + word];
            settled[family * words + word] |= once;
            once &= open;
            twice &= open;
            related += 2 * Long.bitCount(once);
            doubly += 2 * Long.bitCount(twice);
        }
        // The last family of an odd population has one child, not two.
        related -= (int) (once >>> (families - 1)) & size & 1;
        doubly -= (int) (twice >>> (families - 1)) & size & 1;
        familyCounts[family] += (related - doubly) * shareOfOne + doubly * shareOfTwo;
    }
}
