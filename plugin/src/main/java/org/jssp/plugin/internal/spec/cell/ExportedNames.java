package org.jssp.plugin.internal.spec.cell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.FileNames;

/** The names that {@code export} gives to the files of a spec's instances. Results may go by these, too. */
public final class ExportedNames {
    private final FileNames fileNames = FileNames.inAnyScript();

    /** The names on a system that has only ASCII in them. */
    private final FileNames asciiNames = new FileNames();

    /** The instances whose file has another name than they, by that name in lower case. */
    private final Map<String, String> renamed = new HashMap<>();

    /** Instances must be added in the order of the spec, as that decides between names that clash. */
    public void add(String instance) {
        Stream.of(of(instance), asciiNames.of(instance))
                .filter(name -> !name.equals(instance))
                .forEach(name -> renamed.put(name.toLowerCase(Locale.ROOT), instance));
    }

    String of(String instance) {
        return fileNames.of(instance);
    }

    /**
     * Returns the name that an instance's results go by: its own if that is in use, and else that of its file. Where
     * its own is also the name of another instance's file, the results of the others show which is meant.
     */
    String nameInUse(String instance, Predicate<String> isInUse) {
        String ascii = asciiNames.of(instance);
        String exported = ascii.equals(of(instance)) || isInUse.test(of(instance)) ? of(instance) : ascii;
        if (exported.equals(instance) || !isInUse.test(exported)) {
            return instance;
        }
        boolean namesAnotherFile = renamed.containsKey(instance.toLowerCase(Locale.ROOT));
        boolean isOwnInUse = namesAnotherFile ? renamed.values().stream().allMatch(isInUse) : isInUse.test(instance);
        return isOwnInUse ? instance : exported;
    }
}
