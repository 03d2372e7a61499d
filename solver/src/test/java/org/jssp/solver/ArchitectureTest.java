package org.jssp.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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
        noClasses()
                .that()
                .haveNameMatching(".*ScheduleChecker.*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..ga", "..tabu", "..memetic", "..evolution")
                .check(SOLVER);
    }

    @Test
    void noAlgorithmSeesAPublishedBound() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..catalog")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..catalog")
                .check(SOLVER);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.jssp.solver.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(SOLVER);
    }
}
