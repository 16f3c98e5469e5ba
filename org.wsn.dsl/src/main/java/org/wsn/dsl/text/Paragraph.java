package org.wsn.dsl.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Breaks prose into lines. */
public final class Paragraph {
    private Paragraph() {}

    /** Lines of at most so many characters, broken at spaces. A longer word gets a line of its own. */
    public static List<String> wrap(String text, int columns) {
        return wrap(text, line -> line.length() <= columns);
    }

    /** The same with any measure of what fits. */
    public static List<String> wrap(String text, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" +", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
