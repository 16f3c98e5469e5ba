package org.wsn.releng.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wsn.releng.Installation;

/** Runs p2's own applications from an installation that holds them. */
public record P2(Path installation) {
    /** Runs {@code org.eclipse.equinox.p2.<application>}, and throws with its output if it fails. */
    public void run(String application, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + installation,
                "-jar",
                Installation.launcher(installation).toString(),
                "-nosplash",
                "-consoleLog",
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2." + application));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("p2's " + application + " failed:\n" + output);
        }
    }

    /** Publishes the plugins and features under a folder. */
    public void publish(Path source, Path repository) throws IOException, InterruptedException {
        run(
                "publisher.FeaturesAndBundlesPublisher",
                "-metadataRepository",
                address(repository),
                "-artifactRepository",
                address(repository),
                "-metadataRepositoryName",
                "WSN Workbench",
                "-artifactRepositoryName",
                "WSN Workbench",
                "-source",
                source.toString(),
                "-configs",
                "ANY",
                "-compress",
                "-publishArtifacts");
    }

    /** p2 does the escaping itself. */
    public static String address(Path path) {
        return "file:" + path.toAbsolutePath();
    }
}
