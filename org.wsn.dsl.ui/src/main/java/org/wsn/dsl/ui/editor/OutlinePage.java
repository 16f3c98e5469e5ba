package org.wsn.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.ui.core.Commands;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.units.Figures;

/** The outline of a network, which follows the caret. Its rows are made as they scroll into view. */
final class OutlinePage extends ContentOutlinePage {
    private static final String GROUP = "nodes";

    private final ITextEditor editor;

    /** A row is the list of indices that leads to its entry, so it stays the same row while the text changes. */
    private List<Outline> top = List.of();

    private List<String> shown = List.of();
    private Optional<Analysis> seen = Optional.empty();
    private int followed = -1;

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
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> entry(row).map(OutlinePage::label).orElse(""),
                row -> Ui.image(entry(row).map(OutlinePage::icon).orElse("node"))));
        tree.setInput(new Row(List.of()));
        tree.getTree().addListener(SWT.Selection, event -> {
            Object row = event.item == null ? null : event.item.getData();
            if (row != null && tree.getControl().isFocusControl()) {
                live.whenCurrent(analysis -> entry(row).ifPresent(entry -> {
                    followed = entry.headline().start();
                    Editors.reveal(editor, entry.headline());
                }));
            }
        });
        addMenu(tree);
        Runnable listener = () -> refresh(live);
        live.addListener(listener);
        tree.getControl().addDisposeListener(event -> live.removeListener(listener));
        listener.run();
    }

    /** Selecting a row has put the caret on it, so the commands of the text act on that. */
    private void addMenu(TreeViewer tree) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            String keyword = Optional.ofNullable(tree.getStructuredSelection().getFirstElement())
                    .flatMap(this::entry)
                    .map(Outline::keyword)
                    .orElse("");
            Stream.of(
                            Set.of("node", "site", "zone", "mission").contains(keyword)
                                    ? List.of("org.wsn.rename")
                                    : List.<String>of(),
                            Set.of("node", "site", "zone").contains(keyword)
                                    ? List.of("org.wsn.references")
                                    : List.<String>of(),
                            keyword.equals("mission")
                                    ? List.of("org.wsn.solve", "org.wsn.duplicate")
                                    : List.<String>of(),
                            List.of("org.wsn.mission"))
                    .flatMap(List::stream)
                    .forEach(id -> menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                            getSite(), null, id, CommandContributionItem.STYLE_PUSH))));
        });
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
        getSite().getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), new Action() {
            @Override
            public void run() {
                Commands.run("org.wsn.rename");
            }
        });
    }

    private void refresh(LiveDocument live) {
        if (!live.latest().equals(seen)) {
            seen = live.latest();
            top = seen.flatMap(analysis -> Outline.of(analysis.syntax()))
                    .map(OutlinePage::grouped)
                    .orElse(List.of());
            List<String> labels = top.stream().flatMap(OutlinePage::labels).toList();
            if (!labels.equals(shown)) {
                shown = labels;
                getTreeViewer().refresh();
                followed = -1;
            }
        }
        if (live.current().isPresent() && live.caret() != followed) {
            followed = live.caret();
            List<Integer> path = pathTo(top, followed);
            getTreeViewer()
                    .setSelection(
                            path.isEmpty() ? StructuredSelection.EMPTY : new StructuredSelection(new Row(path)), true);
        }
    }

    /** The network's entries, with the nodes in a group at the end, where they push nothing out of view. */
    private static List<Outline> grouped(Outline network) {
        Map<Boolean, List<Outline>> byKind = network.children().stream()
                .collect(Collectors.partitioningBy(entry -> entry.keyword().equals("node")));
        List<Outline> entries = new ArrayList<>(byKind.getOrDefault(false, List.of()));
        List<Outline> nodes = byKind.getOrDefault(true, List.of());
        if (!nodes.isEmpty()) {
            Outline first = nodes.get(0);
            entries.add(new Outline(
                    GROUP,
                    Figures.count(nodes.size(), "node"),
                    "",
                    first.span().to(nodes.get(nodes.size() - 1).span()),
                    first.headline(),
                    nodes));
        }
        return entries;
    }

    private static List<Integer> pathTo(List<Outline> entries, int offset) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).span().touches(offset)) {
                List<Integer> below = pathTo(entries.get(i).children(), offset);
                return Stream.concat(Stream.of(i), below.stream()).toList();
            }
        }
        return List.of();
    }

    private Optional<Outline> entry(Object row) {
        Optional<Outline> found = Optional.empty();
        List<Outline> among = top;
        for (int index : ((Row) row).path) {
            found = index < among.size() ? Optional.of(among.get(index)) : Optional.empty();
            among = found.map(Outline::children).orElse(List.of());
        }
        return found;
    }

    private static String label(Outline entry) {
        return entry.keyword().equals("stop")
                ? entry.label() + " " + entry.detail()
                : entry.keyword().equals("avoid") ? "avoid " + entry.label() : entry.label();
    }

    private static Stream<String> labels(Outline entry) {
        return Stream.concat(
                Stream.of(entry.keyword() + label(entry)),
                entry.children().stream().flatMap(OutlinePage::labels));
    }

    private static String icon(Outline entry) {
        return switch (entry.keyword()) {
            case "base", "node", "mission", "radio" -> entry.keyword();
            case "field", "origin", "zone", "avoid" -> "fit";
            case "stop", "site" -> "visit";
            case "tour", GROUP -> "wsn";
            default -> "plan";
        };
    }

    private record Row(List<Integer> path) {}

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return getChildren(input);
        }

        @Override
        public Object[] getChildren(Object parent) {
            List<Integer> path = ((Row) parent).path;
            int count = path.isEmpty()
                    ? top.size()
                    : entry(parent).map(entry -> entry.children().size()).orElse(0);
            return IntStream.range(0, count)
                    .mapToObj(index -> new Row(
                            Stream.concat(path.stream(), Stream.of(index)).toList()))
                    .toArray();
        }

        @Override
        public @Nullable Object getParent(Object row) {
            List<Integer> path = ((Row) row).path;
            return path.isEmpty() ? null : new Row(path.subList(0, path.size() - 1));
        }

        @Override
        public boolean hasChildren(Object row) {
            return entry(row).filter(entry -> !entry.children().isEmpty()).isPresent();
        }
    }
}
