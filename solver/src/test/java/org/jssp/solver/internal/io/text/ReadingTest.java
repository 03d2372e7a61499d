package org.jssp.solver.internal.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.jssp.solver.internal.model.ReadWarning;
import org.junit.jupiter.api.Test;

class ReadingTest {

    @Test
    void aWarningAboutASheetNamesItsCellAndCountsForTheFile() {
        Reading file = new Reading(new Origin("f.xlsx", ""), "f", ReadOptions.NONE);

        file.in(new Origin("f.xlsx", "Times")).warnOfOtherShop(3, 1, "odd");

        assertThat(file.notes().warnings()).containsExactly(new ReadWarning(0, "sheet 'Times', cell B3: odd"));
        assertThat(file.notes().mayDifferFromFile()).isTrue();
    }
}
