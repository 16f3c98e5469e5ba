package org.wsn.dsl.assist;

import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.units.Key;

/** What each keyword means, and the text that completion offers for it. */
final class Vocabulary {
    /** In a template, the part to select stands in square brackets and a tab is one level of indentation. */
    private record Entry(String template, String meaning) {}

    private static final Map<String, Entry> WORDS = Map.ofEntries(
            word(
                    "network",
                    " [meadow] {\n\tbase at (0, 0)\n\tnode n1 at (20, 0)\n\tmission patrol { maxTour 200 m }\n}",
                    "The sensors, their radio, the base and the missions. A file holds one network."),
            word(
                    "field",
                    " from ([0, 0]) to (200, 150)",
                    "The area in which the nodes should lie, by two corners. Nodes outside it are flagged."),
            word(
                    "origin",
                    " latitude [47.376] longitude 8.548",
                    "Where (0, 0) is on Earth, with x east and y north. GeoJSON and QGC exports need it."),
            word("base", " at ([0, 0])", "Where every tour starts and ends. It relays nothing and collects nothing."),
            word("radio", " {\n\trange [35] m\n}", "The radio that all sensors share."),
            word("sensors", " { energy [50] J  rate 40 bit/s }", "What every node has unless it says otherwise."),
            word("node", " [name] at (0, 0)", "A sensor, with its position in metres and any settings of its own."),
            word("mission", " [patrol] {\n\tmaxTour 200 m\n}", "The limits on the sink, and its tour."),
            word("tour", " {\n\tstop [name] for 1 d\n}", "The stops in driving order. Solve writes it, or you can."),
            word("stop", " [name] for 1 d", "The sink stays at a node for a time."),
            word("maxTour", " [200] m", ""),
            word("maxLeg", " [35] m", ""),
            word("minSojourn", " [10] min", ""),
            word("buffer", " [4] kB", ""),
            word("idle", " [3] uW", ""),
            word("rebuild", " [2] mJ", ""),
            word("receiver", " [node]", ""));

    private Vocabulary() {}

    private static Map.Entry<String, Entry> word(String keyword, String template, String meaning) {
        return Map.entry(keyword, new Entry(template, meaning));
    }

    static Optional<String> meaning(String keyword) {
        return Key.of(keyword)
                .map(Key::meaning)
                .or(() -> Optional.ofNullable(WORDS.get(keyword)).map(Entry::meaning));
    }

    /** A whole item that starts with the keyword. */
    static String template(String keyword) {
        return keyword
                + Optional.ofNullable(WORDS.get(keyword))
                        .map(Entry::template)
                        .or(() -> Key.of(keyword).flatMap(Key::preset).map(preset -> " [" + preset.replace(" ", "] ")))
                        .orElse("");
    }
}
