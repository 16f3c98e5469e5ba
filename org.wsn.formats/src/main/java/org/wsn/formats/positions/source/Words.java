package org.wsn.formats.positions.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table in words.txt. */
public final class Words {
    private static final Map<String, Map<String, Word>> BY_MEANING = read();

    /** Where one word of a name ends and the next begins. */
    public static final Pattern BOUNDARY =
            Pattern.compile("[^\\p{L}\\p{M}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private Words() {}

    /** The plain words of a name such as "gpsLatitude_deg". */
    public static Stream<String> in(String name) {
        return BOUNDARY.splitAsStream(name).map(Words::plain).filter(word -> !word.isEmpty());
    }

    /** A word's place in the list of its meaning, and its language. */
    public record Word(int rank, String language) {}

    private static Map<String, Map<String, Word>> read() {
        Map<String, Map<String, Word>> table = new HashMap<>();
        try (InputStream stream = requireNonNull(Words.class.getResourceAsStream("words.txt"))) {
            for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\\R", -1)) {
                String[] parts = line.split(" +", -1);
                for (int i = 2; i < parts.length && !line.startsWith("#"); i++) {
                    Map<String, Word> words = table.computeIfAbsent(parts[0], meaning -> new HashMap<>());
                    Word word = new Word(words.size(), parts[1]);
                    words.putIfAbsent(plain(parts[i]), word);
                    words.putIfAbsent(
                            plain(parts[i].replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")), word);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String plain(String text) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(point -> Character.isLetterOrDigit(point) && point != 'º')
                .forEach(letters::appendCodePoint);
        return letters.toString().replace('ı', 'i').replace("ß", "ss").replace("œ", "oe");
    }

    public static Optional<Word> find(String meaning, String text) {
        return Optional.ofNullable(BY_MEANING.getOrDefault(meaning, Map.of()).get(plain(text)));
    }

    public static boolean means(String meaning, String text) {
        return find(meaning, text).isPresent();
    }

    /** Whether a cell says that it has no value: it is empty, a dash, or a word such as NA. */
    public static boolean isMissing(String cell) {
        return plain(cell).isEmpty() || means("missing", cell) || cell.matches("-999+([.,]0*)?");
    }
}
