package org.jssp.solver.internal.io.catalogue;

/**
 * A public benchmark instance.
 *
 * @param upper the best known makespan
 * @param isFlexible whether some operation has a choice of machines
 * @param path where an instance repository keeps it
 */
public record CatalogueEntry(
        String name,
        int jobs,
        int machines,
        int lower,
        int upper,
        String path,
        String digest,
        String authors,
        boolean isFlexible) {
    /** Tells whether it is from FJSPLib. A few of those have no choice of machines. */
    public boolean isOfFlexibleCollection() {
        return path.startsWith("flexible-jobshop/");
    }

    /** Returns a name for a copy of its file. FJSPLib has equal file names in different folders. */
    public String fileName() {
        return isOfFlexibleCollection() ? name + ".fjs" : path.substring(path.lastIndexOf('/') + 1);
    }
}
