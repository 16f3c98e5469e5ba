package org.wsn.dsl.ui.editor;

import java.util.Comparator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Markers;

/** Offers a diagnostic's fixes on its marker in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return !marker.getAttribute(Markers.FIXES, "").isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXES, "")
                .lines()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    /** The text may have changed since the marker was made, so the fix is looked up afresh. */
    private record Resolution(String title) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public void run(IMarker marker) {
            String message = marker.getAttribute(IMarker.MESSAGE, "");
            int start = marker.getAttribute(IMarker.CHAR_START, 0);
            Editors.open((IFile) marker.getResource())
                    .map(Editors::document)
                    .ifPresent(document -> LiveDocument.of(document)
                            .whenCurrent(analysis -> analysis.diagnostics().stream()
                                    .filter(diagnostic -> diagnostic.message().equals(message))
                                    .min(Comparator.comparingInt(diagnostic ->
                                            Math.abs(diagnostic.span().start() - start)))
                                    .ifPresent(diagnostic -> diagnostic.fixes().stream()
                                            .filter(fix -> fix.title().equals(title))
                                            .findFirst()
                                            .ifPresent(fix -> LineFixes.apply(fix, diagnostic, analysis, document)))));
        }
    }
}
