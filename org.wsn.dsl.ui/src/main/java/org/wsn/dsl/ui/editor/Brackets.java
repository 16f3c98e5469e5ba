package org.wsn.dsl.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches braces and round brackets. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super(new char[] {'{', '}', '(', ')'}, IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
