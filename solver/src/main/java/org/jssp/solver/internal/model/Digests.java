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

    /** Digests big-endian ints: the number of jobs, then for each job its length and its machine/duration pairs.
     * Before the pairs of a step with several options stands their number, negated, which no machine can be. */
    public static String of(Instance instance) {
        MessageDigest digest = sha256();
        digest.update(ByteBuffer.allocate(4).putInt(instance.jobs()).array());
        for (int job = 0; job < instance.jobs(); job++) {
            digest.update(numbersOf(instance, job));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static ByteBuffer numbersOf(Instance instance, int job) {
        int options = 0;
        for (int step = 0; step < instance.steps(job); step++) {
            options += instance.options(job, step);
        }
        ByteBuffer numbers = ByteBuffer.allocate(4 * (1 + 3 * options)).putInt(instance.steps(job));
        for (int step = 0; step < instance.steps(job); step++) {
            if (instance.options(job, step) > 1) {
                numbers.putInt(-instance.options(job, step));
            }
            for (int option = 0; option < instance.options(job, step); option++) {
                numbers.putInt(instance.machine(job, step, option)).putInt(instance.duration(job, step, option));
            }
        }
        return numbers.flip();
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
