package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.releng.Installation;
import org.wsn.releng.site.P2;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Desktop;

/** The p2 director installs the update site into a platform that has neither our bundles nor Xtext. */
@Tag("all")
class UpdateSiteIT {
    private static final Pattern NOT_IN_THE_PLATFORM = Pattern.compile(
            "org\\.wsn\\..*|org\\.eclipse\\.(xtext|xtend|lsp4j).*|.*(antlr|google|aopalliance|reload4j|commons-csv).*");

    private final P2 p2 = new P2(Checkout.ROOT.resolve("releng/packages/target/p2"));

    @TempDir
    Path folder;

    @Test
    void theInstalledFeatureOpensAndSolvesAFile() throws Exception {
        Path eclipse = folder.resolve("eclipse");
        install(P2.address(publishPlatform()), "platform", eclipse);
        assertThat(Installation.bundles(eclipse))
                .noneMatch(bundle -> NOT_IN_THE_PLATFORM.matcher(bundle.id()).matches());

        install(
                "jar:" + P2.address(Checkout.dist("wsn-update-site-%s.zip")) + "!/",
                "org.wsn.feature.feature.group",
                eclipse);

        Path file = Files.copy(Checkout.ROOT.resolve("examples/meadow.wsn"), folder.resolve("meadow.wsn"));
        try (Desktop desktop = new Desktop(folder)) {
            desktop.solveByKeys(
                    file,
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-Duser.home=" + folder,
                    "-Dwsn.open=" + file,
                    "-jar",
                    Installation.launcher(eclipse),
                    "-data",
                    "workspace",
                    "-consoleLog");
        }
    }

    private void install(String repository, String unit, Path eclipse) throws Exception {
        p2.run(
                "director",
                "-repository",
                repository,
                "-installIU",
                unit,
                "-destination",
                eclipse.toString(),
                "-profile",
                "test",
                "-p2.os",
                "linux",
                "-p2.ws",
                "gtk",
                "-p2.arch",
                architecture(),
                "-roaming");
    }

    private static String architecture() {
        return System.getProperty("os.arch").replace("amd64", "x86_64");
    }

    /** Only a product brings the units for Java and the start levels, without which nothing installs. */
    private Path publishPlatform() throws Exception {
        List<Installation.Bundle> bundles = Installation.bundles(Checkout.WORKBENCH).stream()
                .filter(bundle -> !NOT_IN_THE_PLATFORM.matcher(bundle.id()).matches())
                .toList();
        Path repository = folder.resolve("repository");
        Installation.layOut(folder.resolve("source"), bundles);
        p2.publish(folder.resolve("source"), repository);
        Path product = Files.writeString(folder.resolve("platform.product"), """
                <product uid="platform" application="org.eclipse.ui.ide.workbench" version="1.0.0" useFeatures="false" includeLaunchers="false">
                  <plugins>%s</plugins>
                  <configurations>%s</configurations>
                </product>
                """.formatted(
                        bundles.stream()
                                .map(bundle -> "<plugin id='" + bundle.id() + "'/>")
                                .collect(joining()),
                        Installation.STARTED.entrySet().stream()
                                .filter(level -> level.getValue() > 0)
                                .map(level -> "<plugin id='%s' autoStart='true' startLevel='%s'/>"
                                        .formatted(level.getKey(), level.getValue()))
                                .collect(joining())));
        p2.run(
                "publisher.ProductPublisher",
                "-metadataRepository",
                P2.address(repository),
                "-artifactRepository",
                P2.address(repository),
                "-productFile",
                product.toString(),
                "-append",
                "-compress",
                "-flavor",
                "tooling",
                "-configs",
                "gtk.linux." + architecture());
        return repository;
    }
}
