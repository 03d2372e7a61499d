package org.jssp.solver.internal.io.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.NamedInstance;

/** A NumPy array of the shape (2, jobs, steps): the durations, and then the machines. */
final class NumPyExport {
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

    /** NumPy aligns the numbers to 64 bytes. */
    private static final int BYTES_BEFORE_NUMBERS = 128;

    private NumPyExport() {}

    static void write(NamedInstance shop, OutputStream out) throws IOException {
        Instance instance = shop.instance();
        int steps = instance.steps(0);
        boolean isWhole = shop.scale().decimals() == 0;
        ByteBuffer bytes = ByteBuffer.allocate(BYTES_BEFORE_NUMBERS + 2 * Long.BYTES * instance.operations())
                .order(ByteOrder.LITTLE_ENDIAN);
        String header = "{'descr': '" + (isWhole ? "<i8" : "<f8") + "', 'fortran_order': False, 'shape': (2, "
                + instance.jobs() + ", " + steps + "), }";
        int length = BYTES_BEFORE_NUMBERS - MAGIC_AND_VERSION.length - Short.BYTES;
        String padded = header + " ".repeat(length - header.length() - 1) + "\n";
        bytes.put(MAGIC_AND_VERSION).putShort((short) length).put(padded.getBytes(ISO_8859_1));
        for (int i = 0; i < instance.operations(); i++) {
            put(bytes, shop.scale().toTime((double) instance.duration(i / steps, i % steps)), isWhole);
        }
        for (int i = 0; i < instance.operations(); i++) {
            put(bytes, Integer.parseInt(shop.machineNames().get(instance.machine(i / steps, i % steps))), isWhole);
        }
        out.write(bytes.array());
    }

    private static void put(ByteBuffer bytes, double number, boolean isWhole) {
        if (isWhole) {
            bytes.putLong((long) number);
        } else {
            bytes.putDouble(number);
        }
    }
}
