package org.jssp.plugin.internal.run.local;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Memory that is set aside, so that a full heap can still be reported when the algorithm keeps hold of it. */
public final class HeapReserve {
    private static final AtomicReference<@Nullable ByteBuffer> RESERVE = new AtomicReference<>();

    private HeapReserve() {}

    /** The collector divides the heap into regions of about a two-thousandth, so the reserve spans a few. */
    public static void keep() {
        long bytes = Math.max(2 << 20, Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 512));
        RESERVE.set(ByteBuffer.allocate((int) bytes));
        releaseAfter(new IllegalStateException("A first call needs memory of its own, so it is made now."));
    }

    public static void releaseAfter(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            RESERVE.set(null);
        }
    }
}
