package org.wsn.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/** Positions that can be solved but are probably not what was meant. */
final class PositionCheck {
    /** Degrees of one deployment differ by less than this; metres that close make no sense for a radio. */
    private static final double DEGREE_SPREAD = 0.5;

    private PositionCheck() {}

    static void run(Declarations declared, Network network) {
        List<Point> places = network.sensors().stream().map(Sensor::position).toList();
        declared.field.ifPresent(field -> checkField(declared, network, field, places));
        Map<Point, Integer> firstAt = new HashMap<>();
        for (int j = 0; j < places.size() && !declared.report.isFull(Code.SHARED_POSITION); j++) {
            Integer first = firstAt.putIfAbsent(places.get(j), j);
            if (first != null) {
                declared.report.add(
                        Code.SHARED_POSITION,
                        Report.span(declared.root.getNodes().get(j).getPosition()),
                        Names.show(network.sensor(j).name()) + " has the same position as "
                                + Names.show(network.sensor(first).name())
                                + ". That is allowed; move one if it is a slip.");
            }
        }
        Field box = Field.around(places);
        double spread = Math.max(box.width(), box.height());
        double x = Math.abs(box.west());
        double y = Math.abs(box.south());
        if (spread > 0
                && spread < DEGREE_SPREAD
                && network.radio().range() > 10 * spread
                && Math.max(x, y) > 1
                && Math.max(x, y) <= 180
                && Math.min(x, y) <= 90) {
            declared.report.add(
                    Code.LOOKS_LIKE_DEGREES,
                    Report.span(declared.root.getNodes().get(0).getPosition()),
                    "All sensors lie within " + Figures.metres(spread)
                            + " of each other, so these look like degrees, but coordinates are metres. Import the positions to have them projected.");
        }
    }

    private static void checkField(Declarations declared, Network network, Field field, List<Point> places) {
        Field wider = Field.around(
                Stream.concat(field.corners().stream(), places.stream()).toList());
        Fix enlarge = Fix.of(
                "Enlarge the field",
                new Edit(Report.span(declared.root.getFields().get(0)), Snippets.field(wider)));
        for (int j = 0; j < places.size(); j++) {
            double outside = field.distanceTo(places.get(j));
            if (outside > Point.SLACK) {
                declared.report.add(
                        Code.OUTSIDE_FIELD,
                        Report.span(declared.root.getNodes().get(j).getPosition()),
                        Names.show(network.sensor(j).name()) + " lies " + Figures.metres(outside)
                                + " outside the field. Move it or enlarge the field.",
                        enlarge);
            }
        }
    }
}
