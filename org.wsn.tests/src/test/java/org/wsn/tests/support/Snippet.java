package org.wsn.tests.support;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of the manual.
 *
 * @param fileName the second word after the fence, for a block that is a file
 */
public record Snippet(String language, String fileName, String text) {
    public static List<Snippet> in(Path page) {
        return Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\\n(.*?)^```$")
                .matcher(Checkout.read(page))
                .results()
                .map(block -> new Snippet(block.group(1), block.group(2), block.group(3)))
                .toList();
    }
}
