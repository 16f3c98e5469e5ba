package org.wsn.formats.positions;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Unit;

/** Which column of a table holds what. */
final class Columns {
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");
    private static final Pattern FILLER = Pattern.compile(
            "^(pos|position|loc|location|coord|coordinate|point|utm|gps|decimal|initial)|(pos|position|loc|location|coord|coordinate|deg|degrees|dd|wgs84)$");

    /** The roles, each with the headings that stand for it, the most telling first. */
    enum Role {
        ID(
                "id nodeid sensorid moteid stationid deviceid node sensor mote station device name nodename sensorname stationname label mac eui64 nr no index"),
        X("x east easting"),
        Y("y north northing"),
        Z("z height altitude alt elevation elev"),
        LAT("lat latitude"),
        LON("lon lng long longitude"),
        ENERGY("energy battery"),
        RATE("rate datarate bitrate");

        private final String headings;

        Role(String headings) {
            this.headings = headings;
        }

        /** How far down its list a heading is; -1 if it is not there, even misspelt. */
        int rank(String heading) {
            List<String> known = List.of(headings.split(" "));
            if (known.contains(heading)) {
                return known.indexOf(heading);
            }
            boolean exactElsewhere = Arrays.stream(values())
                    .anyMatch(role -> List.of(role.headings.split(" ")).contains(heading));
            boolean near = (this == LAT || this == LON)
                    && Spelling.isNear(heading, known.get(known.size() - 1))
                    && heading.regionMatches(0, known.get(0), 0, 2);
            return !exactElsewhere && (near || (this == ID && heading.endsWith("id") && !heading.equals("valid")))
                    ? known.size()
                    : -1;
        }
    }

    final Map<Role, Integer> places = new EnumMap<>(Role.class);

    /** The unit that a heading names. */
    final Map<Role, String> units = new EnumMap<>(Role.class);

    /** Roles that two headings claim equally. */
    final Set<Role> contested = EnumSet.noneOf(Role.class);

    final List<String> headings;

    Columns(List<String> headings) {
        this.headings = headings;
    }

    /** The columns that these headings name, if both coordinates are among them. */
    static Optional<Columns> fromHeader(List<String> headings) {
        Columns columns = new Columns(headings);
        Map<Role, Integer> ranks = new EnumMap<>(Role.class);
        for (int place = 0; place < headings.size(); place++) {
            String[] parts = nameAndUnit(headings.get(place));
            for (Role role : Role.values()) {
                int rank = Math.max(
                        role.rank(parts[0]), role.rank(FILLER.matcher(parts[0]).replaceAll("")));
                int best = ranks.getOrDefault(role, Integer.MAX_VALUE);
                if (rank >= 0 && rank == best && role != Role.ID) {
                    columns.contested.add(role);
                } else if (rank >= 0 && rank < best) {
                    ranks.put(role, rank);
                    columns.places.put(role, place);
                    columns.units.put(role, parts[1]);
                }
            }
        }
        if (columns.has(Role.LAT) && columns.has(Role.LON)) {
            columns.places.keySet().removeAll(Set.of(Role.X, Role.Y));
            return Optional.of(columns);
        }
        columns.places.keySet().removeAll(Set.of(Role.LAT, Role.LON));
        return columns.has(Role.X) && columns.has(Role.Y) ? Optional.of(columns) : Optional.empty();
    }

    /** Splits "x (km)" and "energy_mJ", and strips the name down to its letters and digits. */
    private static String[] nameAndUnit(String heading) {
        String name = heading.length() > 100 ? "" : heading;
        String unit = "";
        Matcher brackets = BRACKETS.matcher(name);
        int cut = Math.max(name.lastIndexOf('_'), name.lastIndexOf(' '));
        if (brackets.matches()) {
            name = brackets.group(1);
            unit = brackets.group(2).strip();
        } else if (cut > 0
                && !name.substring(cut + 1).equalsIgnoreCase("y")
                && unit(name.substring(cut + 1)).isPresent()) {
            unit = name.substring(cut + 1);
            name = name.substring(0, cut);
        }
        return new String[] {name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""), unit};
    }

    /** A heading's unit. Headings are often all in one letter case, which is forgiven where no prefix is at stake. */
    static Optional<Unit> unit(String text) {
        return Unit.parse(text)
                .or(() -> Stream.of("m", "km", "cm", "mm", "ft", "J", "kJ", "Wh", "bit/s", "kbit/s", "bps", "kbps")
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .flatMap(Unit::parse));
    }

    boolean has(Role role) {
        return places.containsKey(role);
    }

    int place(Role role) {
        return requireNonNull(places.get(role));
    }

    /** The headings of the columns that are not read. */
    List<String> unused() {
        return IntStream.range(0, headings.size())
                .filter(place ->
                        !places.containsValue(place) && !headings.get(place).isEmpty())
                .mapToObj(place -> Names.show(headings.get(place)))
                .toList();
    }
}
