package org.wsn.formats.positions.columns;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Dimension;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Side;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Words;

/**
 * What the heading of a column says.
 *
 * @param rank lower for a more telling heading; from {@link #LOOSE} on, only its last word was understood
 * @param qualifier what stands in brackets or after the name: a unit, a side of the globe or a system
 */
public record Heading(String text, Optional<Role> role, int rank, String qualifier, String language) {
    static final int LOOSE = 10_000;
    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("[(（\\[{]([^)）\\]}]*)[)）\\]}]|([%°º].*)");
    private static final Pattern SYSTEM =
            Pattern.compile("\\d+[a-z]?|(utm|wgs|etrs|epsg|nad|gda|sirgas|lv|gk|rgf|l)\\d+[a-z]?|wgs|etrs|epsg");
    private static final Pattern GLUED = Pattern.compile(
            "^(position|pos|location|loc|coordinate|coord|point|utm|gps|decimal|initial)|(position|pos|location|loc|coordinate|koordinate|coord|degrees|deg|dd|wgs84)$");

    public static Heading of(String text) {
        String whole = text.length() > LONGEST ? "" : text.strip();
        String inside = BRACKETS.matcher(whole)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : part.group(2))
                .collect(joining(" "))
                .strip();
        String name = BRACKETS.matcher(whole).replaceAll(" ").strip();
        List<String[]> readings = new ArrayList<>();
        Words.BOUNDARY.matcher(name).results().forEach(cut -> {
            if (isQualifier(name.substring(cut.end()))) {
                readings.add(0, new String[] {
                    name.substring(0, cut.start()), (name.substring(cut.end()) + " " + inside).strip()
                });
            }
        });
        readings.add(0, new String[] {name, inside});
        return Stream.<BiFunction<String, String, Optional<Heading>>>of(
                        Heading::exact, Heading::withoutFillers, Heading::byLastWord)
                .flatMap(way -> readings.stream().flatMap(reading -> way.apply(reading[0], reading[1]).stream()))
                .findFirst()
                .or(() -> bySideAlone(name, inside))
                .map(found -> new Heading(
                        text,
                        found.role.map(role -> refine(role, found.qualifier)),
                        found.rank,
                        found.qualifier,
                        found.language))
                .orElse(new Heading(text, Optional.empty(), 0, inside, ""));
    }

    private static boolean isQualifier(String text) {
        return Measures.unit(text)
                        .filter(unit -> unit.dimension() != Dimension.TIME && unit.dimension() != Dimension.DATA)
                        .isPresent()
                || text.matches("(?i)pct|percent|prozent|level|rad|radians")
                || Side.isWord(text)
                || Stream.of("minutes", "seconds", "side").anyMatch(meaning -> Words.means(meaning, text));
    }

    private static Optional<Heading> exact(String name, String qualifier) {
        return Stream.of(Role.values())
                .flatMap(role -> Words.find(role.word(), name).stream()
                        .map(word -> new Heading(name, Optional.of(role), word.rank(), qualifier, word.language())))
                .findFirst();
    }

    private static Optional<Heading> withoutFillers(String name, String qualifier) {
        String rest = tellingWords(name).collect(joining());
        return exact(rest, qualifier)
                .or(() -> Optional.of(GLUED.matcher(rest).replaceAll(""))
                        .filter(core -> core.matches("[xyz]|...*"))
                        .flatMap(core -> exact(core, qualifier)))
                .or(() -> Stream.of("latitude", "longitude")
                        .filter(word -> Spelling.isNear(rest, word)
                                && Math.abs(rest.length() - word.length()) <= 1
                                && rest.regionMatches(0, word, 0, 2))
                        .findFirst()
                        .flatMap(word -> exact(word, qualifier)))
                .map(found -> found.ranked(found.rank + LOOSE / 2));
    }

    /** As in "meta.gps.lat" and "tree_id". Before a height, a word mostly means something else, as in "snow height". */
    private static Optional<Heading> byLastWord(String name, String qualifier) {
        List<String> words = tellingWords(name).toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean dotted = name.matches(".*\\S[.:/]\\S.*");
        Set<Role> free = EnumSet.of(Role.ID, Role.X, Role.Y, Role.LAT, Role.LON, Role.BATTERY, Role.BASE);
        return exact(last.endsWith("id") && !last.matches(".*(val|gr|hum|liqu|ac)id") ? "id" : last, qualifier)
                .filter(found -> dotted || last.equals("z") || free.contains(found.role.orElseThrow()))
                .map(found -> found.ranked(found.rank + LOOSE));
    }

    /** As in "°S". */
    private static Optional<Heading> bySideAlone(String name, String qualifier) {
        return Side.in(qualifier)
                .filter(side -> name.isEmpty())
                .map(side ->
                        new Heading(name, Optional.of(side.isLatitude() ? Role.LAT : Role.LON), LOOSE, qualifier, ""));
    }

    private static Stream<String> tellingWords(String name) {
        return Words.in(name)
                .filter(word ->
                        !Words.means("filler", word) && !SYSTEM.matcher(word).matches());
    }

    /** The qualifier can turn a heading into a related one, as in "lat (min)" and "battery (V)". */
    private static Role refine(Role role, String qualifier) {
        if (role == Role.LAT || role == Role.LON) {
            boolean latitude = role == Role.LAT;
            if (Words.means("minutes", qualifier) || qualifier.matches("['′]")) {
                return latitude ? Role.LAT_MIN : Role.LON_MIN;
            }
            if (Words.means("seconds", qualifier) || qualifier.matches("[\"″]")) {
                return latitude ? Role.LAT_SEC : Role.LON_SEC;
            }
            return Words.means("side", qualifier) ? (latitude ? Role.NS : Role.EW) : role;
        }
        return role == Role.BATTERY
                        && Measures.unit(qualifier, Dimension.VOLTAGE).isPresent()
                ? Role.VOLTAGE
                : role;
    }

    private Heading ranked(int other) {
        return new Heading(text, role, other, qualifier, language);
    }

    /** The role that the user gave a column, with the unit or side of the column's own heading unless they gave one. */
    Heading over(Heading own) {
        return qualifier.isEmpty() && !own.text.isEmpty()
                ? new Heading(own.text, role, 0, own.qualifier, own.language)
                : ranked(0);
    }

    public String shown() {
        return Names.show(text);
    }
}
