package org.jssp.solver.internal.io.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which sheet of a workbook is taken for the schedule. */
class ScheduleWorkbooksTest {
    private static final String SHOP = "job,machine,duration\nA,Saw,3\nB,Saw,4";
    private static final String STARTS = "job,machine,start\nA,Saw,4\nB,Saw,0";
    private static final String ENDS = "job,machine,end\nA,Saw,7\nB,Saw,4";
    private static final String ORDERS = "machine,position,job\nSaw,1,B\nSaw,2,A";

    /** Takes each sheet as CSV. */
    private static CheckedSchedule check(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i++) {
                fill(workbook.newWorksheet("Sheet" + i), sheets[i]);
            }
        }
        NamedInstance shop = InstanceFiles.read(TextCases.file(SHOP), "shop", ReadOptions.NONE)
                .get(0);
        return ScheduleFiles.check(TextCases.file(bytes.toByteArray()), shop, null, ReadOptions.NONE);
    }

    private static void fill(Worksheet sheet, String table) {
        String[] rows = table.split("\n", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {STARTS, ENDS})
    void theSheetWithTimesGoesBeforeTheShopsOwn(String schedule) throws IOException {
        assertThat(check(SHOP, schedule).schedule().orElseThrow().starts()).isDeepEqualTo(new int[][] {{4}, {0}});
    }

    @Test
    void withNoTimesTheOnlyTableCounts() throws IOException {
        assertThat(check("Planned in May", ORDERS).schedule().orElseThrow().starts())
                .isDeepEqualTo(new int[][] {{4}, {0}});
    }

    @Test
    void aSheetWithOnlyHeadingsIsNoSecondSchedule() throws IOException {
        assertThat(check("job,machine,start", STARTS).fault()).isEmpty();
    }

    @Test
    void twoSchedulesOrNoneAreAnError() {
        assertThatThrownBy(() -> check(STARTS, ENDS)).hasMessageContaining("has 2 sheets that could be the schedule");
        assertThatThrownBy(() -> check("Planned in May")).hasMessageContaining("holds no schedule");
    }
}
