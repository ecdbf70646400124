package dev.bandlot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bandlot");

    private static void usesOnly(String name, String... others) {
        Stream<String> always = Stream.of(
                "java.lang..",
                "java.util..",
                "java.math..",
                "java.nio",
                "java.nio.charset",
                "java.security",
                "org.jspecify..",
                "dev.bandlot." + name + "..");
        classes()
                .that()
                .resideInAPackage("dev.bandlot." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(always, Stream.of(others)).toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void theMechanismHasNoFrameworkAndItsArrowsPointOneWay() {
        usesOnly("auction");
        usesOnly("interference", "dev.bandlot.auction", "net.sf.geographiclib");
        usesOnly("solver", "com.google.ortools..");
        usesOnly("mechanism", "dev.bandlot.auction", "dev.bandlot.interference", "dev.bandlot.solver");
    }

    @Test
    void whatShapesARangeCannotSeeABid() {
        noClasses()
                .that()
                .resideInAPackage("dev.bandlot.mechanism.tile")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.bandlot\\.(auction\\.(Bid|Auction).*|mechanism\\.value\\..*)")
                .check(MAIN);
        noClasses()
                .that()
                .resideInAPackage("dev.bandlot.interference")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.bandlot\\.auction\\.(Bid|Auction).*")
                .check(MAIN);
    }

    @Test
    void theMechanismsPartsStayInsideIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.bandlot.mechanism..", "dev.bandlot.solver")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bandlot.mechanism.*", "dev.bandlot.solver", "com.google.ortools..")
                .check(MAIN);
    }

    @Test
    void theOfflineToolsNeedNoSpringAndNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..bandlot.formats..",
                        "..bandlot.verification..",
                        "..bandlot.comparison..",
                        "..bandlot.generator..",
                        "..bandlot.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..")
                .check(MAIN);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.bandlot.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void timeComesFromAClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(MAIN);
    }

    @Test
    void everyPackageStatesItsNullness() {
        assertThat(MAIN).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
