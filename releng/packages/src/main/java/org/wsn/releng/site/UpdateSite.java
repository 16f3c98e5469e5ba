package org.wsn.releng.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.wsn.releng.Installation;

/** The feature, its bundles, and the libraries that a plain Eclipse platform may lack. */
public final class UpdateSite {
    private static final Pattern PUBLISHED = Pattern.compile(String.join(
            "|",
            "org\\.wsn\\..*",
            "org\\.eclipse\\.(xtext|xtend|lsp4j).*",
            "org\\.antlr\\.runtime",
            "org\\.commonmark.*",
            "com\\.google\\..*",
            ".*aopalliance.*",
            "ch\\.qos\\.reload4j",
            "org\\.objectweb\\.asm",
            "jakarta\\.inject.*",
            "org\\.apache\\.commons\\.commons-(csv|io|codec|compress)",
            "org\\.apache\\.commons\\.lang3",
            "org\\.eclipse\\.emf\\..*"));

    private UpdateSite() {}

    /** Takes a folder for p2, the folder with the feature and its category, the site to write, and a class path. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        P2 p2 = new P2(Path.of(arguments[0]));
        Path source = Path.of(arguments[1]);
        Path site = Path.of(arguments[2]);
        List<Installation.Bundle> bundles = Installation.bundles(arguments[3]);
        Installation.layOut(p2.installation(), bundles);
        Installation.layOut(
                source,
                bundles.stream()
                        .filter(bundle -> PUBLISHED.matcher(bundle.id()).matches())
                        .toList());
        p2.publish(source, site);
        p2.run(
                "publisher.CategoryPublisher",
                "-metadataRepository",
                P2.address(site),
                "-categoryDefinition",
                P2.address(source.resolve("category.xml")),
                "-compress");
    }
}
