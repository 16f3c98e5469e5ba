package org.wsn.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ILazyTreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;

/** The outline of a network. Its rows are made as they scroll into view. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private List<String> shown = List.of();
    private Optional<Analysis> seen = Optional.empty();

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.VIRTUAL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        LiveDocument live = LiveDocument.of(Editors.document(editor));
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Entries(tree));
        tree.setLabelProvider(LabelProvider.createTextProvider(entry -> ((Place) entry).label()));
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Place place
                    && tree.getControl().isFocusControl()) {
                live.whenCurrent(analysis -> Outline.of(analysis.syntax())
                        .flatMap(place::in)
                        .ifPresent(entry -> Editors.reveal(editor, entry.headline())));
            }
        });
        Runnable listener = () -> refresh(live);
        live.addListener(listener);
        tree.getControl().addDisposeListener(event -> live.removeListener(listener));
        listener.run();
    }

    private void refresh(LiveDocument live) {
        if (live.latest().equals(seen)) {
            return;
        }
        seen = live.latest();
        Optional<Place> root =
                seen.flatMap(analysis -> Outline.of(analysis.syntax())).map(entry -> new Place(entry, List.of()));
        List<String> labels = root.stream().flatMap(Place::labels).toList();
        if (!labels.equals(shown)) {
            shown = labels;
            getTreeViewer().setInput(root.orElse(null));
        }
    }

    /** An entry with the way to it, by which it is found again after edits that left the outline as it was. */
    private static final class Place {
        private final Outline entry;
        private final List<Integer> path;

        Place(Outline entry, List<Integer> path) {
            this.entry = entry;
            this.path = path;
        }

        String label() {
            return entry.keyword().equals("mission")
                    ? "mission " + entry.label()
                    : entry.keyword().equals("stop") ? entry.label() + " " + entry.detail() : entry.label();
        }

        Place child(int index) {
            return new Place(
                    entry.children().get(index),
                    Stream.concat(path.stream(), Stream.of(index)).toList());
        }

        Stream<String> labels() {
            return Stream.concat(
                    Stream.of(label()),
                    IntStream.range(0, entry.children().size())
                            .mapToObj(this::child)
                            .flatMap(Place::labels));
        }

        Optional<Outline> in(Outline root) {
            Optional<Outline> found = Optional.of(root);
            for (int index : path) {
                found = found.flatMap(
                        parent -> parent.children().stream().skip(index).findFirst());
            }
            return found;
        }
    }

    private record Entries(TreeViewer tree) implements ILazyTreeContentProvider {
        @Override
        public void updateElement(Object parent, int index) {
            Place child = ((Place) parent).child(index);
            tree.replace(parent, index, child);
            updateChildCount(child, -1);
        }

        @Override
        public void updateChildCount(Object element, int known) {
            tree.setChildCount(element, ((Place) element).entry.children().size());
        }

        @Override
        public @Nullable Object getParent(Object element) {
            return null;
        }
    }
}
