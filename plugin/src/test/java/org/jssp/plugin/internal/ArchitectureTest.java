package org.jssp.plugin.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.run.ResourceEstimates;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.jssp.plugin");
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/internal/libraries/"))
            .importPackages("org.jssp");

    private static final String SOLVER_ORDER = """
            model settings
            io.text io.table io.literal io.shop io.shop.text io.shop.table io.shop.literal io io.schedule io.catalogue
            io.export
            run
            algorithm.search algorithm.dispatch algorithm.tabu algorithm.ga.evolution algorithm.ga algorithm.annealing
            algorithm.exact algorithm.memetic algorithm.cpsat
            algorithm.cpsat.ortools algorithm
            """;

    private static final String PLUGIN_ORDER = """
            support support.download
            statistics statistics.racing
            spec.yaml spec.classes spec.binding spec.grid spec.algorithm spec.space spec.benchmark spec.cell spec.rule
            spec.archive
            spec
            run run.store run.local run.process run.command run.worker run.slurm run.version
            study study.analysis study.baseline study.gate study.tuning study.comparison study.archive
            report.table report.drawing report.chart report.folder report.summary report.data report.page report.paper report
            goal goal.cli goal.maven goal.maven.help
            """;

    @Test
    void eachPackageKnowsOnlyThoseBeforeIt() {
        List<String> order = Stream.concat(packages("solver", SOLVER_ORDER), packages("plugin", PLUGIN_ORDER))
                .toList();
        List<JavaClass> internal = ALL.stream()
                .filter(type -> type.getPackageName().contains(".internal"))
                .toList();
        assertThat(internal.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(order);
        assertThat(internal.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> order.indexOf(use.getTargetClass().getPackageName())
                                > order.indexOf(use.getOriginClass().getPackageName())))
                .isEmpty();
    }

    private static Stream<String> packages(String module, String order) {
        return Stream.of(order.strip().split("\\s+")).map(name -> "org.jssp." + module + ".internal." + name);
    }

    /** The formatter wraps no comment and no text. */
    @Test
    void noLineOfTheMainCodePasses120Columns() {
        assertThat(Globs.find(Path.of(".."), "{solver,plugin}/src/main/java/**.java"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Files.readAllLines(file))
                        .filteredOn(line -> line.length() > 120)
                        .isEmpty());
    }

    @Test
    void aFolderHasAtMostTenFoldersAndFortyFiles() {
        assertThat(ALL.getPackage("org.jssp").getSubpackagesInTree())
                .filteredOn(folder -> !folder.getName().contains(".libraries"))
                .isNotEmpty()
                .allSatisfy(folder -> {
                    assertThat(folder.getSubpackages()).hasSizeLessThanOrEqualTo(10);
                    assertThat(folder.getClasses())
                            .filteredOn(JavaClass::isTopLevelClass)
                            .hasSizeLessThanOrEqualTo(40);
                });
    }

    @Test
    void algorithmsAreCalledOnlyThroughTheSolver() {
        noClasses()
                .that()
                .haveNameNotMatching(".*ThreadHost.*")
                .should()
                .callMethod(Algorithm.class, "solve", Instance.class, RunContext.class)
                .check(PLUGIN);
    }

    /** The settings of tuning's candidates, and the search for renamed cells, belong to the time before the runs. */
    @Test
    void theGateAndTheReportAskNoAlgorithm() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.study..", "..internal.report..")
                .and()
                .haveNameNotMatching(".*([Tt]uning|Renames).*")
                .should()
                .callMethod(ExperimentCell.class, "parameters")
                .orShould()
                .callMethod(AlgorithmVariant.class, "revision")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ResourceEstimates.class, RunStore.class)
                .check(PLUGIN);
    }

    @Test
    void onlyTheMavenFrontEndImportsMaven() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..goal.maven..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.eclipse..", "org.codehaus..")
                .check(PLUGIN);
    }

    /** A class of factories may be the plural of what it makes, as in the JDK. */
    @Test
    void noTwoClassesDifferByALetter() {
        List<String> names = ALL.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(type -> type.getSimpleName())
                .filter(name -> !name.equals("Instances"))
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
    void aMojoExtendsOnlyAbstractClassesAndAtMostFourOfOurs() {
        assertThat(PLUGIN.stream().filter(type -> type.getSimpleName().endsWith("Mojo")))
                .hasSizeGreaterThan(7)
                .allSatisfy(mojo -> assertThat(mojo.getAllRawSuperclasses())
                        .filteredOn(base -> base.getPackageName().startsWith("org.jssp"))
                        .hasSizeLessThanOrEqualTo(4)
                        .allMatch(base -> base.getModifiers().contains(JavaModifier.ABSTRACT)));
    }
}
