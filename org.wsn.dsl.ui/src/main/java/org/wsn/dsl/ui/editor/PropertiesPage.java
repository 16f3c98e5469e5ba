package org.wsn.dsl.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.wsn.dsl.assist.Properties;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;

/** An editor's page in the Properties view. It follows the caret, which the outline and the map move too. */
final class PropertiesPage extends PropertySheetPage {
    private final ITextEditor editor;
    private final Runnable listener = this::follow;
    private Optional<LiveDocument> live = Optional.empty();
    private Optional<PropertySource> shown = Optional.empty();

    PropertiesPage(ITextEditor editor) {
        this.editor = editor;
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
                // The metamodel's order stays.
                return 0;
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        follow();
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO)
                .map(ActionFactory::getId)
                .forEach(id -> bars.setGlobalActionHandler(id, editor.getAction(id)));
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        follow();
    }

    private void follow() {
        if (getControl() == null
                || getControl().isDisposed()
                || Editors.of(editor).isEmpty()) {
            return;
        }
        // Save As gives the editor another document.
        LiveDocument now = LiveDocument.of(Editors.document(editor));
        if (!live.equals(Optional.of(now))) {
            live.ifPresent(old -> old.removeListener(listener));
            live = Optional.of(now);
            now.addListener(listener);
        }
        now.current().ifPresent(analysis -> {
            Optional<PropertySource> next = Properties.at(analysis, now.caret())
                    .map(sheet -> new PropertySource(now, sheet.title(), sheet.all()));
            // A new input would end the edit of a cell.
            if (!next.equals(shown)) {
                shown = next;
                super.selectionChanged(
                        editor, new StructuredSelection(next.stream().toList()));
            }
        });
    }

    @Override
    public void dispose() {
        live.ifPresent(old -> old.removeListener(listener));
        super.dispose();
    }
}
