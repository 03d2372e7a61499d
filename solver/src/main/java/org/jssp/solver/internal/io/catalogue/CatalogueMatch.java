package org.jssp.solver.internal.io.catalogue;

import java.util.List;
import java.util.Set;

/** What a range or a pattern finds in each edition of the catalogue. */
public record CatalogueMatch(List<CatalogueEntry> inFirstEdition, List<CatalogueEntry> inSecondEdition) {
    public List<CatalogueEntry> entries(int edition) {
        boolean keepsFirst = inSecondEdition.isEmpty() || (edition == 1 && !inFirstEdition.isEmpty());
        return keepsFirst ? inFirstEdition : inSecondEdition;
    }

    public List<CatalogueEntry> leftOut(int edition) {
        Set<CatalogueEntry> taken = Set.copyOf(entries(edition));
        return inSecondEdition.stream().filter(entry -> !taken.contains(entry)).toList();
    }
}
