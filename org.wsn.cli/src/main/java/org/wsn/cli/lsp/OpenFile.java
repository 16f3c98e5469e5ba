package org.wsn.cli.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;

/** One version of a document, with conversions between its offsets and the protocol's positions. */
record OpenFile(String uri, @Nullable Integer version, Analysis analysis, Lines lines) {
    Syntax syntax() {
        return analysis.syntax();
    }

    int offset(Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    Location location(Span span) {
        return new Location(uri, range(span));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }

    WorkspaceEdit change(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
    }

    private Position position(int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }
}
