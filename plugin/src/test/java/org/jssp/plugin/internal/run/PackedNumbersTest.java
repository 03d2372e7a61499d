package org.jssp.plugin.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PackedNumbersTest {
    @Test
    void numbersComeBackAsTheyWent() {
        long[] numbers = LongStream.concat(
                        LongStream.of(0, -1, Long.MAX_VALUE, Long.MIN_VALUE, 127, 128), new Random(1).longs(1000))
                .toArray();
        assertThat(new PackedNumbers(Arrays.stream(numbers)).unpack()).isEqualTo(numbers);
    }
}
