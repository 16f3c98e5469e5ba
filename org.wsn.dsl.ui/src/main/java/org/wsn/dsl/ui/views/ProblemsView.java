package org.wsn.dsl.ui.views;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.wsn.dsl.ui.core.Ui;

/** The networks' diagnostics in one open list, with most of its width for what they say. */
public final class ProblemsView extends MarkerSupportView {
    public ProblemsView() {
        super("org.wsn.problems");
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        Stream.of(parent.getChildren())
                .filter(Tree.class::isInstance)
                .map(Tree.class::cast)
                .forEach(tree -> tree.addListener(SWT.Resize, event -> Ui.later(() -> fitColumns(tree))));
    }

    private static void fitColumns(Tree tree) {
        if (!tree.isDisposed() && tree.getColumnCount() == 3) {
            tree.getColumn(1).setWidth(120);
            tree.getColumn(2).setWidth(70);
            tree.getColumn(0).setWidth(Math.max(300, tree.getClientArea().width - 194));
        }
    }
}
