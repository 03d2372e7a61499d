package org.jssp.plugin.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** Where a front end shows messages. */
public interface Console {
    void info(String message);

    void warn(String message);

    default FrontEnd frontEnd() {
        return FrontEnd.MAVEN;
    }

    /** Returns a view of this console whose advice names the options and commands of another front end. */
    default Console advising(FrontEnd frontEnd) {
        Console delegate = this;
        return new Console() {
            @Override
            public void info(String message) {
                delegate.info(message);
            }

            @Override
            public void warn(String message) {
                delegate.warn(message);
            }

            @Override
            public FrontEnd frontEnd() {
                return frontEnd;
            }

            @Override
            public boolean isInteractive() {
                return delegate.isInteractive();
            }
        };
    }

    /** Tells whether a person watches, so that {@link #status} can redraw one line. */
    default boolean isInteractive() {
        return false;
    }

    /** Shows a line that the next one replaces. Empty text removes it. */
    default void status(String line) {
        System.out.print("\r" + line + " ".repeat(Math.max(0, 78 - line.length())) + "\r");
        System.out.flush();
    }

    /** Tells whether the process has a terminal. From JDK 22 on it has a console object even without one. */
    static boolean hasTerminal() {
        try {
            return Boolean.TRUE.equals(
                    java.io.Console.class.getMethod("isTerminal").invoke(requireNonNull(System.console())));
        } catch (ReflectiveOperationException | RuntimeException noSuchConsole) {
            return Runtime.version().feature() < 22
                    && Optional.ofNullable(System.console()).isPresent();
        }
    }
}
