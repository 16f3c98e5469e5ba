package org.wsn.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.ui.core.Focus;

/** A list of the missions in a view's toolbar. */
final class MissionChooser extends ControlContribution {
    private static final int WIDTH = 150;

    private final List<String> first;
    private final Function<Focus, Optional<MissionModel>> chosen;
    private final Consumer<String> choose;
    private List<String> names = List.of();
    private String current = "";
    private @Nullable Combo combo;

    /** Takes the entries that come before the missions, of which the first stands for none. */
    MissionChooser(
            String tip, List<String> first, Function<Focus, Optional<MissionModel>> chosen, Consumer<String> choose) {
        super(tip);
        this.first = first;
        this.chosen = chosen;
        this.choose = choose;
    }

    @Override
    protected Control createControl(Composite parent) {
        Combo made = new Combo(parent, SWT.READ_ONLY);
        made.setToolTipText(getId());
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
        names = Stream.concat(
                        first.stream(),
                        focus.stream()
                                .flatMap(shown -> shown.model().missions().stream())
                                .map(MissionModel::name))
                .toList();
        current = focus.flatMap(chosen).map(MissionModel::name).orElse(String.join("", first));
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
