package org.wsn.dsl.ui.views;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.wsn.dsl.text.Names;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Viewport;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.StopAt;

/** The map's context menu, for a spot or for the ground. */
final class MapMenu {
    private final IMenuManager menu;
    private final Scene scene;
    private final MapCanvas.Gestures gestures;

    MapMenu(IMenuManager menu, Scene scene, MapCanvas.Gestures gestures) {
        this.menu = menu;
        this.scene = scene;
        this.gestures = gestures;
    }

    /** Takes the place that was clicked, unless the menu came by a key, and what starts a zone at a corner. */
    void fill(int spot, Optional<Point> clicked, Viewport view, Consumer<Point> sketch) {
        if (Scene.isCorner(spot)) {
            Point middle = view.place(view.x(scene.after(spot)), view.y(scene.after(spot)));
            add("Add a Corner After This", () -> gestures.cornerAdded(spot, middle));
            add("Delete This Corner", () -> gestures.removed(spot));
        } else if (spot >= 0 && spot < scene.model().network().places()) {
            forPlace(spot);
        } else if (spot == Scene.NOTHING) {
            clicked.ifPresent(place -> {
                add("Add a Node Here", () -> gestures.added(place));
                add("Move the Base Here", () -> gestures.moved(Scene.BASE, place));
                add("Add a Site Here", () -> gestures.siteAdded(place));
                add("Draw a Zone from Here", () -> sketch.accept(place));
            });
        }
        int zone = spot == Scene.NOTHING ? clicked.map(scene::zoneAt).orElse(spot) : spot;
        if (zone < Scene.NOTHING) {
            add("Delete Zone " + shown(scene.zoneOf(zone).name()), () -> gestures.zoneRemoved(zone));
        }
        menu.add(new Separator());
        if (scene.itinerary().isPresent()) {
            forTour(spot, clicked);
            menu.add(new Separator());
        }
    }

    private void forPlace(int place) {
        Network network = scene.model().network();
        String name = shown(network.place(place).name());
        add("Show " + name + " in the Text", () -> gestures.selected(place));
        if (place < network.size()) {
            add(
                    network.sensor(place).stoppable() ? "Forbid Stopping Here" : "Allow Stopping Here",
                    () -> gestures.stopToggled(place));
            add("Mark as Dead", () -> gestures.died(place));
        }
        add("Delete " + name, () -> gestures.removed(place));
    }

    private void forTour(int spot, Optional<Point> clicked) {
        int turn = scene.turnOf(spot);
        if (turn >= 0) {
            add("Remove This Stop", () -> gestures.rerouted(stops -> stops.remove(turn)));
            add("Stop Here Earlier", () -> gestures.rerouted(stops -> stops.shift(turn, -1)));
            add("Stop Here Later", () -> gestures.rerouted(stops -> stops.shift(turn, 1)));
        } else if (spot >= 0) {
            add(
                    "Add a Stop Here",
                    () -> gestures.rerouted(stops -> stops.add(scene.place(spot), OptionalInt.of(spot))));
        } else if (spot == Scene.NOTHING && scene.terrain().stopAt() == StopAt.ANYWHERE) {
            clicked.ifPresent(place ->
                    add("Add a Stop Here", () -> gestures.rerouted(stops -> stops.add(place, OptionalInt.empty()))));
        }
    }

    private void add(String text, Runnable work) {
        menu.add(Actions.of(text, work));
    }

    private static String shown(String name) {
        return Names.show(name).replace("&", "&&").replace("@", "@\u200B");
    }
}
