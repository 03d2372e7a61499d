package org.jssp.plugin.internal.study.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.statistics.StudentEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Among settings that make no difference, a report must seldom claim a gain. */
class FalseGainsTest {
    private static final int REPORTS = 4000;

    @ParameterizedTest
    @CsvSource({
        "5, 10, normal",
        "1, 10, normal",
        "2, 2, normal",
        "20, 1, normal",
        "5, 10, skewed",
        "3, 3, tied",
        "5, 10, tied",
        "5, 10, fixed"
    })
    void atMostOneTestInTwentyClaimsAGain(int instances, int runs, String spread) {
        Random random = new Random(1);
        DoubleSupplier makespan = switch (spread) {
            case "skewed" -> () -> Math.exp(random.nextGaussian());
            case "tied" -> () -> random.nextInt(4) == 0 ? 1 : 0;
            default -> random::nextGaussian;
        };
        int claims = 0;
        for (int report = 0; report < REPORTS; report++) {
            List<double[]> gains = new ArrayList<>();
            for (int instance = 1; instance <= instances; instance++) {
                double scale = instance;
                DoubleSupplier gain = () -> {
                    double own = makespan.getAsDouble();
                    double winner = makespan.getAsDouble();
                    return scale * (own - winner);
                };
                double ofAllRuns = gain.getAsDouble();
                gains.add(DoubleStream.generate(spread.equals("fixed") ? () -> ofAllRuns : gain)
                        .limit(runs)
                        .toArray());
            }
            claims += StudentEstimate.ofMeanDifference(gains)
                            .filter(gain -> gain.interval().low() > 0)
                            .isPresent()
                    ? 1
                    : 0;
        }
        System.out.printf(
                "%d instances, %d runs, %s: %.1f%% claim a gain%n", instances, runs, spread, 100.0 * claims / REPORTS);
        assertThat(claims).isBetween(1, REPORTS / 20);
    }

    /** The runs that picked the winner nearly always flatter it, so this fails if any of them reach the test. */
    @Test
    void norDoWholeTunings(@TempDir Path folder) {
        Project project = new Project(folder);
        int flattered = 0;
        int claims = 0;
        for (int seed = 1; seed <= 60; seed++) {
            JsonNode tuned = project.tune("seed: " + seed + """

                    runs: 3
                    algorithms: {mine: {type: OWN.Salted}}
                    benchmarks: [{generate: {jobs: 2, machines: 1}}]
                    tune: {runs: 36, space: {salt: 1..1000}, test: [{generate: {jobs: 2, machines: 1, count: 2, seed: 2}}]}
                    """);
            flattered += tuned.get("gainInRaces").asDouble() > 0 ? 1 : 0;
            claims += tuned.get("gainHolds").asBoolean() ? 1 : 0;
        }
        System.out.printf("Of 60 tunings, %d gained in the races, and %d claim a gain%n", flattered, claims);
        assertThat(flattered).isGreaterThan(30);
        assertThat(claims).isLessThanOrEqualTo(3);
    }

    @Test
    void theTestOfOneInstanceIsStudentsOnPairs() {
        // Student's own data on sleep: t = 4.0621 with 9 degrees of freedom.
        StudentEstimate gain = StudentEstimate.ofMeanDifference(
                        List.of(new double[] {1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4}))
                .orElseThrow();
        assertThat(gain.interval().asText(4)).isEqualTo("0.7001 to 2.4599");
        assertThat(gain.p()).isCloseTo(0.002833, within(1e-6));
        assertThat(StudentEstimate.ofMeanDifference(List.of(new double[] {3, 3, 3})))
                .isEmpty();
    }
}
