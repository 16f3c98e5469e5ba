package org.wsn.dsl.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.ui.core.LiveDocument;

/** Shows the shared hover, as plain text. The editor calls it off the UI thread. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Hovers.at(LiveDocument.of(viewer.getDocument()).analyse(), region.getOffset())
                .orElse(null);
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
