package org.wsn.dsl.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Markers;

/**
 * Offers the fixes for the caret's line that no marker on it does: those of a file outside the workspace, and those
 * that change this line to repair another.
 */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        boolean marked = Markers.file(document).isPresent();
        return LiveDocument.of(document).current().stream()
                .flatMap(analysis ->
                        fixes(analysis, context.getOffset(), marked).map(fix -> new Repair(fix, analysis.text())))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<Fix> fixes(Analysis analysis, int caret, boolean marked) {
        Lines lines = new Lines(analysis.text());
        int line = lines.line(caret);
        List<Fix> here = analysis.diagnostics().stream()
                .filter(diagnostic -> lines.line(diagnostic.span().start()) == line)
                .flatMap(diagnostic -> diagnostic.fixes().stream())
                .toList();
        Stream<Fix> changing = analysis.diagnostics().stream()
                .flatMap(diagnostic -> diagnostic.fixes().stream())
                .filter(fix -> fix.edits().stream()
                        .anyMatch(edit -> lines.line(edit.span().start()) == line));
        Set<Fix> offered = new HashSet<>(marked ? here : List.of());
        return Stream.concat(here.stream(), changing).filter(offered::add);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    /** A fix, and the only text that it fits. */
    private record Repair(Fix fix, String text) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (document.get().equals(text)) {
                Editors.apply(document, fix.edits());
            }
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable Image getImage() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
