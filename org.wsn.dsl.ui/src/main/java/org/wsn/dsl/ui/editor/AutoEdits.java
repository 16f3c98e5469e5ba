package org.wsn.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.assist.Typing;

/** Applies the shared help with brackets, quotes and indentation to what is typed. Longer pasted text is left alone. */
final class AutoEdits implements IAutoEditStrategy {
    private final ITextViewer viewer;

    AutoEdits(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        StyledText widget = viewer.getTextWidget();
        if (widget.getBlockSelection() || widget.getSelectionRanges().length > 2 || viewer.getSelectedRange().y > 0) {
            return;
        }
        Optional<Typing.Effect> effect = Optional.empty();
        if (command.length == 0 && Typing.isSpecial(command.text)) {
            effect = Typing.of(Wsn.scan(document.get()), command.offset, command.text);
        } else if (command.length == 1 && command.text.isEmpty() && viewer.getSelectedRange().x == command.offset + 1) {
            effect = Typing.ofBackspace(document.get(), command.offset + 1);
        }
        effect.ifPresent(found -> {
            command.offset = found.edit().span().start();
            command.length = found.edit().span().length();
            command.text = found.edit().text();
            // Without the shift, this is where the caret stands after the change.
            command.shiftsCaret = false;
            command.caretOffset = found.caret();
            command.doit = false;
        });
    }
}
