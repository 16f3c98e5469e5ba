package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.solve.Missions;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Severity;
import org.wsn.solver.Solver;
import org.wsn.solver.model.StopAt;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** What a release read, wrote or offered still works. Add to the folder "compatibility"; never change what is in it. */
class CompatibilityTest {
    private static final Path FOLDER = Checkout.RESOURCES.resolve("compatibility");

    static Stream<Arguments> missions() {
        return Checkout.read(FOLDER.resolve("missions.tsv"))
                .lines()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest
    @MethodSource("missions")
    void filesOpenWholeAndTheirToursStand(
            String file, String name, int sensors, String status, double written, double optimum)
            throws InputException {
        Analysis analysis = Wsn.analyse(withoutAwake(file));
        assertThat(analysis.diagnostics()).allMatch(diagnostic -> diagnostic.severity() == Severity.NOTE);
        MissionModel mission = Missions.find(analysis, name);
        assertThat(mission.problem().network().size()).isEqualTo(sensors);
        assertThat(mission.written().map(Itinerary::status).orElse("none")).isEqualTo(status);
        assertThat(mission.written().map(Itinerary::lifetime).orElse(0.0)).isCloseTo(written, within(1e-6 * optimum));
        // A sink that may stop anywhere has no known optimum.
        if (mission.problem().mission().terrain().stopAt() != StopAt.ANYWHERE) {
            assertThat(Solver.solve(mission.problem()).lifetime().orElseThrow())
                    .isCloseTo(optimum, within(2e-6 * optimum));
        }
    }

    /** Until 0.3.0, a chip left out the time that its sender is awake. */
    private static String withoutAwake(String file) throws InputException {
        String text = SourceFile.read(FOLDER.resolve(file)).text();
        return file.equals("terraces.wsn") ? text.replace("chip cc2538", "chip cc2538 awake 0 s") : text;
    }

    @Test
    void aTourOfAChipWithoutAwakeSaysWhyItIsStale() throws InputException {
        assertThat(Wsn.analyse(SourceFile.read(FOLDER.resolve("terraces.wsn"))).diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).contains("without 'awake'", "Solve again"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flights.wsn", "flights.xmi", "links.wsn", "links.xmi"})
    void theSolvedFilesOfTheThirdFormatAreNotSolvedAgain(String name) {
        Path file = FOLDER.resolve("format-3").resolve(name);

        assertThat(Shell.wsn("check", file)).isEmpty();
        assertThat(Shell.wsn("export", file, "--format", "csv"))
                .doesNotContain("was solved")
                .contains(Checkout.read(file.resolveSibling(name.replaceFirst("\\..*", ".csv"))));
    }

    /** After adding to the API on purpose, copy target/api.txt over the list. */
    @Test
    void theLibraryOffersExactlyItsListedApi() throws IOException {
        List<String> offered = new ClassFileImporter()
                .importPackages("org.wsn.solver").stream()
                        .filter(type -> !type.getPackageName().contains("internal"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(CompatibilityTest::signatures)
                        .map(signature -> signature.replaceAll("\\b(java|org)(\\.[a-z]+)+\\.(?=[A-Z])", ""))
                        .sorted()
                        .toList();
        Files.write(Path.of("target/api.txt"), offered);
        assertThat(offered).containsExactlyElementsOf(Files.readAllLines(FOLDER.resolve("api.txt")));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        Stream.of(type.getDeclaredConstructors()).map(member -> member.toGenericString()),
                        Stream.of(type.getDeclaredMethods()).map(member -> member.toGenericString()),
                        Stream.of(type.getDeclaredFields()).map(member -> member.toGenericString()))
                .flatMap(each -> each)
                .filter(member -> member.startsWith("public ")
                        && !member.matches(".*\\.(equals|hashCode|toString|values|valueOf)\\(.*"));
        String name = type.getName().replace("org.wsn.", "");
        return Stream.concat(
                Stream.of(name),
                members.map(
                        member -> name + ": " + member.replace("public ", "").replace(type.getName() + ".", "")));
    }
}
