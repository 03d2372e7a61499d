package org.jssp.plugin.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.jssp.plugin");
    private static final List<String> STAGES = List.of(
            "support",
            "yaml",
            "binding",
            "spec",
            "fetch",
            "run",
            "worker",
            "slurm",
            "analysis",
            "gate",
            "table",
            "chart",
            "report",
            "workflow",
            "cli",
            "maven");

    @Test
    void eachStageKnowsOnlyThoseBeforeIt() {
        String[] packages = STAGES.stream()
                .map(stage -> "org.jssp.plugin.internal." + stage + "..")
                .toArray(String[]::new);
        noClasses().should().resideOutsideOfPackages(packages).check(PLUGIN);
        for (int i = 0; i < packages.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(PLUGIN);
        }
    }

    @Test
    void onlyTheMavenFrontEndImportsMaven() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.maven..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.eclipse..", "org.codehaus..")
                .check(PLUGIN);
    }
}
