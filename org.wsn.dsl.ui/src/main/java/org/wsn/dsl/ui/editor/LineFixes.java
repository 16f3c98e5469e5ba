package org.wsn.dsl.ui.editor;

import java.util.Comparator;
import java.util.HashSet;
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
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.solve.Adjustment;

/**
 * Offers the fixes for the caret's line, those under the caret first, and those that change this line to repair
 * another.
 */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        return LiveDocument.of(document).current().stream()
                .flatMap(analysis -> fixes(analysis, context.getOffset()))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<Repair> fixes(Analysis analysis, int caret) {
        Lines lines = new Lines(analysis.text());
        int line = lines.line(caret);
        Set<Fix> offered = new HashSet<>();
        return analysis.diagnostics().stream()
                .sorted(Comparator.comparingInt(found -> found.span().touches(caret)
                        ? 0
                        : lines.line(found.span().start()) == line ? 1 : 2))
                .flatMap(found -> found.fixes().stream()
                        .filter(fix -> lines.line(found.span().start()) == line
                                || fix.edits().stream()
                                        .anyMatch(edit -> lines.line(edit.span().start()) == line))
                        .filter(offered::add)
                        .map(fix -> new Repair(fix, found, analysis)));
    }

    /** Applies a fix of a diagnostic in the document's present text. */
    static void apply(Fix fix, Diagnostic diagnostic, Analysis analysis, IDocument document) {
        if (fix.equals(Fix.KEEP_STOPS)) {
            Adjustment.keep(
                    LiveDocument.of(document), analysis.tourAround(diagnostic).orElseThrow());
        } else {
            Editors.apply(document, fix.edits());
        }
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof SimpleMarkerAnnotation marked
                && new MarkerFixes().hasResolutions(marked.getMarker());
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
    private record Repair(Fix fix, Diagnostic diagnostic, Analysis analysis) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (document.get().equals(analysis.text())) {
                LineFixes.apply(fix, diagnostic, analysis, document);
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
