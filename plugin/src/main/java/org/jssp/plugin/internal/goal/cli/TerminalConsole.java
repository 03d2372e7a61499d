package org.jssp.plugin.internal.goal.cli;

import org.jssp.plugin.internal.support.Console;

/** Shows messages on the standard streams. */
final class TerminalConsole implements Console {
    @Override
    public void info(String message) {
        System.out.println(message);
    }

    @Override
    public void warn(String message) {
        System.err.println(message);
    }

    @Override
    public boolean isInteractive() {
        return Console.hasTerminal();
    }
}
