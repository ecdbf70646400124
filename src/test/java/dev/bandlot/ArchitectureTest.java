package dev.bandlot;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bandlot");

    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "auction",
            "interference",
            "mechanism",
            "propagation",
            "formats",
            "verification",
            "study",
            "platform",
            "trading",
            "reporting",
            "app");

    /** Controllers, and what reads their requests and streams their answers. */
    private static final DescribedPredicate<JavaClass> SPEAKS_HTTP = resideInAPackage("..trading.upload")
            .or(belongTo(annotatedWith(RestController.class)))
            .or(simpleName("FeatureWriter"));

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
    void everyClassLivesInALayer() {
        classes()
                .that()
                .doNotHaveSimpleName("package-info")
                .and()
                .doNotHaveSimpleName("Bandlot")
                .should()
                .resideInAnyPackage(packagesOf(LAYERS))
                .check(MAIN);
    }

    @Test
    void noLayerUsesALaterOne() {
        for (int next = 1; next < LAYERS.size(); next++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(0, next)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(next, LAYERS.size())))
                    .check(MAIN);
        }
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(layer -> "dev.bandlot." + layer + "..").toArray(String[]::new);
    }

    @Test
    void theMechanismHasNoFrameworkAndItsArrowsPointOneWay() {
        usesOnly("auction");
        usesOnly("interference", "dev.bandlot.auction", "net.sf.geographiclib", "org.locationtech.jts..");
        usesOnly("mechanism.solver", "com.google.ortools..");
        usesOnly("mechanism", "dev.bandlot.auction", "dev.bandlot.interference", "com.google.ortools..");
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.bandlot.mechanism.solver")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(MAIN);
    }

    @Test
    void propagationHasNoFrameworkAndKnowsNothingOfClearing() {
        usesOnly("propagation", "dev.bandlot.auction", "java.io", "net.sf.geographiclib", "org.locationtech.jts..");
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
                .resideInAPackage("dev.bandlot.interference..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.bandlot\\.auction\\.(Bid|Auction).*")
                .check(MAIN);
    }

    @Test
    void theMechanismsPartsStayInsideIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.bandlot.mechanism..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.bandlot.mechanism.*")
                .check(MAIN);
    }

    @Test
    void theGeometryStaysInsideInterference() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.bandlot.interference..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.bandlot.interference.geometry")
                .check(MAIN);
    }

    @Test
    void theOfflineToolsNeedNoSpringAndNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..bandlot.formats..", "..bandlot.verification..", "..bandlot.study..", "..bandlot.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..")
                .check(MAIN);
    }

    @Test
    void entitiesAndRulesKnowNothingOfHttp() {
        noClasses()
                .that()
                .areAnnotatedWith(Entity.class)
                .or()
                .areAnnotatedWith(Embeddable.class)
                .or()
                .resideInAPackage("..platform.domain")
                .or(resideInAnyPackage("..bandlot.trading..", "..bandlot.reporting..")
                        .and(not(SPEAKS_HTTP)))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "jakarta.servlet..",
                        "org.springframework.http..",
                        "org.springframework.web..",
                        "..platform.web"))
                .check(MAIN);
    }

    @Test
    void servicesLeaveSqlToTheTablesOwners() {
        noClasses()
                .that()
                .resideInAnyPackage("..bandlot.trading..", "..bandlot.reporting..")
                .and()
                .areAnnotatedWith(Service.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.springframework.jdbc..")
                .check(MAIN);
    }

    @Test
    void controllersLeaveTheWorkToServices() {
        noClasses()
                .that()
                .resideInAnyPackage("..bandlot.trading..", "..bandlot.reporting..")
                .and()
                .areAnnotatedWith(RestController.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.jdbc..",
                        "org.springframework.transaction..",
                        "..platform.audit",
                        "..platform.database",
                        "..platform.vault")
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
