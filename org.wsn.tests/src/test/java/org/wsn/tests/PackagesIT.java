package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.releng.Installation;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Desktop;
import org.wsn.tests.support.Shell;
import org.wsn.tests.support.Walkthrough;

/** The archives work by themselves, unpacked into a path with a space. */
@Tag("all")
class PackagesIT {
    private Path folder;

    @BeforeEach
    void chooseAPlace(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("my tools"));
    }

    private Path unpack(String name, String ending) throws Exception {
        Path archive = Checkout.dist(name + ending);
        if (ending.equals(".zip")) {
            new Shell(folder).run("unzip", "-q", archive);
        } else {
            new Shell(folder).run("tar", "xzf", archive);
        }
        return folder.resolve(Checkout.dist(name).getFileName());
    }

    @Test
    void theCommandLineSolvesAndCtrlCKeepsTheBestTour() throws Exception {
        Path home = unpack("wsn-cli-%s", ".zip");
        Path wsn = Files.createSymbolicLink(folder.resolve("wsn"), home.resolve("wsn"));
        Shell shell = new Shell(folder, Map.of("LC_ALL", "C", "JAVA_OPTS", "-Duser.language=de -Duser.country=DE"));
        assertThat(shell.run(wsn, "--version")).isEqualTo("wsn " + System.getProperty("wsn.version") + "\n");
        assertThat(shell.run(wsn, "solve", home.resolve("examples/meadow.wsn"))).contains("optimal", "22.2 d");
        assertThat(shell.run("bash", "-c", "source <(./wsn completion) && complete -p wsn"))
                .contains("_complete_wsn");

        for (Path example : Checkout.files(Checkout.ROOT.resolve("examples"))) {
            if (example.toString().endsWith(".wsn")) {
                assertThat(shell.run(
                                wsn,
                                "solve",
                                home.resolve("examples").resolve(example.getFileName()),
                                "--time-limit",
                                "2s"))
                        .containsPattern(": (optimal|feasible) after");
            }
        }
        assertThat(home.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("ojalgo", "jts-core", "picocli")
                .doesNotContain("swt");

        Path hard = Files.copy(Case.named("node_400_350").file(), folder.resolve("hard.wsn"));
        Path log = folder.resolve("solve.log");
        // A program started in the background ignores SIGINT unless that is undone.
        Process solve = new Shell(folder, Map.of("JAVA_OPTS", "-Dwsn.terminal=true"))
                .start(log, "env", "--default-signal=INT", wsn, "solve", hard, "--time-limit", "1h", "--write");
        try {
            for (int tries = 0; tries < 600 && !Files.readString(log).contains("lifetime"); tries++) {
                Thread.sleep(100);
            }
            shell.run("sh", "-c", "kill -INT " + solve.pid());
            assertThat(solve.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            Shell.kill(solve);
        }
        assertThat(solve.exitValue()).as(Files.readString(log)).isZero();
        assertThat(log).content().contains("feasible", "no tour lives longer than");
        assertThat(hard).content().contains("status feasible");
    }

    @Test
    void theCommandLineRunsTheGuide() throws Exception {
        Path home = unpack("wsn-cli-%s", ".zip");
        Walkthrough walkthrough = new Walkthrough(home, words -> new Shell(home).run(words.toArray()));
        walkthrough.follow(home.resolve("docs/guide.md"));
        walkthrough.follow(home.resolve("docs/service.md"));
        assertThat(home.resolve("sheet.html")).content().contains("sortie 2 of 2");
    }

    @Test
    void theLinuxWorkbenchSolves() throws Exception {
        Path home = unpack("wsn-workbench-%s-linux", ".tar.gz");
        Path example = home.resolve("examples/viaduct.wsn");
        try (Desktop desktop = new Desktop(folder)) {
            desktop.solveByKeys(example, home.resolve("wsn-workbench"), example);
        }
        Path log = folder.resolve(".wsn/workspace/.metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").doesNotContainPattern("!ENTRY \\S+ 4 ");
    }

    @ParameterizedTest
    @CsvSource({"macos, .tar.gz, wsn-workbench, cocoa", "windows, .zip, wsn-workbench.cmd, win32"})
    void otherSystemsGetTheirScriptAndOnlyTheirWidgets(String system, String ending, String script, String toolkit)
            throws Exception {
        Path home = unpack("wsn-workbench-%s-" + system, ending);
        assertThat(home.resolve(script)).exists();
        assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("swt", "batik-css", "ojalgo");
        List<String> bundles =
                Installation.bundles(home).stream().map(Installation.Bundle::id).toList();
        assertThat(bundles)
                .filteredOn(id -> id.matches(".*swt\\.(gtk|cocoa|win32).*"))
                .isNotEmpty()
                .allMatch(id -> id.contains(toolkit));
        assertThat(Files.readAllLines(
                        home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")))
                .filteredOn(line -> !line.startsWith("#"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .isEqualTo(bundles);
    }
}
