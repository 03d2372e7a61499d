package org.jssp.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules of the solver alone. The order of the packages of both modules is tested in the plugin. */
class ArchitectureTest {
    private static final JavaClasses SOLVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.jssp.solver");

    @Test
    void isAPlainLibrary() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.yaml..")
                .check(SOLVER);
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(SOLVER);
        fields().that().areStatic().should().beFinal().check(SOLVER);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(SOLVER.stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                .isNotEmpty()
                .noneMatch(type -> type.getPackageName().contains(".internal"));
    }

    @Test
    void theGaCoreKnowsNoJobShop() {
        noClasses()
                .that()
                .resideInAPackage("..evolution")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.jssp\\..*(Instance|Schedule|Decoder|Shop).*")
                .check(SOLVER);
    }

    @Test
    void theCheckerSharesNoCodeWithAnAlgorithm() {
        classes()
                .that()
                .haveNameMatching(".*ScheduleChecker.*")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching(
                        "java\\..*|org\\.jspecify\\..*|.*\\.(ScheduleChecker.*|Instance|Schedule|NamedInstance|TimeScale)")
                .check(SOLVER);
        noClasses()
                .that()
                .resideInAPackage("..algorithm..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*ScheduleChecker.*")
                .check(SOLVER);
    }

    /** The published bounds are in the catalogue. A run's key leaves the readers out, too. */
    @Test
    void noAlgorithmSeesTheCatalogueOrAReader() {
        noClasses()
                .that()
                .resideInAnyPackage("..algorithm..", "..run", "..model")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jssp.solver.internal.io..")
                .check(SOLVER);
    }
}
