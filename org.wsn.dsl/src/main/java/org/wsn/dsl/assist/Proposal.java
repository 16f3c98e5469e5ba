package org.wsn.dsl.assist;

import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Span;

/**
 * One completion.
 *
 * @param label what the list shows
 * @param detail what it means
 * @param selection what to select afterwards, counted from the start of the edit's text
 */
public record Proposal(String label, Role role, String detail, Edit edit, Span selection) {}
