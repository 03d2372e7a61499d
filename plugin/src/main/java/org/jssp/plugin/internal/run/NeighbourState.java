package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * How the files beside an algorithm, which it may load, were during a run.
 *
 * @param digest of those that stayed as they were
 * @param written the names of the others
 */
public record NeighbourState(String digest, List<String> written) {
    public NeighbourState {
        requireNonNull(digest);
        written = List.copyOf(written);
    }
}
