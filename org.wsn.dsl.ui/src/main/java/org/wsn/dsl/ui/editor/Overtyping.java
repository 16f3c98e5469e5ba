package org.wsn.dsl.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.text.undo.DocumentUndoEvent;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoListener;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.wsn.dsl.ui.core.Ui;

/** Makes one step of undo of a word or number that is typed over a selection. The platform makes its first character a step of its own. */
final class Overtyping implements VerifyKeyListener, IDocumentUndoListener {
    private final ITextViewer viewer;
    private Optional<IDocumentUndoManager> open = Optional.empty();

    Overtyping(ITextViewer viewer) {
        this.viewer = viewer;
        Stream.of(SWT.MouseDown, SWT.FocusOut, SWT.Dispose)
                .forEach(type -> viewer.getTextWidget().addListener(type, event -> end()));
    }

    @Override
    public void verifyKey(VerifyEvent event) {
        boolean typed = event.character > ' '
                && event.character != SWT.DEL
                && (event.stateMask & (SWT.CTRL | SWT.COMMAND)) == 0;
        boolean over = viewer.getSelectedRange().y > 0;
        if ((!typed && event.keyCode != SWT.SHIFT) || over) {
            end();
        }
        if (typed && over) {
            open = Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(viewer.getDocument()));
            open.ifPresent(undo -> {
                undo.beginCompoundChange();
                undo.addDocumentUndoListener(this);
            });
        }
    }

    /** Undo's key never gets to the text. */
    @Override
    public void documentUndoNotification(DocumentUndoEvent event) {
        if ((event.getEventType() & DocumentUndoEvent.UNDONE) != 0) {
            Ui.later(this::end);
        }
    }

    private void end() {
        open.ifPresent(undo -> {
            undo.removeDocumentUndoListener(this);
            undo.endCompoundChange();
        });
        open = Optional.empty();
    }
}
