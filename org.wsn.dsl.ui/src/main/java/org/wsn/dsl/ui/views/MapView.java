package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.assist.Placements;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Backgrounds;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.solve.Adjustment;
import org.wsn.pictures.Overlay;
import org.wsn.pictures.Scene;
import org.wsn.planning.solve.StopEdits;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Tour;

/** The map of the network in the active editor. */
public final class MapView extends FollowingView {
    private final Background background = new Background("Drawing the map");
    private @Nullable MapCanvas canvas;
    private @Nullable MapTools tools;
    private @Nullable Label position;
    private volatile @Nullable Scene last;

    @Override
    void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        tools = new MapTools(parent, () -> requireNonNull(canvas).toolChanged(), () -> show(focus()));
        MapCanvas map = new MapCanvas(parent, new TextGestures(), tools);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(map);
        canvas = map;
        position = new Label(parent, SWT.NONE);
        // An empty label is lower than one with text.
        position.setText("(0, 0)");
        GridDataFactory.fillDefaults()
                .indent(8, 0)
                .hint(SWT.DEFAULT, position.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4)
                .applyTo(position);
        position.setText("");
        Runnable tiles = () -> {
            map.redraw();
            show(focus());
        };
        Backgrounds.listeners().add(tiles);
        map.addDisposeListener(event -> Backgrounds.listeners().remove(tiles));
        addMissionChooser();
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(
                ActionFactory.DELETE.getId(),
                Actions.of("Delete", () -> map.scene().ifPresent(scene -> new TextGestures().deleted(scene))));
        bars.getToolBarManager().add(Actions.of("Zoom In (+)", "in", () -> map.zoom(true)));
        bars.getToolBarManager().add(Actions.of("Zoom Out (-)", "out", () -> map.zoom(false)));
        bars.getToolBarManager().add(Actions.of("Fit (0)", "fit", map::fit));
        forwardUndo();
    }

    @Override
    public void setFocus() {
        requireNonNull(canvas).setFocus();
    }

    @Override
    void reset() {
        requireNonNull(canvas).clear("");
        requireNonNull(position).setText("");
    }

    @Override
    void show(Optional<Focus> shown) {
        MapCanvas map = requireNonNull(canvas);
        if (shown.isEmpty()) {
            map.clear(whyEmpty("map"));
        }
        MapTools buttons = requireNonNull(tools);
        buttons.blocked.setEnabled(
                shown.filter(focus -> focus.model().network().hasShadows()).isPresent());
        buttons.changes.setEnabled(shown.flatMap(Focus::changes).isPresent());
        boolean legend = buttons.legend.getSelection();
        boolean blocked = buttons.blocked.getSelection();
        boolean changes = buttons.changes.getSelection();
        shown.ifPresent(focus -> background.run(
                () -> scene(focus)
                        .with(new Overlay(
                                focus.sortie(),
                                focus.changes().filter(any -> changes),
                                blocked ? Overlay.blocked(focus.model().network()) : List.of(),
                                legend)),
                scene -> {
                    if (!map.isDisposed()
                            && focus().filter(now -> now.model()
                                            .name()
                                            .equals(focus.model().name()))
                                    .isPresent()) {
                        map.show(scene);
                    }
                }));
    }

    /** Keeps the links and the tree where they have not changed. */
    private Scene scene(Focus focus) {
        Scene scene = last;
        if (scene == null || !scene.model().equals(focus.model())) {
            scene = Scene.of(focus.model());
        }
        if (scene.selected() != focus.selected()) {
            scene = scene.select(focus.selected());
        }
        last = scene;
        return scene.in(focus.mission()
                        .map(mission -> mission.problem().mission().terrain())
                        .orElse(Terrain.OPEN))
                .with(focus.tour(), focus.caption())
                .beside(
                        focus.second()
                                .filter(other -> !focus.mission().equals(Optional.of(other)))
                                .flatMap(MissionModel::written),
                        Backgrounds.backdrop());
    }

    /** Turns gestures into selections and edits of the text. */
    private final class TextGestures implements MapCanvas.Gestures {
        @Override
        public void selected(int sensor) {
            if (isDrawnFromFocus()) {
                select(sensor);
                live().ifPresent(live -> live.bringOut(0));
            }
        }

        @Override
        public void moved(int sensor, Point to) {
            edit((focus, syntax) -> focus.declaration(syntax, sensor)
                    .map(item -> Placements.move(item, to))
                    .orElse(List.of()));
        }

        @Override
        public void added(Point at) {
            edit((focus, syntax) -> syntax.all("node").isEmpty() ? List.of() : List.of(Placements.addNode(syntax, at)));
        }

        @Override
        public void rerouted(Function<StopEdits, Tour> change) {
            Optional<Tour> drawn =
                    requireNonNull(canvas).scene().flatMap(Scene::itinerary).map(Itinerary::tour);
            focus().filter(focus -> isDrawnFromFocus()
                            && focus.tour().map(Itinerary::tour).equals(drawn))
                    .flatMap(Focus::mission)
                    .ifPresent(mission -> live().ifPresent(live -> Adjustment.change(
                            live,
                            mission.name(),
                            (problem, stops) -> stops.places()
                                            .equals(drawn.map(Tour::places).orElse(List.of()))
                                    ? change.apply(new StopEdits(problem, stops))
                                    : stops)));
        }

        @Override
        public void pointed(Point at) {
            requireNonNull(position)
                    .setText(Snippets.position(at)
                            + focus().flatMap(focus -> focus.model().degrees(at))
                                    .map(degrees -> "   ·   " + degrees)
                                    .orElse(""));
        }

        /** On a stop, the key takes the stop out of the tour, and leaves its place alone. */
        void deleted(Scene scene) {
            int turn = scene.turnOf(scene.selected());
            if (turn >= 0) {
                rerouted(stops -> stops.remove(turn));
            } else {
                removed(scene.selected());
            }
        }

        @Override
        public void died(int sensor) {
            editNode(sensor, (syntax, item) -> Edit.insert(item.span().end(), " dead"));
        }

        @Override
        public void removed(int sensor) {
            if (Scene.isZone(sensor)) {
                zoneRemoved(sensor);
            } else if (sensor == Scene.NOTHING
                    || sensor == Scene.BASE
                    || (sensor == 0
                            && focus().filter(focus -> focus.model().network().size() == 1)
                                    .isPresent())) {
                Editors.status(
                        sensor == Scene.NOTHING
                                ? "Select the node to delete."
                                : "A network needs its base and one node.",
                        true);
            } else {
                edit((focus, syntax) -> focus.declaration(syntax, sensor)
                        .map(item -> Placements.removeWithLinks(syntax, item))
                        .orElse(List.of()));
                select(Scene.NOTHING);
            }
        }

        @Override
        public void siteAdded(Point at) {
            edit((focus, syntax) -> List.of(Placements.addSite(syntax, at)));
        }

        @Override
        public void zoneDrawn(List<Point> corners) {
            edit((focus, syntax) -> Placements.addZone(
                    syntax, corners, focus.mission().map(MissionModel::name).orElse("")));
        }

        @Override
        public void cornerAdded(int corner, Point at) {
            editNode(corner, (syntax, item) -> Placements.addCorner(item, at));
        }

        @Override
        public void zoneRemoved(int corner) {
            edit((focus, syntax) -> focus.declaration(syntax, corner)
                    .map(item -> Placements.removeZone(syntax, item))
                    .orElse(List.of()));
        }

        @Override
        public void stopToggled(int sensor) {
            editNode(sensor, Placements::toggleStop);
        }

        private void editNode(int sensor, BiFunction<Syntax, Item, Edit> change) {
            edit((focus, syntax) -> focus.declaration(syntax, sensor).map(item -> change.apply(syntax, item)).stream()
                    .toList());
        }

        private void edit(BiFunction<Focus, Syntax, List<Edit>> edits) {
            focus().filter(focus -> isDrawnFromFocus())
                    .ifPresent(focus -> withText((editor, syntax) -> {
                        if (syntax.errors().isEmpty()) {
                            Editors.apply(Editors.document(editor), edits.apply(focus, syntax));
                        } else {
                            Editors.status(
                                    "The map cannot edit a text with syntax errors. "
                                            + syntax.errors().get(0).message(),
                                    true);
                        }
                    }));
        }

        /** Sensors are known by index, so a gesture on a picture of an earlier network means nothing. */
        private boolean isDrawnFromFocus() {
            return requireNonNull(canvas)
                    .scene()
                    .map(scene -> List.of(scene.model().network(), scene.model().zones()))
                    .equals(focus().map(focus ->
                            List.of(focus.model().network(), focus.model().zones())));
        }
    }
}
