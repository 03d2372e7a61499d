package org.jssp.plugin.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.Benchmark;

/** The algorithms on one instance, and the tests between them, which form one family. */
public record Contest(Benchmark benchmark, List<Measured> cells, List<Pair> pairs, Set<Measured> behindTheBest) {
    public static final double SIGNIFICANCE = 0.05;
    private static final int MOST_FOR_ALL_PAIRS = 12;

    /**
     * Two algorithms, the one with the lower mean first.
     *
     * @param p two-sided, after Holm's correction
     * @param effect the chance that a run of the first beats one of the second
     */
    public record Pair(Measured better, Measured worse, double p, double effect) {
        /** Ranks and means can disagree, and then nothing is claimed. */
        public boolean isSignificant() {
            return p <= SIGNIFICANCE && effect > 0.5;
        }
    }

    /** Tests every pair; of many algorithms, only the best against each other one. */
    static Contest of(List<Measured> cells) {
        List<Measured> ranked = byMean(cells);
        List<Pair> raw = new ArrayList<>();
        for (int i = 0; i < (ranked.size() <= MOST_FOR_ALL_PAIRS ? ranked.size() : 1); i++) {
            for (Measured worse : ranked.subList(i + 1, ranked.size())) {
                RankSum test = new RankSum(worse.sample(), ranked.get(i).sample());
                raw.add(new Pair(ranked.get(i), worse, test.pTwoSided(), test.effect()));
            }
        }
        double[] adjusted = Holm.adjust(raw.stream().mapToDouble(Pair::p).toArray());
        List<Pair> pairs = IntStream.range(0, raw.size())
                .mapToObj(i -> new Pair(
                        raw.get(i).better(),
                        raw.get(i).worse(),
                        adjusted[i],
                        raw.get(i).effect()))
                .toList();
        Set<Measured> behindTheBest = pairs.stream()
                .limit(cells.size() - 1)
                .filter(Pair::isSignificant)
                .map(Pair::worse)
                .collect(Collectors.toSet());
        return new Contest(cells.get(0).cell().benchmark(), cells, pairs, behindTheBest);
    }

    private static List<Measured> byMean(List<Measured> cells) {
        return cells.stream()
                .sorted(Comparator.comparingDouble(cell -> cell.sample().mean()))
                .toList();
    }

    /** Returns the cells from the lowest mean to the highest. */
    public List<Measured> ranked() {
        return byMean(cells);
    }

    public boolean isBest(Measured cell) {
        return cell.sample().mean()
                == (pairs.isEmpty() ? cells.get(0) : pairs.get(0).better())
                        .sample()
                        .mean();
    }

    public boolean isSignificantlyBehind(Measured cell) {
        return behindTheBest.contains(cell);
    }

    public Optional<Measured> cell(String label) {
        return cells.stream().filter(cell -> cell.label().equals(label)).findFirst();
    }
}
