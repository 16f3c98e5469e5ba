package org.wsn.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.ui.core.Commands;
import org.wsn.pictures.MapPicture;
import org.wsn.pictures.Picture;
import org.wsn.pictures.RadioHop;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Theme;
import org.wsn.pictures.Viewport;
import org.wsn.planning.solve.StopEdits;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Tour;

/**
 * The map under the mouse: click to select, drag to move or pan, double-click to add, wheel to zoom. A stop is dragged
 * without its place, unless Shift is down. A zone is drawn corner by corner.
 */
public final class MapCanvas extends PictureCanvas {
    private static final int DRAG_PIXELS = 4;
    private static final double ZOOM_STEP = 1.25;

    private final Gestures gestures;
    private final MapTools tools;
    /** The link whose profile lies over a corner of the map. */
    private Optional<RadioHop> hop = Optional.empty();

    private @Nullable Scene scene;

    /** The user's own view; without one the map fits the network. */
    private @Nullable Viewport chosen;

    private @Nullable Drag drag;
    private org.eclipse.swt.graphics.@Nullable Point menuAt;
    private @Nullable ZoneSketch sketch;
    private int hovered = Scene.NOTHING;

    /** What the gestures mean for the text. */
    interface Gestures {
        void selected(int sensor);

        void moved(int sensor, Point to);

        void added(Point at);

        void removed(int sensor);

        void stopToggled(int sensor);

        void died(int sensor);

        void siteAdded(Point at);

        void zoneDrawn(List<Point> corners);

        void cornerAdded(int corner, Point at);

        void zoneRemoved(int corner);

        /** The stops of the tour are changed. */
        void rerouted(Function<StopEdits, Tour> change);

        /** The pointer is over a place. */
        void pointed(Point at);
    }

    /**
     * A press of the mouse button, and where the pointer has got to.
     *
     * @param turn that of the stop which is dragged; -1 if it is the place itself that moves
     */
    private record Drag(int sensor, int turn, Viewport view, int startX, int startY, int x, int y, boolean moved) {}

    MapCanvas(Composite parent, Gestures gestures, MapTools tools) {
        super(parent);
        this.tools = tools;
        this.gestures = gestures;
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> release());
        addListener(SWT.MouseDoubleClick, this::add);
        addListener(
                SWT.MouseWheel,
                event -> zoom(event.count > 0 ? ZOOM_STEP : event.count < 0 ? 1 / ZOOM_STEP : 1, event.x, event.y));
        addListener(SWT.KeyDown, this::key);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillMenu);
        setMenu(menu.createContextMenu(this));
        addListener(SWT.MenuDetect, event -> {
            menuAt = event.detail == SWT.MENU_KEYBOARD ? null : toControl(event.x, event.y);
            // The tool tip would come up over the menu.
            hovered = Scene.NOTHING;
            setToolTipText(null);
        });
    }

    void clear(String why) {
        scene = null;
        chosen = null;
        drag = null;
        sketch = null;
        renewHover();
        show(message(why));
    }

    void show(Scene next) {
        hop = hop.filter(any ->
                scene != null && scene.model().network().equals(next.model().network()));
        scene = next;
        renewHover();
        show((width, height, theme) -> {
            Picture map = withDrag(MapPicture.draw(next, view(next), theme, false), theme);
            Picture helped = tools.held()
                    .map(tool -> ZoneSketch.withHelp(map, tool.help + " Esc puts the tool down.", theme))
                    .orElse(map);
            return sketch != null
                    ? sketch.over(map, view(next), theme)
                    : hop.map(link -> link.over(helped, next, view(next), theme))
                            .orElse(helped);
        });
    }

    /** What was said about the sensor under the pointer may no longer hold. */
    private void renewHover() {
        hovered = Scene.NOTHING;
        setCursor(null);
        setToolTipText(null);
        if (equals(getDisplay().getCursorControl()) && !getMenu().isVisible()) {
            hover(
                    toControl(getDisplay().getCursorLocation()).x,
                    toControl(getDisplay().getCursorLocation()).y);
        }
    }

    /** What is drawn, if anything. */
    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    /** The part of the ground that is in view. */
    public Viewport view(Scene shown) {
        return chosen == null ? shown.fit(getSize().x, getSize().y) : chosen.resize(getSize().x, getSize().y);
    }

    void fit() {
        chosen = null;
        redraw();
    }

    void zoom(boolean in) {
        zoom(in ? ZOOM_STEP * ZOOM_STEP : 1 / (ZOOM_STEP * ZOOM_STEP), getSize().x / 2, getSize().y / 2);
    }

    private void zoom(double factor, int x, int y) {
        if (scene != null && drag == null) {
            chosen = view(scene).zoom(factor, x, y);
            redraw();
        }
    }

    /** The menu is about what was clicked or, from the keyboard, about the selection. */
    private void fillMenu(IMenuManager menu) {
        if (scene == null) {
            return;
        }
        Viewport view = view(scene);
        int sensor = menuAt == null ? scene.selected() : scene.hit(view, menuAt.x, menuAt.y);
        new MapMenu(menu, scene, gestures)
                .fill(sensor, Optional.ofNullable(menuAt).map(at -> view.place(at.x, at.y)), view, first -> {
                    sketch = new ZoneSketch(first);
                    setFocus();
                    redraw();
                });
        menu.add(Actions.of("Fit", "fit", this::fit));
        menu.add(Actions.of("Background...", () -> Commands.run("org.wsn.background")));
    }

    /** Ends the drawing of a zone, if it has enough corners. */
    private void finishZone() {
        ZoneSketch drawn = sketch;
        if (drawn != null && drawn.corners().size() >= 3) {
            sketch = null;
            drag = null;
            gestures.zoneDrawn(drawn.corners());
            redraw();
        }
    }

    private void key(Event event) {
        switch (event.character) {
            case '+', '=' -> zoom(true);
            case '-' -> zoom(false);
            case '0' -> fit();
            case SWT.CR -> finishZone();
            case SWT.ESC -> {
                tools.putDown();
                hop = Optional.empty();
                drag = null;
                sketch = null;
                redraw();
            }
            default -> {}
        }
    }

    private void press(Event event) {
        setFocus();
        if (scene != null && event.button <= 2 && event.count < 2) {
            Viewport view = view(scene);
            int spot = event.button == 1 && sketch == null && tools.held().isEmpty()
                    ? scene.hit(view, event.x, event.y)
                    : Scene.NOTHING;
            boolean itself = (event.stateMask & SWT.SHIFT) != 0
                    && spot < scene.model().network().places();
            drag = new Drag(spot, itself ? -1 : scene.turnOf(spot), view, event.x, event.y, event.x, event.y, false);
        }
    }

    private void move(Event event) {
        if (scene != null && (drag == null || drag.sensor != Scene.NOTHING)) {
            gestures.pointed(view(scene).place(event.x, event.y));
        }
        if (sketch != null && scene != null) {
            sketch.aim(view(scene).place(event.x, event.y));
            redraw();
        }
        if (drag == null) {
            hover(event.x, event.y);
            return;
        }
        boolean moved = drag.moved || Math.hypot(event.x - drag.startX, event.y - drag.startY) >= DRAG_PIXELS;
        drag = new Drag(drag.sensor, drag.turn, drag.view, drag.startX, drag.startY, event.x, event.y, moved);
        if (moved) {
            chosen =
                    drag.sensor == Scene.NOTHING ? drag.view.pan(event.x - drag.startX, event.y - drag.startY) : chosen;
            redraw();
        }
    }

    private void hover(int x, int y) {
        Scene shown = scene;
        int sensor = shown == null ? Scene.NOTHING : shown.hit(view(shown), x, y);
        if (shown != null && sensor != hovered) {
            hovered = sensor;
            setCursor(sensor == Scene.NOTHING ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            // In a tool tip a single ampersand would be taken for a mnemonic.
            setToolTipText(
                    sensor == Scene.NOTHING
                            ? null
                            : (shown.describe(sensor)
                                            + (shown.turnOf(sensor) >= 0
                                                            && sensor
                                                                    < shown.model()
                                                                            .network()
                                                                            .places()
                                                    ? "\nDrag to move the stop, or with Shift the place itself."
                                                    : ""))
                                    .replace("&", "&&"));
        }
    }

    private void release() {
        Drag ended = drag;
        drag = null;
        if (ended != null && !ended.moved && sketch != null) {
            if (sketch.closesAt(ended.view, ended.x, ended.y)) {
                finishZone();
            } else {
                sketch.add(ended.view.place(ended.x, ended.y));
                redraw();
            }
        } else if (ended != null && !ended.moved && scene != null) {
            click(scene, ended);
        } else if (ended != null && ended.turn >= 0 && scene != null) {
            chosen = ended.view;
            int under = scene.hit(ended.view, ended.x, ended.y);
            OptionalInt on = under < 0 ? OptionalInt.empty() : OptionalInt.of(under);
            gestures.rerouted(stops -> stops.move(ended.turn, ended.view.place(ended.x, ended.y), on));
            redraw();
        } else if (ended != null && ended.sensor != Scene.NOTHING) {
            // Fitting the moved network anew would pull the node from under the pointer.
            chosen = ended.view;
            gestures.moved(ended.sensor, ended.view.place(ended.x, ended.y));
            redraw();
        }
    }

    void toolChanged() {
        sketch = null;
        setFocus();
        redraw();
    }

    /** Uses the tool in hand, or else selects a place, a link or a zone. */
    private void click(Scene shown, Drag click) {
        Point at = click.view.place(click.x, click.y);
        Optional<MapTools.Tool> tool = tools.held();
        tools.putDown();
        hop = tool.isEmpty() && click.sensor == Scene.NOTHING
                ? RadioHop.at(shown, click.view, click.x, click.y)
                : Optional.empty();
        if (tool.isPresent()) {
            int under = shown.hit(click.view, click.x, click.y);
            switch (tool.get()) {
                case STOP ->
                    gestures.rerouted(stops -> stops.add(
                            at, under < 0 || shown.turnOf(under) >= 0 ? OptionalInt.empty() : OptionalInt.of(under)));
                case SENSOR -> gestures.added(at);
                case ZONE -> sketch = new ZoneSketch(at);
            }
        } else if (hop.isEmpty()) {
            gestures.selected(click.sensor == Scene.NOTHING ? shown.zoneAt(at) : click.sensor);
        }
        redraw();
    }

    private void add(Event event) {
        if (sketch != null) {
            finishZone();
        } else if (scene != null && event.button == 1 && scene.hit(view(scene), event.x, event.y) == Scene.NOTHING) {
            drag = null;
            gestures.added(view(scene).place(event.x, event.y));
        }
    }

    /** Shows where a dragged node would land, and how far its radio would reach from there. */
    private Picture withDrag(Picture map, Theme theme) {
        if (drag == null || scene == null || !drag.moved || drag.sensor == Scene.NOTHING) {
            return map;
        }
        List<Shape> shapes = new ArrayList<>(map.shapes());
        shapes.add(new Shape.Line(drag.startX, drag.startY, drag.x, drag.y, theme.accent(), 1, true));
        shapes.add(new Shape.Disc(
                drag.x,
                drag.y,
                Scene.isCorner(drag.sensor)
                        ? 0
                        : scene.model().network().radio().range() * drag.view.scale(),
                Shape.NONE,
                theme.accent(),
                1,
                ""));
        shapes.add(new Shape.Disc(drag.x, drag.y, 5, theme.accent(), theme.ink(), 1, ""));
        shapes.add(new Shape.Label(
                drag.x + 12, drag.y - 12, Snippets.position(drag.view.place(drag.x, drag.y)), theme.ink(), 0, true));
        return new Picture(map.width(), map.height(), map.background(), shapes);
    }
}
