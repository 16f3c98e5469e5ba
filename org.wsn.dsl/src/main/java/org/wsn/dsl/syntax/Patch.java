package org.wsn.dsl.syntax;

import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;

/**
 * One change that takes a text past a syntax error, so that the rest can be parsed and validated.
 *
 * @param doubt how far it may have changed what the user meant
 */
public record Patch(Edit edit, Doubt doubt) {
    /** What a patch leaves in doubt. */
    public enum Doubt {
        /** Nothing: it is evident what was meant, as with a misspelt keyword. */
        NONE,
        /** The item that it stands in, such as a setting that lacks its number. */
        ITEM,
        /** Anything: text that could not be read was left out. */
        ALL
    }

    static Patch blank(Span span, Doubt doubt) {
        return new Patch(new Edit(span, " ".repeat(span.length())), doubt);
    }
}
