package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;
import org.wsn.tests.support.Snippet;

/** Follows docs/library.md: installs the solver, then builds and runs the page's program as a project of its own. */
@Tag("all")
class LibraryIT {
    @TempDir
    Path folder;

    /** JUnit would warn of each link that it removes. */
    @AfterEach
    void removeTheLinks() throws Exception {
        new Shell(folder).run("rm", "-rf", "repository");
    }

    @Test
    void aSeparateProjectSolvesThroughTheInstalledLibrary() throws Exception {
        Path repository = repositoryWithoutUs();
        Path checkout = Checkout.copy(Checkout.ROOT, folder.resolve("checkout"));
        Path project = folder.resolve("project");
        Map<String, String> environment = Map.of(
                "MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -Dmaven.repo.local=" + repository,
                "PATH",
                        Path.of(System.getProperty("wsn.maven.home"), "bin")
                                + File.pathSeparator
                                + System.getenv("PATH"));
        List<Snippet> snippets = Snippet.in(Checkout.ROOT.resolve("docs/library.md"));
        for (Snippet snippet : snippets) {
            if (!snippet.fileName().isEmpty()) {
                Files.createDirectories(project.resolve(snippet.fileName()).getParent());
                Files.writeString(project.resolve(snippet.fileName()), snippet.text());
            }
        }
        List<String> commands = snippets.stream()
                .filter(snippet -> snippet.language().equals("sh"))
                .map(Snippet::text)
                .toList();

        new Shell(checkout, environment).run("sh", "-c", commands.get(0));
        String output = new Shell(project, environment).run("sh", "-c", commands.get(1));

        assertThat(output)
                .contains(snippets.stream()
                        .filter(snippet -> snippet.language().equals("text"))
                        .findFirst()
                        .orElseThrow()
                        .text());
        String version = System.getProperty("wsn.version");
        assertThat(repository.resolve("org/wsn/org.wsn.solver/" + version))
                .isDirectoryContaining("glob:**-sources.jar")
                .isDirectoryContaining("glob:**-javadoc.jar");
    }

    /** Links to the user's local repository, so that little is downloaded and nothing of ours is put there. */
    private Path repositoryWithoutUs() throws IOException {
        Path real = Path.of(System.getProperty("wsn.maven.repository"));
        Path linked = folder.resolve("repository");
        for (String level : List.of("", "org")) {
            Files.createDirectories(linked.resolve(level));
            for (String name : real.resolve(level).toFile().list()) {
                if (!name.equals("org") && !name.equals("wsn")) {
                    Files.createSymbolicLink(
                            linked.resolve(level).resolve(name),
                            real.resolve(level).resolve(name));
                }
            }
        }
        return linked;
    }
}
