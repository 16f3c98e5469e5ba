package org.wsn.dsl.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.formats.export.reports.Tables;
import org.wsn.pictures.Theme;

/** A table of text whose rows can be copied into a spreadsheet, as plain numbers. */
final class DataTable {
    final Table table;
    private List<List<String>> rows = List.of();
    private List<String> headings = List.of();
    private IntFunction<Look> looks = row -> Look.PLAIN;
    private Supplier<List<List<String>>> figures = List::of;

    /** The colour that a row is tinted with, and whether it stands out as a heading or a warning does. */
    record Look(Optional<ToIntFunction<Theme>> tint, boolean strong) {
        static final Look PLAIN = new Look(Optional.empty(), false);
    }

    /** Makes the table; {@code alignment} has an l or an r for each heading. */
    DataTable(Composite parent, String alignment, String... headings) {
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER);
        table.setHeaderVisible(true);
        head(alignment, List.of(headings));
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that it is removing.
            if (event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, event.index);
            }
        });
        table.addListener(SWT.MouseMove, event -> {
            TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            int row = item == null ? -1 : table.indexOf(item);
            table.setToolTipText(
                    row < 0 || row >= rows.size() || showsAllColumns()
                            ? null
                            : String.join("  ", rows.get(row)).replace("&", "&&"));
        });
        table.addListener(SWT.Resize, event -> fitColumns());
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("Copy", this::copy));
        menu.add(Actions.of("Copy All", () -> {
            table.selectAll();
            copy();
        }));
        table.setMenu(menu.createContextMenu(table));
    }

    /** Makes Copy and Select All act on whichever of a view's tables or fields has the focus. */
    static void connect(IActionBars bars, List<DataTable> tables) {
        Supplier<DataTable> focused = () -> tables.stream()
                .filter(each -> each.table.isFocusControl())
                .findFirst()
                .orElse(tables.get(0));
        Supplier<Optional<Text>> field = () ->
                Display.getCurrent().getFocusControl() instanceof Text text ? Optional.of(text) : Optional.empty();
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of("Copy", () -> field.get().ifPresentOrElse(Text::copy, focused.get()::copy)));
        bars.setGlobalActionHandler(
                ActionFactory.SELECT_ALL.getId(),
                Actions.of(
                        "Select All",
                        () -> field.get().ifPresentOrElse(Text::selectAll, focused.get().table::selectAll)));
    }

    /** Shows rows; {@code exact} gives the same rows for the clipboard, under a row of headings. It leaves out those that are empty. */
    void show(List<List<String>> shown, Supplier<List<List<String>>> exact) {
        figures = exact;
        if (!shown.equals(rows)) {
            // While GTK removes a row, it asks for the next. If that is going too, SWT makes an item for it that is
            // never disposed, on which a change of theme crashes. So the rows go from the last, which has no next.
            table.deselectAll();
            for (int row = table.getItemCount() - 1; row >= shown.size(); row--) {
                table.remove(row);
            }
            rows = shown;
            table.setItemCount(rows.size());
            table.clearAll();
            table.setToolTipText(null);
            fitColumns();
        }
    }

    /** Gives the table these columns, unless it has them. That empties it. */
    void head(String alignment, List<String> titles) {
        if (!titles.equals(headings)) {
            show(List.of(), List::of);
            headings = titles;
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            for (int i = 0; i < titles.size(); i++) {
                new TableColumn(table, alignment.charAt(i) == 'r' ? SWT.RIGHT : SWT.LEFT).setText(titles.get(i));
            }
        }
    }

    /** Says how each row looks from now on. */
    void style(IntFunction<Look> byRow) {
        looks = byRow;
        table.clearAll();
    }

    /** A tint brings its own ink, so that it stays legible in any theme. */
    private void fill(TableItem item, int row) {
        item.setText(rows.get(row).toArray(String[]::new));
        Look look = looks.apply(row);
        Theme theme = Ui.themeOn(table);
        look.tint.map(tint -> tint.applyAsInt(theme)).ifPresent(colour -> {
            item.setBackground(Ui.colour(Theme.mix(colour, theme.paper(), look.strong ? 0.6 : 0.92)));
            item.setForeground(Ui.colour(theme.ink()));
        });
        if (look.strong) {
            item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
    }

    /** Calls back with the row that the user selects. */
    void onSelect(IntConsumer action) {
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionCount() == 1) {
                action.accept(table.getSelectionIndex());
            }
        });
    }

    /** Selects a row, or none for -1, unless the user is selecting several. */
    void select(int row) {
        if (table.getSelectionCount() <= 1 && table.getSelectionIndex() != row) {
            table.setSelection(row);
        }
    }

    /** Shares the width out in proportion to what each column needs. */
    private void fitColumns() {
        GC gc = new GC(table);
        int[] needed = IntStream.range(0, table.getColumnCount())
                .map(column -> 12
                        + Stream.concat(
                                        Stream.of(table.getColumn(column).getText()),
                                        rows.stream().limit(60).map(row -> row.get(column)))
                                .mapToInt(text -> gc.stringExtent(text).x * 11 / 10)
                                .max()
                                .orElse(0))
                .toArray();
        gc.dispose();

        int spare = Math.max(
                        0,
                        table.getClientArea().width - 4 - Arrays.stream(needed).sum())
                / Math.max(1, needed.length);
        IntStream.range(0, needed.length)
                .forEach(column -> table.getColumn(column).setWidth(needed[column] + spare));
    }

    private boolean showsAllColumns() {
        return Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum() <= table.getClientArea().width;
    }

    private void copy() {
        List<List<String>> all = figures.get();
        if (all.size() > 1) {
            int[] chosen = table.getSelectionCount() == 0
                    ? IntStream.range(0, rows.size()).toArray()
                    : table.getSelectionIndices();
            String text = Tables.tabs(
                    IntStream.concat(IntStream.of(-1), Arrays.stream(chosen).sorted())
                            .mapToObj(row -> all.get(row + 1))
                            .filter(cells -> !cells.isEmpty())
                            .toList());
            Clipboard clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
