package org.wsn.dsl.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A small change to the tokens that lets the reading go on.
 *
 * @param index the first token that it takes out, or the one before which it inserts
 * @param removed how many tokens it takes out
 * @param inserted the place in the grammar of the token that it puts in, if any
 */
record Repair(
        Repair.Kind kind, int index, int removed, @Nullable State inserted) {
    /** The kinds, the likeliest first. */
    enum Kind {
        RESPELL,
        QUOTE,
        INSERT,
        DELETE,
        REPLACE
    }
}
