package org.jssp.plugin.internal.support;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A console that also keeps one experiment's warnings and notes, for its report. Each is shown once. */
public final class RecordingConsole implements Console {
    private final Console console;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    public RecordingConsole(Console console, List<String> shownWarnings) {
        this(console, shownWarnings, List.of());
    }

    /** Begins with the warnings and notes that the console has shown already. */
    public RecordingConsole(Console console, List<String> shownWarnings, List<String> shownNotes) {
        this.console = console;
        warnings.addAll(shownWarnings);
        notes.addAll(shownNotes);
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            console.warn(message);
        }
    }

    /** Ends a warning with a command. The report gets one that is the same on every machine. */
    public synchronized void warn(String lead, String commandHere, String commandAnywhere) {
        if (warnings.add(lead + ": " + commandAnywhere)) {
            console.warn(lead + ": " + commandHere);
        }
    }

    /** Tells of something that a reader should know, and that needs no mending. */
    public synchronized void note(String message) {
        if (notes.add(message)) {
            console.info(message);
        }
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void info(String message) {
        console.info(message);
    }

    @Override
    public FrontEnd frontEnd() {
        return console.frontEnd();
    }

    @Override
    public boolean isInteractive() {
        return console.isInteractive();
    }

    @Override
    public void status(String line) {
        console.status(line);
    }
}
