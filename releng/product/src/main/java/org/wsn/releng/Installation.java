package org.wsn.releng;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays bundles out as an Eclipse installation. Each SWT fragment names its system, so one layout runs on all. */
public final class Installation {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

    /** The bundles that must be started, with their start levels. */
    public static final Map<String, Integer> STARTED = Map.of(
            FRAMEWORK,
            -1,
            CONFIGURATOR,
            1,
            "org.apache.felix.scr",
            2,
            "org.eclipse.equinox.common",
            2,
            "org.eclipse.equinox.event",
            2,
            "org.eclipse.core.runtime",
            4);

    /** Bundles on the class path that hold only annotations, that a wrapper holds too, or that only the command line uses. */
    private static final Pattern UNUSED = Pattern.compile(
            "picocli|com\\.fasterxml.*|com\\.twelvemonkeys.*|.*javadbf.*|stax2-api|org\\.locationtech\\.proj4j.*|org\\.jspecify.*|com\\.google\\.errorprone.*|osgi\\.annotation|org\\.osgi\\.namespace.*|.*animal.sniffer.*");

    private Installation() {}

    /** A jar with an OSGi manifest. */
    public record Bundle(String id, String version, Path jar) {
        String fileName() {
            return id + "_" + version + ".jar";
        }
    }

    /** Takes the folder to fill and a class path. */
    public static void main(String[] arguments) throws IOException {
        layOut(Path.of(arguments[0]), bundles(arguments[1]));
    }

    /** The bundles on a class path. Other jars on it are inside one of the wrapper bundles, or not needed. */
    public static List<Bundle> bundles(String classPath) throws IOException {
        Map<String, Bundle> found = new TreeMap<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                try (JarFile jar = new JarFile(new File(entry), false)) {
                    Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                            .getMainAttributes();
                    String id = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
                            .replaceFirst(";.*", "")
                            .strip();
                    if (!id.isEmpty() && !UNUSED.matcher(id).matches()) {
                        found.put(
                                id,
                                new Bundle(
                                        id, headers.getValue("Bundle-Version").strip(), Path.of(entry)));
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** The bundles of an installation. */
    public static List<Bundle> bundles(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(folder.resolve("plugins"))) {
            return bundles(jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        }
    }

    /** The jar that starts an installation. */
    public static Path launcher(Path folder) throws IOException {
        return bundles(folder).stream()
                .filter(bundle -> bundle.id.equals("org.eclipse.equinox.launcher"))
                .findFirst()
                .orElseThrow()
                .jar;
    }

    /** Writes the plugins folder and the configuration that starts it. */
    public static void layOut(Path folder, List<Bundle> bundles) throws IOException {
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        List<String> lines = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
        for (Bundle bundle : bundles) {
            Files.copy(bundle.jar, plugins.resolve(bundle.fileName()));
            lines.add(bundle.id + "," + bundle.version + ",plugins/" + bundle.fileName() + ","
                    + STARTED.getOrDefault(bundle.id, 4) + "," + STARTED.containsKey(bundle.id));
        }
        Files.write(
                Files.createDirectories(folder.resolve("configuration").resolve(CONFIGURATOR))
                        .resolve("bundles.info"),
                lines);
        Map<String, String> files = bundles.stream().collect(Collectors.toMap(Bundle::id, Bundle::fileName));
        Files.write(
                folder.resolve("configuration/config.ini"),
                List.of(
                        "osgi.framework=file:plugins/" + files.get(FRAMEWORK),
                        "osgi.framework.extensions=reference:file:" + files.get(FRAMEWORK + ".compatibility.state"),
                        "osgi.bundles=reference:file:" + files.get(CONFIGURATOR) + "@1:start",
                        "osgi.bundles.defaultStartLevel=4",
                        CONFIGURATOR + ".configUrl=file:" + CONFIGURATOR + "/bundles.info",
                        "eclipse.product=org.wsn.dsl.ui.product",
                        "eclipse.application=org.wsn.dsl.ui.application"));
    }
}
