package org.wsn.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.ui.core.Focus;

/** The list in a view's toolbar that says which mission all views show. */
final class MissionChooser extends ControlContribution {
    private static final int WIDTH = 150;

    private final Consumer<String> choose;
    private List<String> names = List.of();
    private String current = "";
    private @Nullable Combo combo;

    MissionChooser(Consumer<String> choose) {
        super("org.wsn.mission");
        this.choose = choose;
    }

    @Override
    protected Control createControl(Composite parent) {
        Combo made = new Combo(parent, SWT.READ_ONLY);
        made.setToolTipText("The mission shown");
        made.addListener(SWT.Selection, event -> choose.accept(names.get(made.getSelectionIndex())));
        combo = made;
        fill();
        return made;
    }

    @Override
    protected int computeWidth(Control control) {
        return WIDTH;
    }

    void show(Optional<Focus> focus) {
        names = focus.stream()
                .flatMap(shown -> shown.model().missions().stream())
                .map(MissionModel::name)
                .toList();
        current = focus.flatMap(Focus::mission).map(MissionModel::name).orElse("");
        fill();
    }

    private void fill() {
        if (combo != null && !combo.isDisposed()) {
            if (!List.of(combo.getItems()).equals(names)) {
                combo.setItems(names.toArray(String[]::new));
            }
            if (combo.getSelectionIndex() != names.indexOf(current)) {
                combo.select(names.indexOf(current));
            }
            combo.setEnabled(!names.isEmpty());
        }
    }
}
