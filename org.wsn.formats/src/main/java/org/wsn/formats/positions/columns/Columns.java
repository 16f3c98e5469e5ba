package org.wsn.formats.positions.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Dimension;
import org.wsn.formats.positions.cells.Measures;
import org.wsn.formats.positions.cells.Pair;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.source.ColumnUse;
import org.wsn.formats.positions.source.Role;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;

/** Which column of a table holds what. */
public final class Columns {
    private static final int SAMPLE = 200;
    private static final Pattern UUID = Pattern.compile("\\{?\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}}?");

    /** What a map server calls a feature: its layer, a dot and its number. */
    private static final Pattern FEATURE_ID = Pattern.compile("[A-Za-z][\\w:-]{2,}\\.(\\d+|fid-[-\\w]+)");

    public final Map<Role, Integer> places = new EnumMap<>(Role.class);

    /** Roles that two headings claim equally. */
    public final Set<Role> contested = EnumSet.noneOf(Role.class);

    public final List<Heading> headings;

    private Columns(List<Heading> headings) {
        this.headings = headings;
        for (int place = 0; place < headings.size(); place++) {
            Heading heading = headings.get(place);
            if (heading.role().isPresent() && !isLength(heading)) {
                Role role = heading.role().get();
                int best = has(role) ? heading(role).rank() : Integer.MAX_VALUE;
                if (heading.rank() < best) {
                    places.put(role, place);
                    contested.remove(role);
                } else if (heading.rank() == best) {
                    contested.add(role);
                }
            }
        }
    }

    public static Columns of(List<String> headings) {
        Columns columns = new Columns(headings.stream().map(Heading::of).toList());
        columns.preferAltitude();
        return columns;
    }

    /** Beside an altitude, a plain height is that of the mounting. */
    private void preferAltitude() {
        if (!has(Role.Z)
                || !Words.in(heading(Role.Z).text())
                        .findFirst()
                        .filter(word -> Words.means("tallness", word))
                        .isPresent()) {
            return;
        }
        int tallness = place(Role.Z);
        IntStream.range(0, headings.size())
                .filter(place -> place != tallness
                        && headings.get(place)
                                .role()
                                .filter(role -> role != Role.Z)
                                .isEmpty()
                        && Words.in(headings.get(place).text()).anyMatch(word -> Words.means("altitude", word))
                        && Words.in(headings.get(place).text()).noneMatch(word -> Words.means("doubt", word)))
                .findFirst()
                .ifPresent(altitude -> {
                    assign(Role.Z, altitude);
                    places.putIfAbsent(Role.MOUNT, tallness);
                });
    }

    /**
     * The columns that could name the rows, the best first. Names that a program made, and those of single visits, come
     * last.
     */
    public List<Integer> names(List<Row> rows) {
        Predicate<Integer> unfit = place -> Words.in(headings.get(place).text())
                        .anyMatch(word -> Words.means("generated", word))
                || Words.means("generated", headings.get(place).text())
                || rows.stream()
                        .limit(SAMPLE)
                        .anyMatch(row -> UUID.matcher(row.cell(place)).matches())
                || (rows.size() > 1
                        && rows.stream()
                                .limit(SAMPLE)
                                .allMatch(row ->
                                        FEATURE_ID.matcher(row.cell(place)).matches()))
                || rows.stream().allMatch(row -> row.cell(place).isEmpty());
        return IntStream.range(0, headings.size())
                .boxed()
                .filter(place -> headings.get(place).role().equals(Optional.of(Role.ID)))
                .sorted(Comparator.<Integer, Boolean>comparing(unfit::test)
                        .thenComparingInt(place -> headings.get(place).rank()))
                .toList();
    }

    /** The columns as the user lists them, over a header that may be empty. */
    public static Columns listed(String list, List<String> header, Source source) {
        List<String> words = List.of(list.strip().split("\\s*,\\s*", -1));
        List<Heading> headings = new ArrayList<>();
        for (int place = 0; place < words.size(); place++) {
            Heading word = Heading.of(words.get(place));
            if (word.role().isEmpty() && !Words.plain(word.text()).isEmpty()) {
                source.notes.add(
                        "--columns names " + word.shown() + ", which means nothing here, so that column was skipped.");
            }
            headings.add(word.over(Heading.of(place < header.size() ? header.get(place) : "")));
        }
        return new Columns(headings);
    }

    /** In German and Dutch, the words for latitude and longitude are also those for width and length. */
    private static boolean isLength(Heading heading) {
        return Set.of(Role.LAT, Role.LON).contains(heading.role().orElseThrow())
                && Set.of("de", "nl", "es").contains(heading.language())
                && Measures.unit(heading.qualifier())
                        .filter(unit -> unit.dimension() == Dimension.LENGTH)
                        .isPresent();
    }

    /** Whether the headings say where the positions are. */
    boolean hasPosition() {
        return has(Role.LAT, Role.LON) || has(Role.X, Role.Y) || has(Role.PAIR);
    }

    /** Keeps one kind of position: degrees if they are there, unless the plane is wanted and is there too. */
    public void keepOnePosition(boolean plane) {
        boolean degrees = has(Role.LAT, Role.LON) && !(plane && has(Role.X, Role.Y));
        if (degrees || !has(Role.X, Role.Y)) {
            drop(Role.X, Role.Y);
        }
        if (!degrees) {
            drop(Role.LAT, Role.LON, Role.LAT_MIN, Role.LAT_SEC, Role.LON_MIN, Role.LON_SEC);
        }
        if (has(Role.LAT) || has(Role.X)) {
            drop(Role.PAIR);
        }
    }

    /** Finds a column whose cells hold both coordinates, whatever its heading. */
    void findPair(List<Row> rows) {
        List<Row> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
        IntStream.range(0, headings.size())
                .filter(place -> 2
                                * sample.stream()
                                        .filter(row -> Pair.in(row.cell(place)).isPresent())
                                        .count()
                        > sample.size())
                .findFirst()
                .ifPresent(place -> assign(Role.PAIR, place));
    }

    public void assign(Role role, int place) {
        places.values().removeIf(other -> other == place);
        places.put(role, place);
        contested.remove(role);
    }

    public void drop(Role... roles) {
        Stream.of(roles).forEach(places::remove);
    }

    public boolean has(Role... roles) {
        return Stream.of(roles).allMatch(places::containsKey);
    }

    public int place(Role role) {
        return requireNonNull(places.get(role));
    }

    public Heading heading(Role role) {
        return headings.get(place(role));
    }

    /** A row's cell in a role; empty if no column has that. */
    public String cell(Row row, Role role) {
        Integer place = places.get(role);
        return place == null ? "" : row.cell(place);
    }

    public Optional<Role> roleAt(int place) {
        return places.entrySet().stream()
                .filter(entry -> entry.getValue() == place)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The headings of the columns that are not read. */
    public List<String> unused() {
        return IntStream.range(0, headings.size())
                .filter(place -> !places.containsValue(place)
                        && !Words.plain(headings.get(place).text()).isEmpty())
                .mapToObj(place -> headings.get(place).shown())
                .toList();
    }

    /** Tells the preview what has become of each column so far. */
    public void show(List<Row> rows, Source source) {
        source.show(IntStream.range(0, headings.size())
                .mapToObj(place -> new ColumnUse(
                        headings.get(place).text(),
                        roleAt(place),
                        rows.stream().limit(3).map(row -> row.cell(place)).toList()))
                .toList());
    }
}
