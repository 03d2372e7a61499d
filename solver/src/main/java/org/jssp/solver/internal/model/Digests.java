package org.jssp.solver.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jssp.solver.Instance;

/** SHA-256 digests. Seeds, baselines and stored runs depend on {@link #of(Instance)}, so it can never change. */
public final class Digests {
    private Digests() {}

    /** Digests big-endian ints: the number of jobs, then for each job its length and its machine/duration pairs. */
    public static String of(Instance instance) {
        ByteBuffer numbers = ByteBuffer.allocate(4 * (1 + instance.jobs() + 2 * instance.operations()));
        numbers.putInt(instance.jobs());
        for (int job = 0; job < instance.jobs(); job++) {
            numbers.putInt(instance.steps(job));
            for (int step = 0; step < instance.steps(job); step++) {
                numbers.putInt(instance.machine(job, step)).putInt(instance.duration(job, step));
            }
        }
        return of(numbers.array());
    }

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
