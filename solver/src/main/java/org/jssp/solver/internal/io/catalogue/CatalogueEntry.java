package org.jssp.solver.internal.io.catalogue;

/**
 * A public benchmark instance.
 *
 * @param upper the best known makespan
 * @param isFlexible whether some operation has a choice of machines
 * @param path where an instance repository keeps it
 * @param asOf the month of the list that the bounds are from
 * @param toBeat the shortest makespan that this plugin knows of, whatever the list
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
        boolean isFlexible,
        String asOf,
        KnownMakespan toBeat) {
    /** The month of the bounds in the first two editions. */
    public static final String FIRST_LIST = "August 2026";

    private static final String FLEXIBLE_FOLDER = "flexible-jobshop/";

    /** Returns the name of the collection that has a path. */
    public static String collectionOf(String path) {
        return path.startsWith(FLEXIBLE_FOLDER) ? "FJSPLib" : "JSPLib";
    }

    CatalogueEntry withBounds(int newLower, int newUpper, String month) {
        return new CatalogueEntry(
                name, jobs, machines, newLower, newUpper, path, digest, authors, isFlexible, month, toBeat);
    }

    /** Tells whether it is from FJSPLib. A few of those have no choice of machines. */
    public boolean isOfFlexibleCollection() {
        return path.startsWith(FLEXIBLE_FOLDER);
    }

    /** Returns a name for a copy of its file. FJSPLib has equal file names in different folders. */
    public String fileName() {
        return isOfFlexibleCollection() ? name + ".fjs" : path.substring(path.lastIndexOf('/') + 1);
    }
}
