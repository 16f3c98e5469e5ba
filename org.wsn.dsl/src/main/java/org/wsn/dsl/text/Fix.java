package org.wsn.dsl.text;

import java.util.List;

/** A repair that an editor can offer. */
public record Fix(String title, List<Edit> edits) {
    /** It takes a solve, so it has no edits yet. An editor gets them from {@code KeptStops}. */
    public static final Fix KEEP_STOPS = new Fix("Work out the stays and routes for these stops", List.of());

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
