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

    /** Shows a warning that ends in a command. The report records a form of the command without local paths. */
    public synchronized void warn(String lead, String localCommand, String portableCommand) {
        if (warnings.add(lead + ": " + portableCommand)) {
            console.warn(lead + ": " + localCommand);
        }
    }

    /** Shows and records information that belongs in the report but needs no action. */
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
}
