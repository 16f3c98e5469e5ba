package org.wsn.dsl.ui.help;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Ui;

/** Opens a page of the manual in the browser, or where there is none as text in an editor. */
public final class Manual extends AbstractHandler {
    private static final List<String> PAGES = List.of(
            "workbench",
            "guide",
            "service",
            "language",
            "radios",
            "formats",
            "command-line",
            "method",
            "performance",
            "experiments",
            "library",
            "architecture");
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 60em; margin: 1em auto; padding: 0 1em }
            nav a { margin-right: 1em; white-space: nowrap }
            table { border-collapse: collapse }
            td, th { border: 1px solid #8886; padding: .2em .5em; text-align: left; vertical-align: top }
            pre { background: #8882; padding: .6em; overflow-x: auto }
            img { max-width: 100% }
            :root { color-scheme: light dark }
            """;

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        show(Objects.requireNonNullElse(event.getParameter("page"), PAGES.get(0)));
        return null;
    }

    public static void show(String page) {
        try {
            Path folder = unpack();
            if (!Browser.show(folder.resolve(page + ".html"))) {
                IDE.openEditor(
                        Editors.page().orElseThrow(),
                        folder.resolve(page + ".md").toUri(),
                        EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                        true);
                Editors.status("No web browser was found, so this is the manual's text.", false);
            }
        } catch (IOException | PartInitException e) {
            Ui.log(e);
        }
    }

    /** Writes the pages and their pictures out of the plug-in, each page also as HTML. */
    private static Path unpack() throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(Manual.class);
        Path folder = Platform.getStateLocation(bundle).toPath();
        for (URL entry : Collections.list(bundle.findEntries("manual", "*.*", true))) {
            Path copy = folder.resolve(entry.getPath().substring(1));
            Files.createDirectories(copy.getParent());
            try (InputStream stream = entry.openStream()) {
                Files.copy(stream, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        for (String page : PAGES) {
            Files.writeString(
                    folder.resolve("manual/" + page + ".html"),
                    html(Files.readString(folder.resolve("manual/" + page + ".md"))));
        }
        return folder.resolve("manual");
    }

    private static String html(String markdown) {
        List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
        String body = HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown))
                .replaceAll("(href=\"[\\w-]+)\\.md", "$1.html")
                // The sources are not in the plug-in.
                .replaceAll("<a href=\"\\.\\./[^\"]*\">(.*?)</a>", "$1");
        String links = PAGES.stream()
                .map(page -> "<a href=\"" + page + ".html\">" + page.replace('-', ' ') + "</a>")
                .collect(joining(" "));
        return "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>WSN Workbench manual</title>\n<style>"
                + STYLE + "</style>\n<nav>" + links + "</nav>\n" + body + "</html>\n";
    }
}
