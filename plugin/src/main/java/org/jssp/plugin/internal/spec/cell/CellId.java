package org.jssp.plugin.internal.spec.cell;

/** What tells the cells of an experiment apart: the name of the instance, and the label of the algorithm. */
public record CellId(String instance, String algorithm) {
    @Override
    public String toString() {
        return instance + " / " + algorithm;
    }
}
