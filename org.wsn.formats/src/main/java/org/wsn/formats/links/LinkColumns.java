package org.wsn.formats.links;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.source.Words;

/** What the columns of a table of links hold, by their headings. */
final class LinkColumns {
    private static final Pattern LATER = Pattern.compile(".*(std|dev|var|min|max|ch ?\\d).*");

    private static final Pattern REVERSED =
            Pattern.compile("(?i)(.*[\\W_])?(b[\\W_]*a|2[\\W_]*1|rx[\\W_]+tx|dst[\\W_]+src)\\W*");

    private final List<String> headings;
    private final Map<Role, Integer> places = new EnumMap<>(Role.class);

    /** A heading takes the first role that one of its words has. */
    enum Role {
        SIGNAL("rssi|rss|lqi|snr|db|dbm|signal|strength|path|pathloss|attenuation"),
        BACK("back|reverse|rev|backward"),
        LOSS(
                "loss|losses|per|plr|lossrate|errors?|errorrate|drop|drops|droprate|fail|fails|failures?|verlust|perte|perdida"),
        LOST("lost|dropped|missed|failed|verloren"),
        DELIVERY(
                "delivery|pdr|prr|psr|prob|probability|ratio|quality|success|reliability|share|percent|pct|zustellrate"),
        TRIES("etx"),
        SENT("sent|transmitted|txcount|ntx|gesendet|attempts"),
        RECEIVED("received|recv|rcvd|rxcount|nrx|delivered|acked|ack|ok|empfangen"),
        FROM("from|src|source|sender|transmitter|tx|node1|nodea|von"),
        TO("to|dst|dest|destination|target|receiver|rx|node2|nodeb|neighbou?r|parent|nexthop|peer|nach|empfanger");

        private final Pattern words;

        Role(String words) {
            this.words = Pattern.compile(words);
        }

        /** Whether it is a number of packets, out of those sent. */
        boolean isCount() {
            return this == RECEIVED || this == LOST;
        }

        static Optional<Role> of(String heading) {
            List<String> words = heading.matches(".*\\bdBm?\\b.*")
                    ? List.of("db")
                    : Words.in(heading).toList();
            boolean counts = words.stream().anyMatch(word -> word.matches("count|packets|pkts|num|n|total"));
            return Stream.of(values())
                    .filter(role -> Stream.concat(words.stream(), Stream.of(String.join("", words)))
                            .anyMatch(role.words.asMatchPredicate()))
                    .findFirst()
                    .map(role -> !counts ? role : role == FROM ? SENT : role == TO ? RECEIVED : role);
        }
    }

    /** Of two headings for one role, that of a single channel or of a spread yields, and otherwise the later one. */
    LinkColumns(List<String> headings) {
        this.headings = headings;
        IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparing(
                        place -> LATER.matcher(headings.get(place).toLowerCase(Locale.ROOT))
                                .matches()))
                .forEach(place -> Role.of(headings.get(place)).ifPresent(role -> {
                    // Beside "from" and "to", "tx" and "rx" are counts.
                    boolean second =
                            places.containsKey(role) && headings.get(place).matches("(?i)[tr]x");
                    boolean back = role == Role.DELIVERY
                            && REVERSED.matcher(headings.get(place)).matches();
                    places.putIfAbsent(
                            back ? Role.BACK : !second ? role : role == Role.FROM ? Role.SENT : Role.RECEIVED, place);
                }));
    }

    /**
     * The same where the headings leave the sender or the receiver open. They are then the first columns without a role that
     * hold sensors' names, the sender first.
     */
    LinkColumns withEndsIn(IntPredicate holdsNames) {
        for (Role end : List.of(Role.FROM, Role.TO)) {
            IntStream.range(0, headings.size())
                    .filter(place -> !has(end) && !places.containsValue(place) && holdsNames.test(place))
                    .findFirst()
                    .ifPresent(place -> places.put(end, place));
        }
        return this;
    }

    /** Whether a heading says how well a link delivers, or how strong it is. */
    boolean hasMeasure() {
        return Stream.of(Role.DELIVERY, Role.RECEIVED, Role.LOST, Role.LOSS, Role.TRIES, Role.SIGNAL)
                .anyMatch(this::has);
    }

    boolean has(Role... roles) {
        return Stream.of(roles).allMatch(places::containsKey);
    }

    /** Whether these are the headings of links, even if of none that can be used. */
    boolean namesLinks() {
        return has(Role.FROM, Role.TO) && (places.size() > 2 || headings.size() == 3);
    }

    /** The column that says how well a link delivers. With counts, or a row for each packet, it is that of the packets received or lost. */
    Optional<Role> measure() {
        return Stream.of(Role.DELIVERY, Role.RECEIVED, Role.LOST, Role.LOSS, Role.TRIES)
                .filter(role -> has(role) && (!role.isCount() || has(Role.SENT)))
                .findFirst()
                .or(() -> Stream.of(Role.RECEIVED, Role.LOST).filter(this::has).findFirst());
    }

    int size() {
        return headings.size();
    }

    String heading(Role role) {
        return headings.get(requireNonNull(places.get(role)));
    }

    /** Empty without such a column. */
    String cell(Row row, Role role) {
        return has(role) ? row.cell(requireNonNull(places.get(role))) : "";
    }

    List<String> unused() {
        Set<String> used = Stream.of(Role.FROM, Role.TO, Role.BACK, measure().orElseThrow(), Role.SENT)
                .filter(this::has)
                .map(this::heading)
                .collect(Collectors.toSet());
        return headings.stream()
                .filter(heading -> !heading.isEmpty() && !used.contains(heading))
                .map(Names::show)
                .toList();
    }
}
