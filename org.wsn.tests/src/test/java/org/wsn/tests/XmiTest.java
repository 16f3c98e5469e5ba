package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** The way to EMF and back, through the command line. */
class XmiTest {
    @TempDir
    Path folder;

    @Test
    void stockEmfChangesABatteryAndTheLifetimeFollows() throws Exception {
        // The sink sits at the only sensor, which sends 40 bit/s over no distance at 50 nJ/bit.
        Path text = Files.writeString(folder.resolve("one.wsn"), """
                network "Süd" { base at (0, 0) radio { receiver sink } node oak at (10, 0) energy 50 J mission patrol { maxTour 30 m } }
                """);
        Path model = folder.resolve("one.xmi");
        Path metamodel = folder.resolve("wsn.ecore");
        Shell.wsn("export", "--format", "ecore", "-o", metamodel);
        Shell.wsn("export", text, "--format", "xmi", "-o", model);
        Shell.wsn("solve", model, "--write");
        assertThat(Shell.wsn("check", model)).doesNotContain("warning");
        assertThat(model).content(StandardCharsets.UTF_8).contains("<stops", "Süd");

        List<String> emf = new ArrayList<>();
        for (Class<?> type : List.of(URI.class, EObject.class, XMIResource.class)) {
            emf.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        new Shell(folder)
                .run(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        String.join(File.pathSeparator, emf),
                        Checkout.ROOT.resolve("org.wsn.tests/src/test/java/org/wsn/tests/support/StockEmfClient.java"),
                        metamodel,
                        model,
                        80);

        assertThat(Shell.wsn("check", model)).contains("[stale-tour]");
        String json = Shell.wsn("solve", model, "--json");
        double lifetime = Double.parseDouble(json.replaceFirst("(?s).*?\"lifetime\\w*\": *([-+.\\deE]+).*", "$1"));
        assertThat(lifetime).isCloseTo(80 / (40 * 50e-9), within(100.0));
    }

    @Test
    void theFormerNamesOfAStopsAndAFlowsPlaceAreRead() throws IOException {
        Path text = Files.writeString(folder.resolve("n.wsn"), """
                network n {
                  base at (0, 0)  node a at (10, 0)  node b at (40, 0)
                  mission m { maxTour 30 m  every 6 h }
                }
                """);
        Shell.wsn("solve", text, "--write");
        String today = Shell.wsn("export", text, "--format", "xmi");
        String former = today.replace("<stops place=", "<stops sensor=").replace(" place=", " to=");
        assertThat(former).contains(" sensor=", " to=");

        assertThat(Shell.wsn("export", Files.writeString(folder.resolve("n.xmi"), former), "--format", "xmi"))
                .isEqualTo(today);
    }

    static Stream<Path> networks() {
        return Stream.of(Checkout.ROOT.resolve("examples"), Checkout.RESOURCES.resolve("compatibility"))
                .flatMap(each -> Checkout.files(each).stream())
                .filter(file -> file.toString().endsWith(".wsn"));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void textToXmiToTextLosesOnlyCommentsAndLayout(Path original) throws InputException, IOException {
        Path file = Files.copy(original, folder.resolve("here.wsn"));
        Files.copy(Checkout.ROOT.resolve("examples/hillside.tif"), folder.resolve("hillside.tif"));
        Shell.wsn("export", file, "--format", "xmi", "-o", folder.resolve("there.xmi"));
        Shell.wsn("import", folder.resolve("there.xmi"), "-o", folder.resolve("back.wsn"));
        Analysis before = Wsn.analyse(SourceFile.read(file));
        Analysis after = Wsn.analyse(SourceFile.read(folder.resolve("back.wsn")));
        assertThat(EcoreUtil.equals(before.root().orElseThrow(), after.root().orElseThrow()))
                .isTrue();
        assertThat(after.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactlyInAnyOrderElementsOf(
                        before.diagnostics().stream().map(Diagnostic::message).toList());
    }

    @Test
    void aNameThatXmlCannotHoldIsRefusedWithItsCause() {
        assertThat(Shell.wsnFails(
                        1,
                        "export",
                        Checkout.RESOURCES.resolve("cases/faults/xmi_noncharacter.wsn"),
                        "--format",
                        "xmi"))
                .contains("'a?' has a character that XML cannot hold")
                .doesNotContain("Exception");
    }

    @Test
    void anXmiInAnotherFolderKeepsItsRaster(@TempDir Path elsewhere) {
        Path xmi = elsewhere.resolve("hillside.xmi");
        Shell.wsn("export", Checkout.ROOT.resolve("examples/hillside.wsn"), "--format", "xmi", "-o", xmi);
        assertThat(Shell.wsn("check", xmi)).isEmpty();
    }
}
