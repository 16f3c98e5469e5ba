package org.wsn.dsl.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;

/** Finds what a text gives twice where the metamodel has room for one. The model cannot show that, so the text must. */
public final class Repeats {
    private Repeats() {}

    /** The items that repeat an earlier one of their block, without looking inside them. */
    public static List<Item> in(Item block) {
        List<Item> repeats = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Item child : block.children()) {
            if (!requireNonNull(child.tokens().get(0).state).isRepeatable() && !seen.add(child.keyword())) {
                repeats.add(child);
            } else if (!child.children().isEmpty()) {
                repeats.addAll(in(child));
            }
        }
        return repeats;
    }

    public static Diagnostic diagnostic(Item repeat, String text) {
        return Diagnostic.of(
                Code.REPEATED,
                repeat.tokens().get(0).span(),
                "'" + repeat.keyword() + "' is given twice here. Keep one.",
                Fix.of("Remove this " + repeat.keyword(), Edit.delete(text, repeat.span())));
    }
}
