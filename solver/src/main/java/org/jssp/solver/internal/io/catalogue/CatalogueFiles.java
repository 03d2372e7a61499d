package org.jssp.solver.internal.io.catalogue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.NamedInstance;

/** The files of catalogue instances, as a repository or the cache has them. */
public final class CatalogueFiles {
    /** The cache's place in a local Maven repository. */
    public static final String CACHE = ".cache/jssp/instances";

    private CatalogueFiles() {}

    /** Reads an entry's file, and throws unless its numbers have the catalogue's digest. */
    public static NamedInstance verified(CatalogueEntry entry, byte[] content) throws IOException {
        try {
            TextFile file = new TextFile(entry.name(), () -> new ByteArrayInputStream(content));
            NamedInstance shop =
                    InstanceFiles.read(file, entry.name(), ReadOptions.NONE).get(0);
            if (!Digests.of(shop.instance()).equals(entry.digest())) {
                throw new IOException("its numbers do not have the catalogue's digest");
            }
            return shop;
        } catch (InputException e) {
            throw new IOException(
                    "the file does not have the catalogue's digest, and is no instance (" + e.getMessage() + ")", e);
        }
    }
}
