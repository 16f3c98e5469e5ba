package org.wsn.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Proposal;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Paragraph;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Ui;

/** One completion in the list. It stays there while the user types more of its label. */
record Choice(Proposal proposal) implements ICompletionProposal, ICompletionProposalExtension2 {
    private static final int HELP_COLUMNS = 36;

    @Override
    public void apply(IDocument document) {
        Editors.apply(document, List.of(proposal.edit()));
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Point selection = viewer.getSelectedRange();
        Editors.apply(
                viewer.getDocument(),
                List.of(new Edit(
                        new Span(start(), Math.max(start(), Math.max(offset, selection.x + selection.y))),
                        proposal.edit().text())));
        if (proposal.fields().size() > 1) {
            linkFields(viewer);
        }
    }

    /** Lets Tab go from one field to the next, and then behind the text. */
    private void linkFields(ITextViewer viewer) {
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span field : proposal.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), start() + field.start(), field.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            mode.setExitPosition(viewer, start() + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
            mode.enter();
        } catch (BadLocationException e) {
            Ui.log(e);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            String typed = document.get(start(), offset - start()).replace("\"", "");
            return proposal.label().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(
                start() + proposal.selection().start(), proposal.selection().length());
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.detail().isEmpty() ? null : String.join("\n", Paragraph.wrap(proposal.detail(), HELP_COLUMNS));
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private int start() {
        return proposal.edit().span().start();
    }
}
