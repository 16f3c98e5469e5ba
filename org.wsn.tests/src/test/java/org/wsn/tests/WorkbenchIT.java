package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wsn.releng.Installation;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Desktop;
import org.wsn.tests.support.Shell;

/**
 * Starts the product with one more bundle, which holds the package {@code workbench} and JUnit, and reports each check
 * that ran inside as a test. {@code -Dwsn.checks=Map} runs only the classes whose names match. Logs, and a
 * screenshot of each failure, stay in target/workbench.
 */
class WorkbenchIT {
    private static final Pattern LIBRARIES = Pattern.compile("(junit|assertj|opentest4j|apiguardian).*\\.jar");

    @TestFactory
    Stream<DynamicTest> checks() throws Exception {
        Path folder = Path.of("target/workbench").toAbsolutePath();
        new Shell(folder.getParent()).run("rm", "-rf", folder);
        Files.createDirectories(folder);
        List<Installation.Bundle> bundles = new ArrayList<>(Installation.bundles(Checkout.WORKBENCH));
        bundles.add(new Installation.Bundle("org.wsn.tests", "1.0.0", bundle(folder.resolve("checks.jar"))));
        Path product = folder.resolve("product");
        Installation.layOut(product, bundles);
        Path results = folder.resolve("results.properties");
        try (Desktop desktop = new Desktop(folder)) {
            Process workbench = desktop.shell()
                    .start(
                            folder.resolve("workbench.log"),
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            "-Duser.home=" + folder,
                            "-Dfile.encoding=UTF-8",
                            "-Dwsn.root=" + Checkout.ROOT,
                            "-Dwsn.results=" + results,
                            "-Dwsn.all=" + Boolean.getBoolean("wsn.all"),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-Dwsn.checks=" + System.getProperty("wsn.checks", ""),
                            "-jar",
                            Installation.launcher(product),
                            "-data",
                            "workspace",
                            "-consoleLog");
            boolean ended = workbench.waitFor(30, TimeUnit.MINUTES);
            Shell.kill(workbench);
            assertThat(ended && Files.exists(results))
                    .as(Files.readString(folder.resolve("workbench.log")))
                    .isTrue();
        }
        Properties faults = new Properties();
        try (InputStream stream = Files.newInputStream(results)) {
            faults.load(stream);
        }
        assertThat(faults).isNotEmpty();
        return faults.stringPropertyNames().stream()
                .sorted()
                .map(name -> DynamicTest.dynamicTest(
                        name,
                        () -> assertThat(faults.getProperty(name)).as(name).isEmpty()));
    }

    private static Path bundle(Path file) throws IOException {
        Map<String, Path> entries = new TreeMap<>();
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> LIBRARIES.matcher(jar.getFileName().toString()).matches())
                .forEach(jar -> entries.put(jar.getFileName().toString(), jar));
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "org.wsn.tests;singleton:=true",
                        "Bundle-Version",
                        "1.0.0",
                        "Bundle-ClassPath",
                        ".," + String.join(",", entries.keySet()),
                        "Require-Bundle",
                        "org.wsn.dsl.ui,org.wsn.formats,org.eclipse.core.runtime,org.eclipse.core.resources,org.eclipse.ui,"
                                + "org.eclipse.ui.navigator,org.eclipse.ui.ide,org.eclipse.jface.text,org.eclipse.ui.workbench.texteditor")
                .forEach(manifest.getMainAttributes()::putValue);
        Path classes = Path.of("target/test-classes");
        Checkout.files(classes.resolve("org/wsn/tests"))
                .forEach(type -> entries.put(classes.relativize(type).toString(), type));
        entries.put("plugin.xml", classes.resolve("plugin.xml"));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                Files.copy(entry.getValue(), jar);
            }
        }
        return file;
    }
}
