package org.wsn.dsl.ui.product;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Explorer and outline on the left, the map beside the editor, and the figures below both. */
public final class Perspective implements IPerspectiveFactory {
    static final List<String> VIEWS = List.of(
            "org.wsn.map",
            "org.wsn.plan",
            "org.wsn.missions",
            "org.wsn.sweep",
            "org.wsn.milp",
            "org.wsn.problems",
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER,
            "org.eclipse.pde.runtime.LogView");

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        // At this width the explorer's title would be cut short.
        layout.addStandaloneView(IPageLayout.ID_PROJECT_EXPLORER, false, IPageLayout.LEFT, 0.15f, editors);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.3f, IPageLayout.ID_PROJECT_EXPLORER)
                .addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editors);
        List.of(
                        "org.wsn.plan",
                        "org.wsn.missions",
                        "org.wsn.problems",
                        IPageLayout.ID_PROP_SHEET,
                        "org.wsn.sweep",
                        "org.wsn.milp")
                .forEach(below::addView);
        below.addPlaceholder("*");
        layout.createFolder("map", IPageLayout.RIGHT, 0.56f, editors).addView("org.wsn.map");
        VIEWS.forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.wsn.new");
    }
}
