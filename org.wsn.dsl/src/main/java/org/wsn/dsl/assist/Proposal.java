package org.wsn.dsl.assist;

import java.util.List;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;

/**
 * One completion.
 *
 * @param label what the list shows
 * @param detail what it means
 * @param fields the parts to fill in one after the other, counted from the start of the edit's text
 */
public record Proposal(String label, Role role, String detail, Edit edit, List<Span> fields) {
    /** What to select afterwards. */
    public Span selection() {
        return fields.isEmpty() ? Span.at(edit.text().length()) : fields.get(0);
    }
}
