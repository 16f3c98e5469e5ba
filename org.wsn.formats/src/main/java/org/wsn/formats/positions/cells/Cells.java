package org.wsn.formats.positions.cells;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** What the text of one cell or line can be. */
public final class Cells {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");

    /** The digits and signs that East Asian keyboards type, and how far they are from ASCII's. */
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\d.,+\\-\\uFF0B-\\uFF0E\\uFF10-\\uFF19]+");

    private static final int WIDENED = 0xFEE0;

    private Cells() {}

    /** A text with plain spaces and minus signs. */
    public static String plain(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('−', '-')
                .replace("\u001A", "");
    }

    /** A cell without the blanks around it, and in ASCII if it is a number. */
    static String tidy(String cell) {
        String bare = cell.strip();
        return FULL_WIDTH.matcher(bare).matches()
                ? bare.chars()
                        .mapToObj(sign -> Character.toString(sign > WIDENED ? sign - WIDENED : sign))
                        .collect(joining())
                : bare;
    }

    public static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /** Splits at blanks. A unit in brackets belongs to the word before it. */
    public static List<String> words(String line) {
        return WORD.matcher(line.replaceAll("(?<=\\p{L}) ([(\\[])", "$1"))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
    }
}
