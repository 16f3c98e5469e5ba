package org.wsn.dsl.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Names as they stand in a file and in a message. */
public final class Names {
    /** After {@code avoid} it stands for every zone, unless one is called this. */
    public static final String ALL = "all";
    /** Words that the lexer is sure to take as one identifier: letters of the common scripts, digits, underscores. */
    private static final Pattern BARE =
            Pattern.compile("(?!\\d)[\\w[\\p{L}\\p{M}&&[\\u00C0-\\u1FFF\\u3040-\\uD7FF]]]++");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"'])");
    private static final int LONGEST_SHOWN = 60;

    private Names() {}

    /** The name that a token stands for. Accents compare equal however they are encoded. */
    public static String read(String token) {
        boolean quoted = token.length() > 1 && (token.startsWith("\"") || token.startsWith("'"));
        String name =
                quoted ? ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll("$1") : token;
        // Loading the normaliser's tables takes a few percent of a short command.
        return name.chars().allMatch(letter -> letter < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The token for a name, in quotes if it needs them. */
    public static String write(String name) {
        return BARE.matcher(name).matches() ? name : quoted(name);
    }

    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\r\\n]+", " ") + '"';
    }

    /** A user's text inside a message: quoted, cut short if long, and free of control characters. */
    public static String show(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Joins words as in "a, b and c", naming at most so many. */
    public static String list(List<String> words, String conjunction, int most) {
        if (words.size() > most) {
            return String.join(", ", words.subList(0, most)) + " " + conjunction + " " + (words.size() - most)
                    + " more";
        }
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    /** The wanted name, or the first of name_2, name_3 and so on that is not taken. */
    public static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
