package org.wsn.dsl.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;

/**
 * Finds what word processors and other locales do to a text: curly quotes, odd spaces and dashes, decimal commas. Each
 * kind gets one message however often it occurs, and is replaced in place so that it causes no further errors.
 */
final class Lookalikes {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern FRACTION = Pattern.compile("\\d+([eE][-+]?\\d+)?");

    private Lookalikes() {}

    static List<Diagnostic> characters(List<Token> tokens) {
        Map<String, List<Edit>> byKind = new LinkedHashMap<>();
        for (Token token : tokens) {
            for (int i = 0;
                    token.kind() == Token.Kind.BAD
                            && !token.text().startsWith("/*")
                            && i < token.text().length();
                    i++) {
                char plain = plain(token.text().charAt(i));
                if (plain != token.text().charAt(i)) {
                    int offset = token.span().start() + i;
                    byKind.computeIfAbsent(advice(plain), kind -> new ArrayList<>())
                            .add(new Edit(new Span(offset, offset + 1), String.valueOf(plain)));
                }
            }
        }
        List<Diagnostic> found = new ArrayList<>();
        byKind.forEach((advice, edits) -> found.add(Diagnostic.of(
                Code.TYPOGRAPHY,
                edits.get(0).span(),
                advice + others(edits.size()),
                new Fix("Replace with plain characters", edits))));
        return found;
    }

    private static char plain(char character) {
        if (character < 128) {
            return character;
        }
        if ("“”„‟«»″".indexOf(character) >= 0) {
            return '"';
        }
        if ("‘’‚‛".indexOf(character) >= 0) {
            return '\'';
        }
        if ("−–—‐‑".indexOf(character) >= 0) {
            return '-';
        }
        if (Character.isSpaceChar(character) || character == '\u200B') {
            return ' ';
        }
        String narrow = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKC);
        return narrow.length() == 1 && "(){},/".contains(narrow) ? narrow.charAt(0) : character;
    }

    private static String advice(char plain) {
        return switch (plain) {
            case '"', '\'' -> "This is a curly quote. Put names in straight quotes, as in \"north gate\".";
            case ' ' -> "This is a non-breaking or other special space. Use a plain space.";
            case '-' -> "This is a typographic dash. Use a plain minus sign.";
            default -> "This is a full-width sign. Use the plain one.";
        };
    }

    static List<Diagnostic> decimalCommas(String text, List<Token> tokens) {
        List<Integer> commas = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        int open = -1;
        for (int i = 0; i < tokens.size(); i++) {
            String word = tokens.get(i).text();
            if (word.equals("(")) {
                open = i;
            } else if (word.equals(")") && open >= 0) {
                inCoordinates(tokens, open, i, commas, edits);
                open = -1;
            } else if (tokens.get(i).kind() == Token.Kind.KEYWORD) {
                open = -1;
            } else if (open < 0
                    && i > 1
                    && tokens.get(i - 2).isWord()
                    && splitsNumber(tokens, i)
                    && !closesSoon(tokens, i)) {
                commas.add(i);
            }
        }
        if (commas.isEmpty()) {
            return List.of();
        }
        commas.forEach(comma -> edits.add(new Edit(tokens.get(comma).span(), ".")));
        int first = commas.get(0);
        Span number = tokens.get(first - 1).span().to(tokens.get(first + 1).span());
        String written = number.in(text);
        Fix points = new Fix("Use decimal points", edits);
        String message =
                Names.show(written) + " looks like a number with a decimal comma. Write " + written.replace(',', '.');
        if (tokens.get(first - 2).isWord() && tokens.get(first + 1).text().length() == 3) {
            String whole = written.replace(",", "");
            return List.of(Diagnostic.of(
                    Code.DECIMAL_COMMA,
                    number,
                    message + ", or " + whole + " if it marks thousands." + others(commas.size()),
                    points,
                    Fix.changeTo(number, whole)));
        }
        String ending =
                tokens.get(first - 2).isWord() ? "." : ", or put a space after the comma if these are two coordinates.";
        return List.of(Diagnostic.of(Code.DECIMAL_COMMA, number, message + ending + others(commas.size()), points));
    }

    /** In "(141,5, 88)" the comma without a space is a decimal one, though the text would parse as three numbers. */
    private static void inCoordinates(List<Token> tokens, int open, int close, List<Integer> commas, List<Edit> edits) {
        List<Integer> tight = new ArrayList<>();
        List<Edit> semicolons = new ArrayList<>();
        int separators = 0;
        for (int i = open + 1; i < close; i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.NUMBER && token.text().contains(".")) {
                return;
            }
            if (splitsNumber(tokens, i)) {
                tight.add(i);
            } else if (token.text().equals(";")) {
                semicolons.add(new Edit(token.span(), ","));
            } else if (token.text().equals(",") && !token.touches(tokens.get(i + 1))) {
                separators++;
            }
        }
        if (separators + semicolons.size() > 0 && !tight.isEmpty()) {
            commas.addAll(tight);
            edits.addAll(semicolons);
        } else if (tight.size() == 3) {
            commas.addAll(List.of(tight.get(0), tight.get(2)));
        }
    }

    /** Whether these are coordinates that lack their opening bracket. */
    private static boolean closesSoon(List<Token> tokens, int comma) {
        return tokens.get(comma + 2).text().equals(")");
    }

    private static boolean splitsNumber(List<Token> tokens, int i) {
        Token comma = tokens.get(i);
        return comma.text().equals(",")
                && tokens.get(i - 1).touches(comma)
                && comma.touches(tokens.get(i + 1))
                && WHOLE.matcher(tokens.get(i - 1).text()).matches()
                && FRACTION.matcher(tokens.get(i + 1).text()).matches();
    }

    private static String others(int count) {
        return count == 1 ? "" : " The file has " + (count - 1) + " more like it.";
    }
}
