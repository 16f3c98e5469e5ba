package org.wsn.dsl.ui.wizards;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wsn.dsl.ui.views.PictureCanvas;
import org.wsn.formats.positions.source.ColumnUse;
import org.wsn.formats.positions.source.Role;
import org.wsn.pictures.MapPicture;
import org.wsn.pictures.Scene;

/** The columns of a file as they are recognised, each with a list to correct its role, and its points on a map. */
final class ImportPreview {
    private static final String UNUSED = "-";
    private static final int MOST_COLUMNS = 60;

    private final Consumer<String> corrected;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final PictureCanvas map;
    private final List<Combo> roles = new ArrayList<>();
    private List<List<Object>> shown = List.of();

    /** Makes the preview; {@code corrected} is given the list of columns that the user's choices amount to. */
    ImportPreview(Composite parent, Consumer<String> corrected) {
        this.corrected = corrected;
        SashForm row = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .grab(true, true)
                .hint(900, 290)
                .applyTo(row);
        scroller = new ScrolledComposite(row, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
        grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(10, 2).applyTo(grid);
        scroller.setContent(grid);
        map = new PictureCanvas(row);
        map.show(PictureCanvas.message("The columns and the points appear here."));
    }

    boolean isDisposed() {
        return grid.isDisposed();
    }

    void show(List<ColumnUse> all, Optional<Scene> scene) {
        List<ColumnUse> columns = all.subList(0, Math.min(MOST_COLUMNS, all.size()));
        List<List<Object>> content = columns.stream()
                .map(column -> List.<Object>of(column.samples()))
                .toList();
        // A list that the user is working in stays as it is.
        if (!content.equals(shown)) {
            shown = content;
            Stream.of(grid.getChildren()).forEach(Control::dispose);
            roles.clear();
            columns.forEach(this::addRow);
            grid.pack();
        }
        for (int i = 0; i < columns.size(); i++) {
            Combo list = roles.get(i);
            if (!list.isFocusControl()) {
                list.select(list.indexOf(columns.get(i).role().map(Role::word).orElse(UNUSED)));
            }
        }
        map.show(scene.<PictureCanvas.Source>map(found ->
                        (width, height, theme) -> MapPicture.draw(found, found.fit(width, height), theme, false))
                .orElse(PictureCanvas.message("No points yet.")));
    }

    private void addRow(ColumnUse column) {
        new Label(grid, SWT.NONE)
                .setText(label(column.heading().isEmpty() ? "Column " + (roles.size() + 1) : column.heading(), 20));
        Combo list = new Combo(grid, SWT.READ_ONLY);
        list.add(UNUSED);
        Stream.of(Role.values()).map(Role::word).forEach(list::add);
        // Scrolling past a list must not change it.
        list.addListener(SWT.MouseWheel, event -> event.doit = false);
        list.addListener(SWT.Selection, event -> {
            roles.stream()
                    .filter(other -> !other.equals(list) && other.getText().equals(list.getText()))
                    .forEach(other -> other.select(0));
            corrected.accept(roles.stream().map(Combo::getText).collect(joining(",")));
        });
        roles.add(list);
        new Label(grid, SWT.NONE).setText(label(String.join("; ", column.samples()), 22));
    }

    private static String label(String text, int longest) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return (line.length() > longest ? line.substring(0, longest) + "…" : line).replace("&", "&&");
    }
}
