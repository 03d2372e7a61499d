package org.jssp.plugin.internal.goal;

import java.util.function.Consumer;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Phrases;

/** Passes messages on to Maven's log, or to the standard streams. */
public record ForwardingConsole(Consumer<String> infos, Consumer<String> warnings, boolean isInteractive)
        implements Console {
    @Override
    public void info(String message) {
        infos.accept(Phrases.forATerminal(message));
    }

    @Override
    public void warn(String message) {
        warnings.accept(Phrases.forATerminal(message));
    }
}
