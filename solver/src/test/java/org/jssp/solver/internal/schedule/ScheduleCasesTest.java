package org.jssp.solver.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.file.InputException;
import org.jssp.solver.internal.file.ReadOptions;
import org.jssp.solver.internal.format.InstanceFiles;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Schedules in the ways in which people and programs write them. */
class ScheduleCasesTest {
    private static final NamedInstance SHOP =
            shop("job,machine,duration\nA,M1,3\nA,M2,2\nB,M2,4\nB,M1,1\nC,M1,2\nC,M2,5");

    private static final NamedInstance FLEXIBLE_SHOP =
            shop("job,step,machine,duration\nA,1,M1,5\nA,1,M2,7\nA,2,M2,3\nB,1,M1,6");

    private static NamedInstance shop(String text) {
        return InstanceFiles.read(TextCases.file(text), "shop", ReadOptions.NONE)
                .get(0);
    }

    private static CheckedSchedule check(String text, NamedInstance shop, ScheduleLayout layout) {
        return ScheduleFiles.check(TextCases.file(text), shop, layout, ReadOptions.NONE);
    }

    static List<TextCases.Case> cases() throws IOException {
        return TextCases.in("schedules.txt");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void tellsTheTruth(TextCases.Case given) {
        assertOutcome(given, SHOP);
    }

    static List<TextCases.Case> flexibleCases() throws IOException {
        return TextCases.in("flexible-schedules.txt");
    }

    @ParameterizedTest
    @MethodSource("flexibleCases")
    void tellsTheTruthInAFlexibleShop(TextCases.Case given) {
        assertOutcome(given, FLEXIBLE_SHOP);
    }

    private static void assertOutcome(TextCases.Case given, NamedInstance shop) {
        if (given.outcome().equals("error")) {
            assertThatThrownBy(() -> check(given.text(), shop, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(given.detail());
            return;
        }
        CheckedSchedule checked = check(given.text(), shop, null);
        if (given.outcome().equals("infeasible")) {
            assertThat(checked.fault().orElse("none")).contains(given.detail());
            return;
        }
        String[] expected = given.detail().split(" ", 2);
        assertThat(checked.fault()).isEmpty();
        assertThat(checked.schedule().orElseThrow().makespan()).isEqualTo(Integer.parseInt(expected[0]));
        assertThat(checked.layout()).contains(expected[1]);
    }

    @Test
    void asksWhereTwoReadingsAreFeasibleAndDiffer() {
        NamedInstance shop = shop("job,machine,duration\nA,Saw,1\nB,Saw,1\nC,Saw,1");
        assertThatThrownBy(() -> check("1 2 0", shop, null))
                .hasMessageContaining("'layout: orders'")
                .hasMessageContaining("'layout: starts'");
        assertThat(check("1 2 0", shop, ScheduleLayout.STARTS)
                        .schedule()
                        .orElseThrow()
                        .starts())
                .isDeepEqualTo(new int[][] {{1}, {2}, {0}});
        assertThat(check("1 2 0", shop, ScheduleLayout.ORDERS)
                        .schedule()
                        .orElseThrow()
                        .starts())
                .isDeepEqualTo(new int[][] {{2}, {0}, {1}});
    }

    @Test
    void timesAreInTheUnitOfTheInstance() {
        NamedInstance shop = shop("job;machine;duration\nA;Saw;1,5\nB;Saw;0,25");
        assertThat(check("job;step;start;end\nA;1;0,25;1,75\nB;1;0;0,25", shop, null)
                        .fault())
                .isEmpty();
        assertThat(check("0.2\n0", shop, null).fault())
                .contains("job B step 1 (0 to 0.25) and job A step 1 (0.2 to 1.7) overlap on machine Saw");
    }
}
