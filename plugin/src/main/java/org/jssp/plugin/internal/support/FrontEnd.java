package org.jssp.plugin.internal.support;

import java.nio.file.Path;
import java.util.Locale;

/** How the user started the tool, which decides how messages spell options and commands. */
public enum FrontEnd {
    MAVEN,
    COMMAND_LINE;

    /** Returns the name of an option: {@code jssp.runStore}, or {@code --run-store}. */
    public String option(String name) {
        if (this == MAVEN) {
            return "jssp." + name;
        }
        return "--" + name.replaceAll("[A-Z]", "-$0").replace('.', '-').toLowerCase(Locale.ROOT);
    }

    /** Returns what to type to turn an option on. */
    public String argument(String name) {
        return this == MAVEN ? "-D" + option(name) : option(name);
    }

    /** Returns what to type to give an option a value. */
    public String argument(String name, String value) {
        return ShellWords.quoted(argument(name) + "=" + value);
    }

    /** Returns the command that runs a goal. */
    public String command(String goal) {
        if (this == MAVEN) {
            return "mvn jssp:" + goal;
        }
        Path jar = Classpaths.locationOf(FrontEnd.class);
        return "java -jar " + ShellWords.quoted(jar.toString()) + " " + goal;
    }

    /** Says where the heap of this process is set. */
    public String heapSetting() {
        return this == MAVEN ? "-Xmx in MAVEN_OPTS" : "-Xmx in the java command";
    }
}
