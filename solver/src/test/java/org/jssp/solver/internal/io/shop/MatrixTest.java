package org.jssp.solver.internal.io.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {

    @ParameterizedTest
    @CsvSource({
        "0 1 2/2 1 0, true",
        "1 2 3/3 -1 -1, true",
        "0 1 1/2 1 0, false",
        "0 1 3/3 1 0, false",
        "2 3 4/4 3 2, false",
        "0 1.5/1 0, false",
        "1/2/3, false"
    })
    void routesRepeatNoMachineAndSkipNone(String rows, boolean expected) {
        assertThat(Matrix.areRoutes(Arrays.stream(rows.split("/", -1)).map(MatrixTest::row)))
                .isEqualTo(expected);
    }

    private static Matrix.JobRow row(String numbers) {
        double[] values = Arrays.stream(numbers.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Matrix.JobRow(1, "", values, 0);
    }
}
