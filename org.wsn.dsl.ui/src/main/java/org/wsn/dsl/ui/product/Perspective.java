package org.wsn.dsl.ui.product;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The map fills the right half. On the left are the explorer and the editor, with the figures below them. */
public final class Perspective implements IPerspectiveFactory {
    static final List<String> VIEWS = List.of(
            "org.wsn.map",
            "org.wsn.plan",
            "org.wsn.advice",
            "org.wsn.missions",
            "org.wsn.sweep",
            "org.wsn.milp",
            "org.wsn.problems",
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER,
            "org.wsn.welcome",
            "org.eclipse.pde.runtime.LogView");

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("map", IPageLayout.RIGHT, 0.53f, editors).addView("org.wsn.map");
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.48f, editors);
        List.of(
                        "org.wsn.plan",
                        "org.wsn.advice",
                        "org.wsn.missions",
                        "org.wsn.problems",
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_OUTLINE)
                .forEach(below::addView);
        List.of("org.wsn.sweep", "org.wsn.milp", "org.wsn.welcome", "org.eclipse.pde.runtime.LogView", "*")
                .forEach(below::addPlaceholder);
        // At this width the explorer's title would be cut short.
        layout.addStandaloneView(IPageLayout.ID_PROJECT_EXPLORER, false, IPageLayout.LEFT, 0.24f, editors);
        VIEWS.forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.wsn.new");
    }
}
