package org.wsn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Dimension;
import org.wsn.formats.export.Format;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;
import org.wsn.tests.support.Snippet;

/**
 * Runs the manual. Every {@code wsn} block must be a valid file, and one with a name is saved under it. In a
 * {@code console} block, each command after "$ " runs in a folder with the examples, and its output must hold the lines
 * under it. A {@code diff} block edits the file that it names. {@link LibraryIT} runs docs/library.md.
 */
class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

    static Stream<Path> pages() {
        return Stream.concat(
                        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
                                .map(Checkout.ROOT::resolve),
                        Checkout.files(Checkout.ROOT.resolve("docs")).stream())
                .filter(page -> page.toString().endsWith(".md"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsWork(Path page, @TempDir Path folder) throws IOException {
        Checkout.copy(Checkout.ROOT.resolve("examples"), folder.resolve("examples"));
        for (Snippet snippet : Snippet.in(page)) {
            if (snippet.language().equals("wsn")) {
                assertThat(Wsn.analyse(snippet.text()).diagnostics())
                        .as(snippet.text())
                        .isEmpty();
            }
            if (snippet.language().equals("console")) {
                Stream.of(snippet.text().split("(?m)^\\$ ")).skip(1).forEach(step -> run(step, folder));
            } else if (snippet.language().equals("diff")) {
                patch(folder.resolve(snippet.fileName()), snippet.text());
            } else if (snippet.fileName().matches("[\\w.]+")) {
                Files.writeString(folder.resolve(snippet.fileName()), snippet.text());
            }
        }
    }

    private static void patch(Path file, String diff) throws IOException {
        String before = diff.replaceAll("(?m)^\\+.*\\n", "").replaceAll("(?m)^.", "");
        assertThat(file).content(UTF_8).contains(before);
        Files.writeString(
                file,
                Checkout.read(file)
                        .replace(before, diff.replaceAll("(?m)^-.*\\n", "").replaceAll("(?m)^.", "")));
    }

    private static void run(String step, Path folder) {
        List<String> lines = step.lines().toList();
        assertThat(lines.get(0)).startsWith("./wsn ");
        Object[] arguments = Stream.of(lines.get(0).replaceFirst(" +#.*", "").split(" +"))
                .skip(1)
                .map(word -> word.matches("[\\w/]+\\.[a-z_]+") ? folder.resolve(word) : word)
                .toArray();
        String output = timeless(Shell.wsn(arguments).replace(folder + "/", ""));
        lines.stream()
                .skip(1)
                .forEach(line -> assertThat(output).as(lines.get(0)).contains(timeless(line)));
    }

    private static String timeless(String text) {
        return text.replaceAll("after \\S+ s", "after a while");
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
