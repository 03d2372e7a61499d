package org.jssp.plugin.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.jssp.plugin");
    private static final List<String> STAGES = List.of(
            "support",
            "statistics",
            "racing",
            "yaml",
            "classes",
            "binding",
            "grid",
            "algorithm",
            "space",
            "spec",
            "fetch",
            "run",
            "command",
            "worker",
            "slurm",
            "analysis",
            "gate",
            "tuning",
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

    @Test
    void noTwoClassesDifferByALetter() {
        List<String> names = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.jssp").stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(type -> type.getSimpleName())
                        .toList();
        assertThat(names).contains("Instance", "Gate").doesNotHaveDuplicates();
        Map<String, String> bySpelling = new HashMap<>();
        for (String name : names) {
            for (int i = 0; i <= name.length(); i++) {
                String withGapBefore = name.substring(0, i) + "_" + name.substring(i);
                String withGapInstead = name.substring(0, i) + "_" + name.substring(Math.min(i + 1, name.length()));
                assertThat(bySpelling.computeIfAbsent(withGapBefore, unused -> name))
                        .isEqualTo(name);
                assertThat(bySpelling.computeIfAbsent(withGapInstead, unused -> name))
                        .isEqualTo(name);
            }
        }
    }

    @Test
    void aMojoHasAtMostOneBaseClassOfOurs() {
        assertThat(PLUGIN.stream().filter(type -> type.getSimpleName().endsWith("Mojo")))
                .hasSizeGreaterThan(7)
                .allSatisfy(mojo -> assertThat(mojo.getAllRawSuperclasses())
                        .filteredOn(base -> base.getPackageName().startsWith("org.jssp"))
                        .hasSizeLessThan(2));
    }
}
