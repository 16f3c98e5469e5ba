package org.wsn.dsl.text;

import java.util.List;

/** A repair that an editor can offer. */
public record Fix(String title, List<Edit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }

    public static Fix of(String title, Edit edit) {
        return new Fix(title, List.of(edit));
    }

    /** Replaces a span, and says so in its title. */
    public static Fix changeTo(Span span, String text) {
        return of("Change to " + text, new Edit(span, text));
    }
}
