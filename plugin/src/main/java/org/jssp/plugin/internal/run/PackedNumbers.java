package org.jssp.plugin.internal.run;

import java.io.ByteArrayOutputStream;
import java.util.stream.LongStream;

/** Whole numbers in few bytes: each is kept as its difference from the one before, seven bits to a byte. */
final class PackedNumbers {
    private final byte[] bytes;
    private final int count;

    PackedNumbers(LongStream numbers) {
        long[] values = numbers.toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream(2 * values.length);
        long previous = 0;
        for (long value : values) {
            long difference = value - previous;
            // The sign goes into the lowest bit, so that a small step down is short too.
            long rest = (difference << 1) ^ (difference >> 63);
            while ((rest >>> 7) != 0) {
                out.write((int) (rest & 0x7f) | 0x80);
                rest >>>= 7;
            }
            out.write((int) rest);
            previous = value;
        }
        bytes = out.toByteArray();
        count = values.length;
    }

    long[] unpack() {
        long[] values = new long[count];
        long previous = 0;
        int next = 0;
        for (int i = 0; i < count; i++) {
            long bits = 0;
            boolean more = true;
            for (int shift = 0; more; shift += 7) {
                more = bytes[next] < 0;
                bits |= (long) (bytes[next++] & 0x7f) << shift;
            }
            previous += (bits >>> 1) ^ -(bits & 1);
            values[i] = previous;
        }
        return values;
    }
}
