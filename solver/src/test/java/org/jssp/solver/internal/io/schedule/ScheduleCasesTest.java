package org.jssp.solver.internal.io.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Schedules in the ways in which people and programs write them. */
class ScheduleCasesTest {
    private static final NamedInstance SHOP =
            shop("job,machine,duration\nA,M1,3\nA,M2,2\nB,M2,4\nB,M1,1\nC,M1,2\nC,M2,5");

    private static final NamedInstance FLEXIBLE_SHOP =
            shop("job,step,machine,duration\nA,1,M1,5\nA,1,M2,7\nA,2,M2,3\nB,1,M1,6");

    private static final NamedInstance UNEVEN_SHOP =
            shop("job,machine,duration\n1,2,3\n1,1,2\n1,2,1\n2,1,4\n2,3,0\n3,2,2");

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

    static List<TextCases.Case> unevenCases() throws IOException {
        return TextCases.in("uneven-schedules.txt");
    }

    @ParameterizedTest
    @MethodSource("unevenCases")
    void tellsTheTruthInAnUnevenShop(TextCases.Case given) {
        assertOutcome(given, UNEVEN_SHOP);
    }

    private static void assertOutcome(TextCases.Case given, NamedInstance shop) {
        ScheduleLayout layout = Stream.of(ScheduleLayout.values())
                .filter(value ->
                        given.title().endsWith("(layout: " + value.name().toLowerCase(Locale.ROOT) + ")"))
                .findFirst()
                .orElse(null);
        switch (given.outcome()) {
            case "error" ->
                assertThatThrownBy(() -> check(given.text(), shop, layout))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(given.detail());
            case "infeasible" ->
                assertThat(check(given.text(), shop, layout).fault().orElse("none"))
                        .contains(given.detail());
            default -> assertFeasible(check(given.text(), shop, layout), given.detail());
        }
    }

    private static void assertFeasible(CheckedSchedule checked, String detail) {
        List<String> parts = List.of(detail.split(" \\| ", -1));
        String[] expected = parts.get(0).split(" ", 2);
        assertThat(checked.fault()).isEmpty();
        assertThat(checked.schedule().orElseThrow().makespan()).isEqualTo(Integer.parseInt(expected[0]));
        assertThat(checked.layout()).contains(expected[1]);
        assertThat(checked.notes())
                .zipSatisfy(
                        parts.subList(1, parts.size()),
                        (note, text) -> assertThat(note).contains(text));
    }

    /** The same schedule in each layout of text. Each %s is a start time with a rounding error. */
    private static final List<String> LAYOUTS = List.of(
            "%s %s\n0 5\n3 6",
            "%s %s 0 5 3 6",
            "%s\n%s\n0\n5\n3\n6",
            "Job 1: %s %s\nJob 2: 0 5\nJob 3: 3 6",
            "[[%s, %s], [0, 5], [3, 6]]",
            "[%s, %s, 0, 5, 3, 6]",
            "[[%s %s]\n [0 5]\n [3 6]]",
            "s = [| %s, %s | 0, 5 | 3, 6 |];",
            "{\n\"starts\": [[%s, %s], [0, 5], [3, 6]]\n}",
            "job,step,start\nA,1,%s\nA,2,%s\nB,1,0\nB,2,5\nC,1,3\nC,2,6",
            "job step start\nA 1 %s\nA 2 %s\nB 1 0\nB 2 5\nC 1 3\nC 2 6",
            "0 2 1\n1 0 2",
            "M1: A C B\nM2: B A C",
            "0 1 2 0 1 2",
            "A B C A B C");

    static List<String> layouts() {
        return LAYOUTS;
    }

    static Stream<String> layoutsWithStarts() {
        return LAYOUTS.stream().filter(layout -> layout.contains("%s"));
    }

    @ParameterizedTest
    @MethodSource("layoutsWithStarts")
    void aRoundingErrorIsDroppedAndAFractionRefused(String layout) {
        for (String text :
                List.of(layout.formatted("1e-09", "3.99999999"), layout.formatted("-2.27e-13", "4.000000001"))) {
            for (String line : List.of("", "11.00000001\n", "Makespan: 10.99999\n")) {
                CheckedSchedule checked = check(line + text, SHOP, null);
                assertThat(checked.fault()).isEmpty();
                assertThat(checked.notes()).isEmpty();
                assertThat(checked.schedule().orElseThrow().starts()[0]).containsExactly(0, 4);
            }
        }
        assertThatThrownBy(() -> check(layout.formatted("0", "4.5"), SHOP, null))
                .hasMessageContaining("the start 4.5");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aLineWithTheMakespanIsChecked(String layout) {
        String schedule = layout.formatted("0", "4");
        List<String> lines = List.of(
                "%d",
                "%d.0",
                "Makespan: %d",
                "Cmax = %d",
                "objective %d",
                "makespan,%d",
                "# Best objective value: %d (optimal)",
                "Optimal Schedule Length: %d.0");
        for (String line : lines) {
            for (String text : List.of(line + "\n" + schedule, schedule + "\n\n" + line + "\n")) {
                CheckedSchedule right = check(text.formatted(11), SHOP, null);
                assertThat(right.faults()).as(text).isEmpty();
                assertThat(right.notes()).as(text).isEmpty();
                assertThat(check(text.formatted(10), SHOP, null).faults())
                        .as(text)
                        .containsExactly("the file gives its makespan as 10, but the last operation ends at 11");
                assertThat(check(text.formatted(12), SHOP, null).notes())
                        .as(text)
                        .containsExactly("the file gives its makespan as 12, but the last operation ends at 11");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Best known makespan: 9/0 4/0 5/3 6
        objective 14/objective 11/0 4/0 5/3 6
        3/M1: A C B/M2: B A C
        {"starts": [0, 4, 0, 5, 3, 6], "weights": {/"objective": 1/}}
        """)
    void otherFiguresAreNotTheMakespan(String text) {
        CheckedSchedule checked = check(text.replace('/', '\n'), SHOP, null);
        assertThat(checked.faults()).isEmpty();
        assertThat(checked.notes()).isEmpty();
    }

    @Test
    void anErrorBelowTheMakespanKeepsItsLine() {
        assertThatThrownBy(() -> check("11\n0 4\n0 5.5\n3 6", SHOP, null)).hasMessageContaining("f:3: the start 5.5");
    }

    @Test
    void listsEveryUntrueStatementOfATableAndThenTheBrokenRules() {
        NamedInstance shop = shop("job,machine,duration\nA,M1,3\nA,M2,2\nB,M1,4");
        String table = "job,step,machine,start,end,duration\nA,1,M2,0,4,5\nA,2,M2,3,5,2\nB,1,M1,2,7,4\nmakespan,1";
        assertThat(check(table, shop, null).faults())
                .containsExactly(
                        "on line 2, job A step 1 is on machine M2, but the instance puts it on M1",
                        "on line 2, job A step 1 takes 5, but its duration is 3",
                        "on line 2, job A step 1 ends at 4, but from 0 its duration of 3 lasts until 3",
                        "on line 4, job B step 1 ends at 7, but from 2 its duration of 4 lasts until 6",
                        "job A step 1 (0 to 3) and job B step 1 (2 to 6) overlap on machine M1",
                        "the file gives its makespan as 1, but the last operation ends at 6");
    }

    @Test
    void listsEveryUntrueEntryOfFurtherListsEvenPastAnUnreadableOne() {
        NamedInstance shop = shop("job,machine,duration\nA,M1,3\nA,M2,2\nB,M1,4");
        String lists = """
                {"starts": [0, 3, 3], "ends": [4, null, 8], "durations": [3, 1, 4], "machines": ["M1", "M2", "M2"]}
                """;
        assertThat(check(lists, shop, null).faults())
                .containsExactly(
                        "job A step 1 ends at 4, but its duration lasts until 3",
                        "job B step 1 ends at 8, but its duration lasts until 7",
                        "job A step 2 takes 1, but its duration is 2",
                        "job B step 1 is on machine M2, but the instance puts it on M1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        job,step,machine,start/A,1,M1,0/A,2,M1,5/B,1,M2,0
        {"starts": [0, 5, 0], "machines": ["M1", "M1", "M2"]}
        0 1/2
        """)
    void listsEveryOperationOnAMachineThatCannotDoIt(String text) {
        assertThat(check(text.replace('/', '\n'), FLEXIBLE_SHOP, null).faults())
                .zipSatisfy(
                        List.of("job A step 2 is on machine M1, which", "job B step 1 is on machine M2, which"),
                        (fault, part) -> assertThat(fault).contains(part));
    }

    @Test
    void listsEachSeparateCycle() {
        NamedInstance shop = shop("job,machine,duration\nA,1,1\nA,2,1\nB,2,1\nB,1,1\nC,3,1\nC,4,1\nD,4,1\nD,3,1");
        assertThat(check("M1: B A\nM2: A B\nM3: D C\nM4: C D", shop, null).faults())
                .zipSatisfy(
                        List.of("other: job A step 1 waits", "other: job C step 1 waits"),
                        (fault, part) -> assertThat(fault).contains(part));
    }

    @Test
    void listsNoMoreThanTenThousandFaults() {
        NamedInstance shop = NamedInstance.numbered("shop", new int[6000][1], new int[6000][1]);
        String ones = "[" + "1, ".repeat(5999) + "1]";
        String lists =
                "{\"starts\": %1$s, \"durations\": %1$s, \"ends\": %2$s}".formatted(ones, ones.replace('1', '2'));
        assertThat(check(lists, shop, null).faults())
                .hasSize(10_001)
                .endsWith("there are further faults, past the 10,000 that are listed");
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

    @ParameterizedTest
    @CsvSource({"1 2/1 2/3 3, true", "1 2/1 2/3 4, false"})
    void smallStartTimesThatFailMayBeASlipInOrders(String rows, boolean isNoted) {
        CheckedSchedule checked = check(rows.replace('/', '\n'), SHOP, null);
        assertThat(checked.fault()).isPresent();
        assertThat(checked.notes()).hasSize(isNoted ? 1 : 0);
        assertThat(check(rows.replace('/', '\n'), SHOP, ScheduleLayout.STARTS).notes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 20, 20 10, by their names",
        "0, 1, 1 0, from 0",
        "0, 1, 2 1, from 1",
        "1, 2, 1 0, from 0",
        "2, 1, 1 2, from 1",
        "1, 5, 4 0, from 0",
        "0, 5, 6 1, from 1"
    })
    void numbersStandForTheJobsThatBearThem(int shortJob, int longJob, String order, String numbering) {
        NamedInstance shop = shop("job,machine,duration\n" + shortJob + ",1,5\n" + longJob + ",1,7");
        CheckedSchedule checked = check(order, shop, ScheduleLayout.SEQUENCE);
        assertThat(checked.layout()).endsWith("jobs " + numbering);
        assertThat(checked.schedule().orElseThrow().start(shop.jobNames().indexOf("" + shortJob), 0))
                .isEqualTo(7);
    }

    @Test
    void rowsOfOrdersGoByTheNumbersOfTheMachinesAndNeedSome() {
        String shop = "job,machine,duration\nA,%1$s,3\nA,%2$s,2\nB,%1$s,4";
        assertThat(check("2 1\n1", shop(shop.formatted("M9", "M10")), ScheduleLayout.ORDERS)
                        .schedule()
                        .orElseThrow()
                        .makespan())
                .isEqualTo(9);
        assertThatThrownBy(() -> check("2 1\n1", shop(shop.formatted("Drill", "Saw")), ScheduleLayout.ORDERS))
                .hasMessageContaining("Begin each row with its machine, as in 'Drill: 1 2 3'");
    }

    @Test
    void aFlexibleShopsOrdersMayHaveARowForAMachineThatNoOperationCanUse() {
        NamedInstance shop = shop("job,step,machine,duration\nA,1,1,5\nA,1,3,7\nB,1,1,6");
        assertThat(check("[[1], [], [0]]", shop, null).schedule().orElseThrow().makespan())
                .isEqualTo(7);
        assertThat(check("[[1], [0], []]", shop, null).fault().orElseThrow())
                .contains("job A step 1 is on machine of row 2, which cannot do it");
    }

    @ParameterizedTest
    @CsvSource({"12, after job 1 step 1", "14, ; and 2 more"})
    void aLongCycleIsCutShort(int jobs, String end) {
        StringBuilder shop = new StringBuilder("job,machine,duration\n");
        StringBuilder orders = new StringBuilder();
        for (int job = 1; job <= jobs; job++) {
            int next = job % jobs + 1;
            shop.append("%1$d,%1$d,1\n%1$d,%2$d,1\n".formatted(job, next));
            orders.append("M%d: %d %d\n".formatted(next, job, next));
        }
        assertThat(check(orders.toString(), shop(shop.toString()), null).fault().orElseThrow())
                .endsWith(end);
    }

    @Test
    void aTableOfFarTooManyRowsIsRefusedEarly() {
        assertThatThrownBy(() -> check("job,step,start\n" + "A,1,0\n".repeat(200), SHOP, null))
                .hasMessageContainingAll("f:115", "far more rows than the instance's 6 operations");
    }

    @Test
    void aFileIsReadInTheEncodingThatIsGivenForItsShop() {
        NamedInstance shop = shop("job,machine,duration\nТ,Saw,1\nБ,Saw,2");
        Charset encoding = Charset.forName("KOI8-R");
        ReadOptions options = new ReadOptions(null, Map.of(), List.of(), encoding, null, null);
        TextFile file = TextCases.file("job,start\nБ,0\nТ,2".getBytes(encoding));
        assertThat(ScheduleFiles.check(file, shop, null, options)
                        .schedule()
                        .orElseThrow()
                        .start(0, 0))
                .isEqualTo(2);
    }

    @Test
    void decimalCommasAmongBareNumbersAreRefusedWithTheirFix() {
        NamedInstance decimal = shop("job;machine;duration\nA;Saw;1,5\nA;Drill;1\nB;Drill;0,25\nB;Saw;1");
        assertThatThrownBy(() -> check("0,5 2\n0 3", decimal, null))
                .hasMessageContainingAll("f:1: '0,5'", "Write decimals with a point");
    }

    @ParameterizedTest
    @CsvSource({"Saw: B/Drill: A", "Saw: A B/Drill: A", "Saw: B A/Drill: A", "A B A"})
    void aStepThatTakesNoTimeNeitherWaitsForItsMachineNorHoldsIt(String orders) {
        NamedInstance shop = shop("job,machine,duration\nA,Saw,0\nA,Drill,2\nB,Saw,3");
        assertThat(check(orders.replace('/', '\n'), shop, null)
                        .schedule()
                        .orElseThrow()
                        .starts())
                .isDeepEqualTo(new int[][] {{0, 0}, {0}});
    }

    @Test
    void visitsThatStartTogetherGoByTheirLength() {
        NamedInstance shop = shop("job,step,machine,duration\nA,1,Saw,0\nA,2,Saw,3");
        assertThat(check("job,machine,start,end\nA,Saw,0,3\nA,Saw,0,0", shop, null)
                        .fault())
                .isEmpty();
        assertThat(check("job,machine,start,duration\nA,Saw,0,3\nA,Saw,0,0", shop, null)
                        .fault())
                .isEmpty();
    }

    @Test
    void startTimesMayHaveAColumnForEachMachine() {
        CheckedSchedule checked = check("4 0\n8 4", shop("2 2\n1 4 0 3\n1 4 0 2\n"), null);

        assertThat(checked.layout()).endsWith("a column for each machine");
        assertThat(checked.schedule().orElseThrow().starts()).isDeepEqualTo(new int[][] {{0, 4}, {4, 8}});
    }
}
