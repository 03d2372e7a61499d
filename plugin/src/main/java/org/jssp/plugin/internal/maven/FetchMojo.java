package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.jssp.plugin.internal.workflow.Preparing;

/** Downloads the catalogue instances that the specs name, for later offline use. */
@Mojo(name = "fetch", threadSafe = true)
public final class FetchMojo extends SpecsMojo {
    @Override
    void run() {
        List<Path> specFiles = findSpecs().files();
        if (!specFiles.isEmpty()) {
            Preparing.fetch(specFiles, repository());
        }
    }
}
