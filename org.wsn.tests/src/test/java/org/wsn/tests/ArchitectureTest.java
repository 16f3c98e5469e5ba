package org.wsn.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Stop;

/** Data flows one way, and the checker is independent. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPackages(
                    "org.wsn.solver",
                    "org.wsn.gis",
                    "org.wsn.dsl",
                    "org.wsn.planning",
                    "org.wsn.pictures",
                    "org.wsn.formats",
                    "org.wsn.cli");

    @Test
    void modulesDependOnlyDownwards() {
        DescribedPredicate<JavaClass> plugIn = JavaClass.Predicates.resideInAPackage("org.wsn.dsl.ui..");
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("solver")
                .definedBy("org.wsn.solver..")
                .layer("language")
                .definedBy(
                        JavaClass.Predicates.resideInAPackage("org.wsn.dsl..").and(DescribedPredicate.not(plugIn)))
                .layer("planning")
                .definedBy("org.wsn.planning..")
                .layer("pictures")
                .definedBy("org.wsn.pictures..")
                .layer("formats")
                .definedBy("org.wsn.formats..")
                .layer("plug-in")
                .definedBy(plugIn)
                .layer("command line")
                .definedBy("org.wsn.cli..")
                .whereLayer("plug-in")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("command line")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("plug-in", "command line")
                .whereLayer("pictures")
                .mayOnlyBeAccessedByLayers("formats", "plug-in", "command line")
                .whereLayer("planning")
                .mayOnlyBeAccessedByLayers("pictures", "formats", "plug-in", "command line")
                .whereLayer("language")
                .mayOnlyBeAccessedByLayers("planning", "pictures", "formats", "plug-in", "command line")
                .check(PRODUCT);
    }

    @Test
    void theSolverIsAPlainLibraryThatKeepsItsInternals() {
        classes()
                .that()
                .resideInAPackage("org.wsn.solver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.wsn.solver..",
                        "java..",
                        "org.ojalgo..",
                        "org.locationtech.jts..",
                        "com.google.common..",
                        "org.jspecify..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.wsn.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.wsn.solver.internal..")
                .check(PRODUCT);
    }

    @Test
    void theGisModuleKnowsNothingOfSensorsAndKeepsItsLibraries() {
        noClasses()
                .that()
                .resideInAPackage("org.wsn.gis..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.wsn..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.wsn.gis..")))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.wsn.gis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.locationtech.proj4j..", "com.twelvemonkeys..", "com.linuxense..", "org.sqlite..")
                .check(PRODUCT);
    }

    @Test
    void theCheckerSharesNoCodeWithTheMethods() {
        classes()
                .that()
                .resideInAPackage("org.wsn.solver.check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.wsn.solver.check",
                        "org.wsn.solver.model",
                        "java..",
                        "com.google.common..",
                        "org.locationtech.jts..",
                        "org.jspecify..")
                .check(PRODUCT);
        // The tour of one stop that is secured first takes its trees from the checker, which has them at hand.
        noClasses()
                .that()
                .resideInAPackage("org.wsn.solver.internal..")
                .and()
                .haveNameNotMatching(".*\\.OneStopTours.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.wsn.solver.check")
                .check(PRODUCT);
    }

    @Test
    void theMethodsKnowEachAssumptionThroughItsOneHome() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.tour",
                        "..internal.anneal",
                        "..internal.proof",
                        "..internal.search",
                        "..internal.travel",
                        "..internal.run")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.parked",
                        "..internal.rounds",
                        "..internal.flow",
                        "..internal.routing",
                        "..internal.guide",
                        "..internal.radio",
                        "org.ojalgo..")
                .check(PRODUCT);

        DescribedPredicate<JavaClass> methods =
                JavaClass.Predicates.resideInAnyPackage("org.wsn.solver", "org.wsn.solver.internal..");
        noClasses()
                .that(methods)
                .and()
                .doNotHaveSimpleName("FirstOrderCosts")
                .and()
                .doNotHaveSimpleName("DatasheetCosts")
                .should()
                .callMethod(Radio.class, "send", double.class)
                .orShould()
                .callMethod(Radio.class, "electronics")
                .orShould()
                .callMethod(Sensor.class, "idle")
                .check(PRODUCT);
        noClasses()
                .that(methods)
                .should()
                .callMethod(Sensor.class, "stoppable")
                .orShould()
                .callMethod(Stop.class, "sensor")
                .check(PRODUCT);
        // These measure radio links, not legs.
        noClasses()
                .that(methods)
                .and()
                .doNotHaveSimpleName("Trees")
                .and()
                .doNotHaveSimpleName("TreeRule")
                .and()
                .doNotHaveSimpleName("HopCosts")
                .and()
                .doNotHaveSimpleName("FlowNetwork")
                .and()
                .doNotHaveSimpleName("Discs")
                .and()
                .doNotHaveSimpleName("Reception")
                .should()
                .callMethod(Point.class, "distanceTo", Point.class)
                .check(PRODUCT);
    }

    @Test
    void onlyPlanningSolvesAndWrites() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.wsn.solver..", "org.wsn.planning..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "solves",
                        call -> call.getTargetOwner().isEquivalentTo(Solver.class)
                                && call.getName().startsWith("solve")))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.wsn.planning.files", "org.wsn.cli", "org.wsn.dsl.ui..")
                // It unpacks a GeoPackage into a temporary file, since SQLite reads no stream.
                .and()
                .doNotHaveSimpleName("Containers")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "writes",
                        call -> call.getTargetOwner().isEquivalentTo(Files.class)
                                && call.getName().matches("write.*|newOutputStream|move")))
                .check(PRODUCT);
    }

    @Test
    void theMethodsNeverAskWhichKindAMissionIs() {
        noClasses()
                .that()
                .resideInAPackage("org.wsn.solver.internal..")
                .should()
                .callMethod(Problem.class, "inRounds")
                .orShould()
                .callMethod(Mission.class, "kind")
                .check(PRODUCT);
    }

    @Test
    void onlyThePlugInKnowsTheWorkbench() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.wsn.dsl.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", "org.eclipse.core.resources..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.wsn.solver.(**)",
                "org.wsn.gis.(*)",
                "org.wsn.dsl.(*)",
                "org.wsn.dsl.validation.(*)",
                "org.wsn.planning.(*)",
                "org.wsn.formats.(*)",
                "org.wsn.dsl.ui.(*)"
            })
    void packagesFormNoCycles(String packages) {
        slices().matching(packages).should().beFreeOfCycles().check(PRODUCT);
    }
}
