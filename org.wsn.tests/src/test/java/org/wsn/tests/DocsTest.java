package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Dimension;
import org.wsn.formats.export.Format;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;
import org.wsn.tests.support.Walkthrough;

/** Runs the manual, and checks its links and its lists. {@link LibraryIT} runs docs/library.md. */
class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

    static Stream<Path> pages() {
        return Stream.concat(
                        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
                                .map(Checkout.ROOT::resolve),
                        Checkout.files(Checkout.ROOT.resolve("docs")).stream())
                .filter(page -> page.toString().endsWith(".md"));
    }

    /** The page on service goes on with the guide's files, so the two are followed as one. */
    static Stream<List<Path>> stories() {
        List<Path> guide = List.of(Checkout.ROOT.resolve("docs/guide.md"), Checkout.ROOT.resolve("docs/service.md"));
        return Stream.concat(
                Stream.of(guide), pages().filter(page -> !guide.contains(page)).map(List::of));
    }

    @ParameterizedTest
    @MethodSource("stories")
    void snippetsWork(List<Path> story, @TempDir Path folder) throws Exception {
        Checkout.copy(Checkout.ROOT.resolve("examples"), folder.resolve("examples"));
        Walkthrough walkthrough = new Walkthrough(
                folder,
                words -> words.get(0).equals("./wsn") ? inProcess(words, folder) : withWsnOnThePath(words, folder));
        for (Path page : story) {
            walkthrough.follow(page);
        }
    }

    private static String inProcess(List<String> words, Path folder) {
        Object[] arguments = words.stream()
                .skip(1)
                .map(word -> word.matches("[\\w/-]+\\.[a-z_]+") ? folder.resolve(word) : word)
                .toArray();
        return Shell.wsn(arguments).replace(folder + "/", "");
    }

    private static String withWsnOnThePath(List<String> words, Path folder) throws Exception {
        Path script = Files.writeString(folder.resolve("wsn"), "#!/bin/sh\nexec \"$JAVA\" org.wsn.cli.Main \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Map<String, String> environment = Map.of(
                "PATH", folder + File.pathSeparator + System.getenv("PATH"),
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "CLASSPATH", System.getProperty("java.class.path"));
        return new Shell(folder, environment).run(words.toArray());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        LINK.matcher(Checkout.read(page))
                .results()
                .filter(link -> !link.group(1).startsWith("https:"))
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(anchors(target)).contains(link.group(2));
                    }
                });
    }

    private static Stream<String> anchors(Path page) {
        IdGenerator ids = IdGenerator.builder().build();
        return Checkout.read(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> ids.generateId(line.replaceFirst("#+ ", "")));
    }

    @Test
    void theLanguagePageHasEverySettingUnitAndDiagnostic() {
        Stream<String> words = Stream.of(
                        Setting.all().stream().filter(Setting::isValue).map(Setting::word),
                        Stream.of(Code.values()).map(Code::id),
                        Stream.of(Dimension.values()).flatMap(dimension -> dimension.usualUnits().stream()))
                .flatMap(each -> each);
        assertThat(Checkout.read(Checkout.ROOT.resolve("docs/language.md")))
                .contains(words.map(word -> "`" + word + "`").toList());
    }

    @Test
    void theFormatsPageHasEveryFormat() {
        assertThat(Checkout.read(Checkout.ROOT.resolve("docs/formats.md")))
                .contains(Stream.of(Format.values())
                        .map(format -> "`" + format.word() + "`")
                        .toList());
    }
}
