package org.wsn.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wsn.dsl.Wsn;

/**
 * Follows a page of the manual in a folder. Every {@code wsn} block must be a valid file, and a block with a name is saved under it.
 * In a {@code console} block, each command after "$ " is run, and its output must hold the lines under it. A {@code diff} block
 * edits the file that it names.
 */
public record Walkthrough(Path folder, Runner runner) {
    /** Runs a command that must succeed, and returns its output. */
    public interface Runner {
        String run(List<String> words) throws Exception;
    }

    public void follow(Path page) throws Exception {
        for (Snippet snippet : Snippet.in(page)) {
            if (snippet.language().equals("wsn")) {
                assertThat(Wsn.analyse(snippet.text()).diagnostics())
                        .as(snippet.text())
                        .isEmpty();
            }
            if (snippet.language().equals("console")) {
                for (String step :
                        Stream.of(snippet.text().split("(?m)^\\$ ")).skip(1).toList()) {
                    run(step.lines().toList());
                }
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

    private void run(List<String> lines) throws Exception {
        String command = lines.get(0);
        String output =
                timeless(runner.run(List.of(command.replaceFirst(" +#.*", "").split(" +"))));
        lines.stream().skip(1).forEach(line -> assertThat(output).as(command).contains(timeless(line)));
    }

    private static String timeless(String text) {
        return text.replaceAll("after \\S+ s", "after a while");
    }
}
