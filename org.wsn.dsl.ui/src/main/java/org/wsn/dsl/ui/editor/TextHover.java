package org.wsn.dsl.ui.editor;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Paragraph;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.ui.core.LiveDocument;

/**
 * Shows the diagnostics under the pointer, or else the shared hover, as plain text. The editor calls it off the UI
 * thread.
 */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int COLUMNS = 70;

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        Analysis analysis = LiveDocument.of(viewer.getDocument()).analyse();
        List<Diagnostic> found = analysis.diagnostics().stream()
                .filter(each -> each.span().touches(region.getOffset()))
                .limit(3)
                .toList();
        Stream<String> faults = found.stream()
                .flatMap(each -> Stream.concat(
                        Paragraph.wrap(each.message(), COLUMNS).stream(),
                        each.fixes().stream().limit(1).map(fix -> "Quick Fix: " + fix.title())));
        String text = Stream.concat(
                        faults,
                        Hovers.at(analysis, region.getOffset())
                                .filter(any -> found.stream().noneMatch(each -> each.severity() == Severity.ERROR))
                                .stream())
                .collect(joining("\n"));
        return text.isEmpty() ? null : text;
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        // Without a presenter, nothing in a name is taken for HTML.
        return parent -> new DefaultInformationControl(parent, (DefaultInformationControl.IInformationPresenter) null);
    }
}
