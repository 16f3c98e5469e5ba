package org.wsn.cli.lsp;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.wsn.dsl.text.Lines;

/**
 * Keeps the open documents. A position past the end of a line or of the text stands for that end, as the protocol says.
 */
final class OpenTexts extends WorkspaceManager {
    @Override
    public BuildManager.Buildable didChangeTextDocumentContent(
            URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
        Document document = getOpenDocuments().get(uri);
        String text = document == null ? "" : document.getContents();
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            Lines lines = new Lines(text);
            int start = range == null
                    ? 0
                    : lines.offset(range.getStart().getLine(), range.getStart().getCharacter());
            int end = range == null
                    ? text.length()
                    : lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter());
            text = text.substring(0, start) + change.getText() + text.substring(Math.max(start, end));
        }
        return super.didChangeTextDocumentContent(uri, version, List.of(new TextDocumentContentChangeEvent(text)));
    }
}
