package org.jssp.plugin.internal.run.command;

import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunFailure.Kind;
import org.jssp.plugin.internal.run.command.LineSplitter.End;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads what a program prints. Its schedules go to its progress, and all else to its log. */
final class ProgramOutput {
    private static final int LONGEST_LINE_OF_A_LOG = 1 << 20;

    /** Room for a start, a machine and a few numbers of the program's own. */
    private static final int BYTES_OF_AN_OPERATION = 64;

    private final NamedInstance shop;
    private final CommandProgress progress;
    private final ProgramLog log;
    private final CountDownLatch openStreams = new CountDownLatch(2);
    private volatile @Nullable RunFailure fault;
    private volatile @Nullable RunFailure faultOfLastLine;

    ProgramOutput(NamedInstance shop, CommandProgress progress, ProgramLog log) {
        this.shop = shop;
        this.progress = progress;
        this.log = log;
    }

    void readFrom(Process process) {
        int longest =
                LONGEST_LINE_OF_A_LOG + BYTES_OF_AN_OPERATION * shop.instance().operations();
        LineSplitter output = new LineSplitter(longest, this::accept);
        LineSplitter errors = new LineSplitter(LONGEST_LINE_OF_A_LOG, (line, end) -> log.addError(line));
        BackgroundThreads.start("jssp-command-output", () -> read(process.getInputStream(), output));
        BackgroundThreads.start("jssp-command-output", () -> read(process.getErrorStream(), errors));
    }

    private void read(InputStream stream, LineSplitter splitter) {
        try {
            splitter.readAll(stream);
        } catch (OutOfMemoryError | RuntimeException e) {
            Kind kind = e instanceof OutOfMemoryError ? Kind.FULL_HEAP : Kind.ALGORITHM;
            fault = new RunFailure(kind, "printed what the build could not take: " + e);
        } finally {
            openStreams.countDown();
        }
    }

    private void accept(String line, End end) {
        if (fault != null || !isNewBest(line, end)) {
            log.addOutput(line);
        }
    }

    private boolean isNewBest(String line, End end) {
        if (!line.contains("{") && !line.contains("starts")) {
            return false;
        }
        double seconds = progress.seconds();
        if (end == End.TOO_LONG && ProtocolLine.isLikeASchedule(line)) {
            fault = ProtocolLine.failure("printed a line of over " + Numbers.grouped(line.length())
                    + " characters, far more than a schedule needs. End each with a line break.");
            return false;
        }
        try {
            Optional<ProtocolLine> parsed = ProtocolLine.parse(line, shop);
            return parsed.isPresent() && progress.accept(parsed.get(), seconds);
        } catch (RunFailure failure) {
            boolean mayBeCutOff = end == End.END_OF_OUTPUT && !line.strip().endsWith("}");
            if (mayBeCutOff) {
                faultOfLastLine = failure;
            } else {
                fault = failure;
            }
            return false;
        }
    }

    /** Returns false if some process still holds a stream open after that time. */
    boolean awaitEnd(double seconds) throws InterruptedException {
        return openStreams.await((long) (seconds * 1000), TimeUnit.MILLISECONDS);
    }

    void throwIfFaulty() {
        if (fault != null) {
            throw fault;
        }
        if (log.isFlooded()) {
            throw ProtocolLine.failure("flooded its log, with over 256 MB or 5,000,000 lines."
                    + " Print less, and a schedule only when it is better.");
        }
    }

    /** Only a program that ended by itself is to blame for a last line that is cut off. */
    void throwIfCutOff() {
        if (faultOfLastLine != null) {
            throw faultOfLastLine;
        }
    }
}
