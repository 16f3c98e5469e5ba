package org.wsn.dsl.ui.editor;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.eclipse.ui.texteditor.ITextEditor;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.ui.core.Editors;

/** Lets the user pick a place in the text from a list that narrows as they type. */
final class Places {
    private Places() {}

    private record Place(String label, Span span) {}

    /** Offers every declaration and stop. */
    static void outline(ITextEditor editor, Syntax syntax) {
        choose(
                editor,
                "Go to",
                Outline.of(syntax).stream()
                        .flatMap(root -> root.children().stream())
                        .flatMap(Places::flatten)
                        .toList());
    }

    private static Stream<Place> flatten(Outline entry) {
        String kind = entry.label().equals(entry.keyword()) ? "" : entry.keyword() + " ";
        return Stream.concat(
                Stream.of(new Place((entry.label() + "   " + kind + entry.detail()).strip(), entry.headline())),
                entry.children().stream().flatMap(Places::flatten));
    }

    /** Offers the uses of the name at an offset. */
    static void references(ITextEditor editor, Syntax syntax, int offset) {
        Lines lines = new Lines(syntax.text());
        List<Place> uses = References.occurrences(syntax, offset).stream()
                .map(span -> new Place(
                        "line " + (lines.line(span.start()) + 1) + ": "
                                + syntax.itemsAt(span.start()).stream()
                                        .skip(1)
                                        .map(item -> item.isBlock()
                                                ? item.tokens().get(0).span().to(item.headline())
                                                : item.span())
                                        .map(head -> head.in(syntax.text()).replaceAll("\\s+", " "))
                                        .collect(joining(" > ")),
                        span))
                .toList();
        if (uses.isEmpty()) {
            Editors.status(SourceCommands.NO_NAME, true);
        } else {
            choose(editor, "References", uses);
        }
    }

    private static void choose(ITextEditor editor, String title, List<Place> places) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(
                        editor.getSite().getShell(), LabelProvider.createTextProvider(place -> ((Place) place).label)) {
                    @Override
                    protected FilteredList createFilteredList(Composite parent) {
                        FilteredList list = super.createFilteredList(parent);
                        // The order of the text, not of the alphabet.
                        Map<String, Integer> order = new HashMap<>();
                        places.forEach(place -> order.putIfAbsent(place.label, order.size()));
                        list.setComparator(Comparator.comparing((Object label) -> order.getOrDefault(label, 0)));
                        return list;
                    }
                };
        dialog.setTitle(title);
        dialog.setMessage("Type to narrow the list; * stands for any text.");
        dialog.setElements(places.toArray());
        dialog.setHelpAvailable(false);
        String text = Editors.document(editor).get();
        // A solve may have written its tour meanwhile, and moved what follows it.
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Place place) {
            Edit change = Edit.between(text, Editors.document(editor).get());
            int shift = place.span.start() >= change.span().end()
                    ? change.text().length() - change.span().length()
                    : 0;
            Editors.reveal(editor, new Span(place.span.start() + shift, place.span.end() + shift));
        }
    }
}
