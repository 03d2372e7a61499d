package org.jssp.solver.internal.catalog;

/**
 * A public benchmark instance.
 *
 * @param upper the best known makespan
 * @param path where an instance repository keeps it
 */
public record CatalogueEntry(
        String name, int jobs, int machines, int lower, int upper, String path, String digest, String authors) {}
