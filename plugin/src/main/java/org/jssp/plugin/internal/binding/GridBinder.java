package org.jssp.plugin.internal.binding;

import java.util.List;
import org.jssp.plugin.internal.yaml.Problems;

/** Turns a declared algorithm into the variants of its grid. That may call the user's constructors. */
public interface GridBinder {
    /** Returns no variant if the settings have an error. */
    List<Variant> bind(Declaration declaration, Problems problems);

    /** Returns how many variants {@link #bind} would give, far sooner and in far less memory. */
    long count(Declaration declaration);
}
