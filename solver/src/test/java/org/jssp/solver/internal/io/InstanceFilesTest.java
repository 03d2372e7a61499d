package org.jssp.solver.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFilesTest {

    private static List<NamedInstance> readAll(String text, InstanceFormat format) {
        return InstanceFiles.read(TextCases.file(text.replace('¶', '\n')), "f", ReadOptions.of(format));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3¶0 12 1 20 2 30¶2 40 1 50 0 60",
                "My plant, 2024¶# a comment¶2 3 # size¶1 12.0 2 20 3 30 // first¶¶# second¶3 40 2 50 1 60¶Optimum: 150¶",
                "2 3¶0 12 1 20¶2 30¶2 40 1 50¶0 60¶",
                "2 3¶0 12 1 20 2 30 -1 -1 2 40¶1 50 0 60 -1 -1¶",
                "2,3,,,,¶0,12,1,20,2,30¶2,40,1,50,0,60¶",
                "2 3¶12 20 30¶40 50 60¶¶1 2 3¶3 2 1¶",
                "2 3¶Machines¶1 2 3¶3 2 1¶Times¶12 20 30¶40 50 60¶",
                "Plan;;¶;;¶Processing time (min);Note;Work Center;Job ID¶12,0;x;Saw;A¶40;;Mill;B¶;;;¶20;;Drill;A¶30;;Mill;A¶50;;Drill;B¶60;;Saw;B",
                "job\tstep\tmachine\tduration¶2\t30\ta\t60¶2\t10\tc\t40¶2\t20\tb\t50¶1\t1\ta\t12¶1\t2\tb\t20¶1\t3\tc\t30¶",
                "Order,Operation,Resource,Time¶A,Saw,1,12¶A,Drill,2,20¶A,Mill,3,30¶B,Mill,3,40¶B,Drill,2,50¶B,Saw,1,60¶"
            })
    void readsFilesAsPeopleTypeThem(String text) {
        assertThat(readAll(text, null)).extracting(NamedInstance::instance).containsExactly(ShopCasesTest.SMALL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        2 2¶0 5 1 -3¶1 2 0 4                       | f:2: the duration -3 is negative
        2 2¶0 5 1 3¶1.5 2 0 4                      | f:3: machine 1.5 is out of range
        2 2¶0 5 1 3¶1 2,5 0 4                      | f:3: '2,5' has a comma
        2 2¶0 5 1 3¶1 2 O 4                        | f:3: 'O' is not a whole number
        2 2¶0 5 1 3¶1 2 7 4                        | f:3: machine 7 is out of range
        2 2¶0 5 1 3¶2 2 0 4                        | f:3: machine 2 is out of range
        3 2¶0 5 1 3¶1 2 0 4                        | f:3: the header on line 1 gives 3 jobs
        2 2¶0 5 1 3¶1 2 0                          | f:3: job 2 has 3 numbers
        5 2¶0 5 1 3¶0 5 1 3¶0 5 1 3¶0 5 1 3¶0 5    | f:6: the file seems cut short
        1000000000 10¶0 1                          | f:1: the header claims 1000000000 jobs
        1 2¶0 2000000000 1 2000000000              | f:2: with 2000000000, the durations add up
        2 3 1.5¶1 2 1 5 1 4¶1 1 3 6                | f:2: step 1 of job 1 has machine 1 twice
        2 3 1.5¶2 1 1 5 0¶1 1 3 6                  | f:2: step 2 of job 1 has no machine
        2 3 1.5¶1 2 1 5 2 4¶1 1 9 6                | f:3: machine 9 is out of range
        2 3 1.5¶2 2 1 15 2 14 1 3¶1 1 3 16         | f:2: the line is cut off in step 2 of job 1
        2 3¶34 15 38¶2 89 19                       | f:1: this seems to be an open shop
        2 2¶1 2¶2 1¶1 2¶2 1                        | f:1: the numbers are valid both
        2 3¶12 20 30¶40 50 60¶1 2 3¶3 9 1          | f:5: machine 9 is out of range
        job,machine,cost¶1,1,5                     | f:1: the header 'job,machine,cost' has no column for the duration
        job,machine,duration¶1,1,5¶1,,5            | f:3: the row '1,,5' has no machine
        job,machine,duration¶1,1,5,5               | f:2: the row '1,1,5,5' has more cells
        job;machine;duration¶1;1;1.000             | f:2: the duration '1.000' could have
        job,machine,duration¶1,"a,5¶2,b,4          | f:2: a quote opens here
        job,step,machine,time¶1,1,a,5¶1,1,a,4      | f:3: this job has step 1 on line 2 too, with the same machine
        {"data":[¶{"job":0,"machine":1}]}          | f:2: this operation has no "operation"
        {"data":[¶{"job":0,                        | f:2: this is not valid JSON
        just words                                 | f: holds no instance
        """)
    void namesTheLineAndTheValue(String text, String message) {
        assertThatThrownBy(() -> readAll(text, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFormatSettlesAnAmbiguousFile() {
        String text = "2 2¶1 2¶2 1¶2 1¶2 1";
        assertThat(readAll(text, InstanceFormat.PAIRS).get(0).instance())
                .isEqualTo(Instance.of(new int[][] {{1, 2}, {2, 2}}, new int[][] {{2, 1}, {1, 1}}));
        assertThat(readAll(text, InstanceFormat.TAILLARD).get(0).instance())
                .isEqualTo(Instance.of(new int[][] {{2, 1}, {2, 1}}, new int[][] {{1, 2}, {2, 1}}));
    }

    @Test
    void keepsTheNamesOfJobsAndMachines() {
        NamedInstance shop = readAll("job,machine,duration¶Tür,Säge,3¶Bett,\"Mill, big\",4¶Tür,Öl,5", null)
                .get(0);
        assertThat(shop.jobNames()).containsExactly("Tür", "Bett");
        assertThat(shop.machineNames()).containsExactly("Säge", "Öl", "Mill, big");
    }

    @Test
    void aNameIsTheSameInRowsOfDifferentEncodings() throws IOException {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write(("job,duration,machine\n" + "a,1,Café\n".repeat(2000)).getBytes(UTF_8));
        mixed.write("b,1,Café".getBytes(Charset.forName("windows-1252")));
        assertThat(InstanceFiles.read(
                                new TextFile("f", () -> new ByteArrayInputStream(mixed.toByteArray())),
                                "f",
                                ReadOptions.NONE)
                        .get(0)
                        .machineNames())
                .containsExactly("Café");
    }

    @Test
    void picksOneOfManyByNameOrPlace() {
        List<NamedInstance> all = readAll("instance a¶1 1¶0 5¶Another¶1 1¶0 6¶", null);
        assertThat(InstanceFiles.select(Path.of("f"), all, "A")).isSameAs(all.get(0));
        assertThat(InstanceFiles.select(Path.of("f"), all, "2").name()).isEqualTo("f#2");
        for (String selector : List.of("0", "3", "b")) {
            assertThatThrownBy(() -> InstanceFiles.select(Path.of("f"), all, selector))
                    .hasMessageEndingWith("counted from #1: a, f#2");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 1¶|0 1 ", "job,machine,duration¶\"|x", "''|x"})
    void refusesInputWithoutEnd(String start, String repeated) {
        byte[] block = repeated.concat(" ").repeat(4096).getBytes(UTF_8);
        TextFile endless = new TextFile(
                "f",
                () -> new SequenceInputStream(Collections.enumeration(Stream.concat(
                                Stream.of(start.replace('¶', '\n').getBytes(UTF_8)),
                                Collections.nCopies(40_000, block).stream())
                        .map(ByteArrayInputStream::new)
                        .toList())));
        assertThatThrownBy(() -> InstanceFiles.read(endless, "f", ReadOptions.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit");
    }

    @Test
    void pairsThatMayBeTheOtherWayRoundGetAWarning() {
        assertThat(readAll("2 3¶2 1 2 2 1 3¶3 3 1 2 1 1", null).get(0).notes().warnings())
                .singleElement()
                .asString()
                .contains("the second numbers look like the machines");
    }

    @Test
    void aSignThatIsNoDigitStaysInAName() {
        NamedInstance shop = readAll("job,machine,duration¶1½ inch,a,1¶10² plate,a,1¶102 plate,a,1¶１０２ plate,b,1", null)
                .get(0);

        assertThat(shop.jobNames()).containsExactly("1½ inch", "10² plate", "102 plate");
        assertThat(shop.notes().warnings()).isEmpty();
    }

    @Test
    void machinesAsKeysAreStepsInTheirOrder() {
        NamedInstance shop = readAll(
                        "{\"A\": {\"Saw\": 12, \"Drill\": 20, \"Mill\": 30}, \"B\": {\"Mill\": 40, \"Drill\": 50, \"Saw\": 60}}",
                        null)
                .get(0);

        assertThat(shop.instance()).isEqualTo(ShopCasesTest.SMALL);
        assertThat(shop.notes().warnings()).singleElement().asString().contains("in the order of its keys");
    }
}
