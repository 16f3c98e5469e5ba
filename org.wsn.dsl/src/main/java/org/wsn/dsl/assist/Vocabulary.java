package org.wsn.dsl.assist;

import java.util.Map;
import java.util.Optional;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** What each keyword means, which the metamodel says, and the text that completion offers for it. */
final class Vocabulary {
    /** In a template, the part to select stands in square brackets and a tab is one level of indentation. */
    private static final Map<String, String> DECLARATIONS = Map.of(
            "network", " [meadow] {\n\tbase at (0, 0)\n\tnode n1 at (20, 0)\n\tmission patrol { maxTour 200 m }\n}",
            "field", " from ([0, 0]) to (200, 150)",
            "origin", " latitude [47.376] longitude 8.548",
            "base", " at ([0, 0])",
            "radio", " {\n\trange [35] m\n}",
            "sensors", " { energy [50] J  rate 40 bit/s }",
            "node", " [name] at (0, 0)",
            "mission", " [patrol] {\n\tmaxTour 200 m\n}",
            "tour", " {\n\tstop [name] for 1 d\n}",
            "stop", " [name] for 1 d");

    private Vocabulary() {}

    static Optional<String> meaning(String keyword) {
        return keyword.equals("network")
                ? Optional.of(Setting.meaningOf(Literals.NETWORK))
                : Setting.named(keyword).map(Setting::meaning);
    }

    /** A whole item that starts with the keyword. */
    static String template(String keyword) {
        if (keyword.equals("send") || keyword.equals("upload")) {
            return keyword + " [name] " + (keyword.equals("send") ? "to" : "at") + " name 40 bit/s";
        }
        return keyword
                + Optional.ofNullable(DECLARATIONS.get(keyword))
                        .or(() -> Setting.named(keyword)
                                .flatMap(Setting::example)
                                .map(value -> value.replaceFirst("\\S+", " [$0]")))
                        .orElse("");
    }
}
