package org.jssp.solver.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.BinaryFiles;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Workbooks and NumPy arrays. */
class BinaryFilesTest {
    private static final String TABLE =
            "job,machine,duration\nA,Saw,12\nA,Drill,20\nA,Mill,30\nB,Mill,40\nB,Drill,50\nB,Saw,60";

    private static NamedInstance read(byte[] bytes, String sheet) {
        return InstanceFiles.read(
                        TextCases.file(bytes), "f", new ReadOptions(null, Map.of(), List.of(), null, sheet, null))
                .get(0);
    }

    @Test
    void ofSeveralTablesTheUserChoosesOne() {
        byte[] book = BinaryFiles.workbook("May", "job,machine,duration\nA,Saw,1", "June", TABLE);
        assertThatThrownBy(() -> read(book, null))
                .hasMessage("f: the sheets 'May', 'June' each hold a shop. Choose one, as with 'sheet: May'");
        assertThat(read(book, "june").instance()).isEqualTo(ShopCasesTest.SMALL);
        assertThatThrownBy(() -> read(book, "July")).hasMessageEndingWith("Its sheets are 'May', 'June'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "soon|the duration 'soon' is not a number",
                "-4|the duration -4 is negative",
                "=C2*2|the duration '=C2*2' is a formula with no saved value"
            })
    void anErrorNamesTheSheetAndTheCell(String cell, String message) {
        assertThatThrownBy(() -> read(BinaryFiles.workbook("Plan", TABLE.replace("40", cell)), null))
                .hasMessageStartingWith("f: sheet 'Plan', cell C5: " + message);
    }

    @Test
    void aStoredNumberHasNoThousandsMarkAndNoBinaryNoise() {
        byte[] book = BinaryFiles.workbook(
                "Plan", "job,machine,duration\nA,Saw,1.125\nA,Mill,0.30000000000000004\nB,Saw,400");
        assertThat(TextCases.durationsOf(read(book, null))).isEqualTo("1.125 0.3 400");
    }

    @Test
    void aSheetThatBearsOnTimeIsNotPassedOver() {
        NamedInstance shop = read(BinaryFiles.workbook("Routing", TABLE, "Orders", "Job,Quantity\nA,4\nB,1"), null);
        assertThat(shop.notes().warnings()).singleElement().asString().contains("'Orders' seems to hold a quantity");
    }

    static Stream<Arguments> pairsOfSheets() {
        return Stream.of(
                arguments("Times", "12,20,30\n40,50,60", "Machines", "1,2,3\n3,2,1"),
                arguments("Sheet1", "0,1,2\n2,1,0", "Sheet2", "12,20,30\n40,50,60"),
                arguments(
                        "Routes",
                        "Job,Op 1,Op 2,Op 3\nA,Saw,Drill,Mill\nB,Mill,Drill,Saw",
                        "Times",
                        "Job,Op 1,Op 2,Op 3\nB,40,50,60\nA,12,20,30"),
                arguments(
                        "Routes",
                        "Job,Op 1,Op 2,Op 3\nA,Saw,Drill,Mill\nB,Mill,Drill,Saw",
                        "Times",
                        "Job,Saw,Drill,Mill\nA,12,20,30\nB,60,50,40"),
                arguments("Reihenfolge", ",1,2,3\n1,1,2,3\n2,3,2,1", "Zeiten", ",1,2,3\n1,12,20,30\n2,40,50,60"),
                arguments(
                        "Machines", ",J1,J2\nO1,1,3\nO2,2,2\nO3,3,1", "Times", ",J1,J2\nO1,12,40\nO2,20,50\nO3,30,60"));
    }

    @ParameterizedTest
    @MethodSource("pairsOfSheets")
    void readsRoutesAndTimesFromTwoSheets(String name, String text, String otherName, String otherText) {
        assertThat(read(BinaryFiles.workbook(name, text, otherName, otherText), null)
                        .instance())
                .isEqualTo(ShopCasesTest.SMALL);
    }

    @Test
    void anArrayHoldsManyInstances() {
        byte[] array = BinaryFiles.numPy("<i8", "2, 2, 1, 3", 10, 20, 30, 1, 2, 3, 40, 50, 60, 3, 1, 2);
        assertThat(InstanceFiles.read(TextCases.file(array), "f", ReadOptions.NONE))
                .extracting(NamedInstance::name, TextCases::durationsOf)
                .containsExactly(tuple("f#1", "10 20 30"), tuple("f#2", "40 50 60"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|O; 2, 2, 2; never unpickled",
                "<c8; 2; no plain numbers",
                "<i8; 99999999999, 2, 99999999999, 9; past the limit",
                "<i8; 2, 5, 5; cut short"
            })
    void refusesAnArrayThatIsNoShop(String type, String shape, String message) {
        assertThatThrownBy(() -> read(BinaryFiles.numPy(type, shape, 1, 2), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneWordAmongNumberedMachinesIsAnError() {
        byte[] book = BinaryFiles.workbook(
                "Machines", ",O1,O2,O3\nA,about 1,2,3\nB,3,2,1", "Times", ",O1,O2,O3\nA,12,20,30\nB,40,50,60");
        assertThatThrownBy(() -> read(book, null)).hasMessageContaining("cell B2: the value 'about 1' is not a number");
    }

    @Test
    void readsHalfPrecisionAndNamesRecords() {
        // 12, 20, 1.5 and 1, 2, 3 as 16-bit numbers.
        ByteBuffer halves = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x4A00, 0x4D00, 0x3E00, 0x3C00, 0x4000, 0x4200).forEach(bits -> halves.putShort((short) bits));
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        array.writeBytes(BinaryFiles.numPy("<f2", "2, 1, 3"));
        array.writeBytes(halves.array());
        byte[] records = new String(BinaryFiles.numPy("12345678", "1,"), StandardCharsets.ISO_8859_1)
                .replace("'12345678'", "[('a', 1)]")
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThat(TextCases.durationsOf(read(array.toByteArray(), null))).isEqualTo("12 20 1.5");
        assertThatThrownBy(() -> read(records, null)).hasMessageContaining("records with named fields");
    }

    @Test
    void anArchiveMayHoldManyInstances() {
        byte[] archive = BinaryFiles.zip(Map.of(
                "times.npy",
                BinaryFiles.numPy("<i8", "2, 1, 2", 10, 20, 30, 40),
                "machines.npy",
                BinaryFiles.numPy("<i8", "2, 1, 2", 0, 1, 1, 0)));

        assertThat(InstanceFiles.read(TextCases.file(archive), "f", ReadOptions.NONE))
                .extracting(TextCases::durationsOf)
                .containsExactly("10 20", "30 40");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sheet2|M1,M2¶4,7|true",
                "Distances|,Saw,Mill¶Saw,0,4¶Mill,4,0|true",
                "Zmiany|Od,Do¶6:00,14:00|true",
                "Machines|Machine,Count¶Saw,2|true",
                "Crew|Name,Machine¶Ann,Saw|true",
                "Ketjut|Job,Odottaa¶A,B|true",
                "Rules|Saw is down from 100 to 200|true",
                "Info|Author,Ann¶Week,12|false",
                "Machines|Machine,Description¶Saw,Band saw¶Mill,Old|false",
                "Machines|Machine,Count¶Saw,1¶Mill,1|false",
                "Orders|Job,Customer,Due date¶A,Acme,90|false",
                "Sheet3|Ask the foreman first|false"
            })
    void aFurtherSheetIsNamedUnlessItChangesNothing(String name, String text, boolean isNamed) {
        NamedInstance shop = read(BinaryFiles.workbook("Routing", TABLE, name, text.replace('¶', '\n')), null);

        assertThat(shop.notes().warnings())
                .hasSize(isNamed ? 1 : 0)
                .allMatch(warning -> warning.message().contains("the sheet '" + name + "'"));
    }

    @Test
    void aChosenSheetSilencesOnlyTheOtherShops() {
        byte[] book =
                BinaryFiles.workbook("May", "job,machine,duration\nA,Saw,1", "June", TABLE, "Shifts", "From,To\n0,480");

        assertThat(read(book, "June").notes().warnings())
                .singleElement()
                .asString()
                .contains("'Shifts'");
    }

    @Test
    void cellsBesideTheTableAreNamed() {
        assertThat(read(BinaryFiles.workbook("Plan", TABLE.replace("20", "20,,15")), null)
                        .notes()
                        .warnings())
                .singleElement()
                .asString()
                .contains("cell E3: the column 'E' holds '15'");
    }

    @Test
    void durationsThatAreAllZeroGetAWarning() {
        assertThat(read(BinaryFiles.workbook("Plan", TABLE.replaceAll("\\d+", "0")), null)
                        .notes()
                        .warnings())
                .singleElement()
                .asString()
                .contains("all durations are 0");
    }
}
