package org.jssp.solver.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.BinaryFiles;
import org.jssp.solver.TextCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells as the programs that write workbooks store them. */
class WorkbookTest {
    private static final String STYLES =
            "<numFmts><numFmt numFmtId='164' formatCode='[hh]:mm:ss'/><numFmt numFmtId='165' formatCode='0.0 &quot;days&quot;;[Red]0'/>"
                    + "<numFmt numFmtId='166' formatCode='dd/mm/yy\\ hh:mm'/><numFmt numFmtId='167' formatCode='0.0&quot; h&quot;'/><numFmt numFmtId='168' formatCode='0 min'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/><xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/></cellXfs>";
    private static final String STRINGS =
            "<si><r><t>旋</t></r><r><rPr><b/></rPr><t>盤</t></r><rPh><t>センバン</t></rPh></si><si><t>a_x005F_x0041_b_x0021_</t></si>";

    /** Writes a strict workbook with one sheet. */
    private static List<Row> rowsOf(String properties, String sheet) {
        String types = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        String relation = "<Relationship Id='%1$s' Type='" + types + "/%1$s' Target='%2$s'/>";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("_rels/.rels", relation.formatted("officeDocument", "xl/book.xml"));
        parts.put(
                "xl/_rels/book.xml.rels",
                relation.formatted("worksheet", "/xl/worksheets/sheet1.xml")
                        + relation.formatted("styles", "s.xml")
                        + relation.formatted("sharedStrings", "t.xml"));
        parts.put("xl/book.xml", properties + "<sheets><sheet name='Plan' r:id='worksheet'/></sheets>");
        parts.put("xl/worksheets/sheet1.xml", sheet);
        parts.put("xl/s.xml", STYLES);
        parts.put("xl/t.xml", STRINGS);
        Map<String, byte[]> bytes = new LinkedHashMap<>();
        parts.forEach((name, xml) -> bytes.put(
                name,
                ("<part xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='" + types + "'>" + xml
                                + "</part>")
                        .getBytes(UTF_8)));
        return new Workbook(TextCases.file(BinaryFiles.zip(bytes)).bytes())
                .chosen(null)
                .get(0)
                .firstRows();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <c s='1'><v>0.1041666666666667</v></c>          | 2:30
        <c s='2'><v>1.5000578703703704</v></c>          | 36:00:05
        <c s='3'><v>46083</v></c>                       | 2026-03-02
        <c s='5'><v>46083.25</v></c>                    | 2026-03-02 06:00
        <c s='4'><v>1.5</v></c>                         | 1.5
        <c s='6'><v>1.125</v></c>                       | 1.1250 h
        <c s='7'><v>30</v></c>                          | 30
        <c t='d'><v>2026-03-02T00:00:00</v></c>         | 2026-03-02
        <c t='d'><v>1899-12-30T02:29:59.9999</v></c>    | 2:30
        <c t='d'><v>PT26H5M</v></c>                     | 26:05
        <c><v>7.310044200005811E+15</v></c>             | 7310044200005811
        <c><v>0.30000000000000004</v></c>               | 0.3
        <c t='s'><v>0</v></c>                           | 旋盤
        <c t='s'><v>1</v></c>                           | a_x0041_b!
        <c t='b'><v>1</v></c>                           | true
        <c t='e'><f>A9</f><v>#N/A</v></c>               | #N/A
        <c><f>1-1</f><v>0</v></c>                       | 0
        <c><f>2*3</f><v/></c>                           | =2*3 (no saved value)
        """)
    void aCellIsReadAsItShows(String cell, String text) {
        assertThat(rowsOf("", "<row>" + cell + "</row>").get(0).cells()).containsExactly(text);
    }

    @Test
    void datesMayCountFrom1904() {
        assertThat(rowsOf("<workbookPr date1904='1'/>", "<row><c s='3'><v>44621</v></c></row>")
                        .get(0)
                        .cell(0))
                .isEqualTo("2026-03-02");
    }

    @Test
    void aZeroIsAValueOnlyInAColumnThatWasCalculated() {
        String row = "<row><c><f>x</f><v>0</v></c><c><f>y</f><v>%d</v></c></row>";

        assertThat(rowsOf("<calcPr fullCalcOnLoad='1'/>", row.formatted(0) + row.formatted(4))
                        .get(0)
                        .cells())
                .containsExactly("=x (no saved value)", "0");
    }

    @Test
    void aMergedCellStandsInEachOfItsRowsThatIsNotEmpty() {
        String sheet =
                "<row r='1'><c r='B1'><v>7</v></c></row><row r='2'/><row r='3' hidden='true'><c r='A3'><v>1</v></c></row>"
                        + "<row r='4'><c r='A4'><v>2</v></c></row><mergeCells><mergeCell ref='B1:C3'/></mergeCells>";

        assertThat(rowsOf("", sheet))
                .extracting(row -> row.line() + " " + row.cells() + " " + row.isHidden())
                .containsExactly("1 [, 7] false", "3 [1, 7] true", "4 [2] false");
    }
}
