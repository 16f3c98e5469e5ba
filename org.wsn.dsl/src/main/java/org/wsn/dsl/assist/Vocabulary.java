package org.wsn.dsl.assist;

import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** What each keyword means, which the metamodel says, and the text that completion offers for it. */
final class Vocabulary {
    /** In a template, each part to fill in stands in square brackets and a tab is one level of indentation. */
    private static final Map<String, String> DECLARATIONS = Map.ofEntries(
            Map.entry(
                    "network",
                    " [meadow] {\n\tbase at (0, 0)\n\tnode n1 at (20, 0)\n\tmission patrol { maxTour 200 m }\n}"),
            Map.entry("field", " from ([0, 0]) to (200, 150)"),
            Map.entry("origin", " latitude [47.376] longitude [8.548]"),
            Map.entry("base", " at ([0, 0])"),
            Map.entry("radio", " {\n\trange [35] m\n}"),
            Map.entry("sensors", " { energy [50] J  rate [40] bit/s }"),
            Map.entry("node", " [name] at ([0, 0])"),
            Map.entry("mission", " [patrol] {\n\tmaxTour [200] m\n}"),
            Map.entry("tour", " {\n\tstop [name] for 1 d\n}"),
            Map.entry("stop", " [name] for [1] d"),
            Map.entry("site", " [name] at ([0, 0])"),
            Map.entry("zone", " [name] { (0, 0) (20, 0) (20, 10) }"),
            Map.entry("link", " [name] [name] [90] %"),
            Map.entry("avoid", " [name]"),
            Map.entry("within", " [name]"),
            Map.entry("hole", " { ([5, 2]) (15, 2) (15, 6) }"),
            Map.entry("elevation", " \"[hills.tif]\""),
            Map.entry("send", " [name] to name 40 bit/s"),
            Map.entry("upload", " [name] at name 40 bit/s"));

    private Vocabulary() {}

    static Optional<String> meaning(String keyword) {
        return keyword.equals("network")
                ? Optional.of(Setting.meaningOf(Literals.NETWORK))
                : Setting.named(keyword).map(Setting::meaning);
    }

    /** A whole item that starts with the keyword. */
    static String template(String keyword) {
        return keyword
                + Optional.ofNullable(DECLARATIONS.get(keyword))
                        .or(() -> Setting.named(keyword)
                                .flatMap(Setting::example)
                                .map(value -> value.replaceFirst("\\S+", " [$0]")))
                        .orElse("");
    }
}
