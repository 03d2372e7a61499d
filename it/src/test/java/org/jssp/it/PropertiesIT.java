package org.jssp.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slip in a property must not turn a missed gate into a success. */
class PropertiesIT {
    private static final String GOAL = "jssp:experiment-no-fork";

    @Test
    void aDoubtfulFlagIsAnErrorAndAnUnknownPropertyAWarning(@TempDir Path folder) throws Exception {
        Consumer project = Consumer.example("quickstart", folder);
        project.write("src/jssp/ft10.yaml", "algorithms: [dispatch]\nbenchmarks: [ft10]\nthresholds: {mean: 1}\n");
        assertThat(project.mvn(GOAL, "-Djssp.haltOnFailure=yes").ends(1))
                .contains("jssp.haltOnFailure is 'yes'", "Write true or false")
                .doesNotContain("to run");
        assertThat(project.mvn(GOAL, "-Djssp.haltOnFailure=0", "-Djssp.stict", "-Djssp.slurm.cpus=2")
                        .ends(0))
                .containsOnlyOnce("No goal has the property")
                .contains("Did you mean 'jssp.strict'?");

        assertThat(project.mvn(GOAL, "-Djssp.haltOnFailure=").ends(1)).contains("jssp.haltOnFailure is ''");

        project.edit(
                "pom.xml", "<properties>", "<properties><jssp.version>1</jssp.version><jssp.strict>1</jssp.strict>");
        assertThat(project.mvn(GOAL).ends(1)).contains("jssp.strict is '1'").doesNotContain("jssp.version");
    }
}
