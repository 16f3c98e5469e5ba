package org.wsn.dsl.validation.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;

/** Positions that cannot be, and those that can be solved but are probably not what was meant. */
public class PositionCheck extends ModelCheck {
    /** Degrees of one deployment differ by less than this; metres that close make no sense for a radio. */
    private static final double DEGREE_SPREAD = 0.5;

    @Check
    void coordinates(Position position) {
        if (Values.isReadable(position)) {
            return;
        }
        for (EStructuralFeature axis : Literals.POSITION.getEStructuralFeatures()) {
            double metres = (Double) position.eGet(axis);
            if (!Values.isCoordinate(metres)) {
                report(
                        Code.BAD_VALUE,
                        Where.of(position, axis),
                        "Coordinates are metres and must lie within 1e8 of 0, but this one is "
                                + Names.show(Figures.brief(metres)) + ". Check the exponent.");
            }
        }
    }

    @Check
    void field(org.wsn.dsl.wsn.Field declared) {
        List<Sensor> sensors = evaluation().living;
        List<Point> places = places();
        Field field = ModelToProblem.field(declared);
        Field wider = Field.around(
                Stream.concat(field.corners().stream(), places.stream()).toList());
        Remedy enlarge = Remedy.of("Enlarge the field", new Change(Where.of(declared), Snippets.field(wider)));
        for (int j = 0; j < places.size(); j++) {
            double outside = field.distanceTo(places.get(j));
            if (outside > Point.SLACK) {
                report(
                        Code.OUTSIDE_FIELD,
                        Where.of(sensors.get(j).getPosition()),
                        Names.show(sensors.get(j).getName()) + " lies " + Figures.metres(outside)
                                + " outside the field. Move it or enlarge the field.",
                        enlarge);
            }
        }
    }

    @Check
    void sharedPositions(Network network) {
        Evaluation evaluation = evaluation();
        List<Sensor> sensors = evaluation.living;
        List<Point> places = places();
        Map<Point, Integer> firstAt = new HashMap<>();
        for (int j = 0; j < places.size() && !evaluation.isFull(Code.SHARED_POSITION); j++) {
            Integer first = firstAt.putIfAbsent(places.get(j), j);
            if (first != null) {
                report(
                        Code.SHARED_POSITION,
                        Where.of(sensors.get(j).getPosition()),
                        Names.show(sensors.get(j).getName()) + " has the same position as "
                                + Names.show(sensors.get(first).getName())
                                + ". That is allowed; move one if it is a slip.");
            }
        }
    }

    @Check
    void degrees(Network network) {
        evaluation().network.ifPresent(values -> {
            Field box = Field.around(places());
            double spread = Math.max(box.width(), box.height());
            double x = Math.abs(box.west());
            double y = Math.abs(box.south());
            if (network.getOrigin() == null
                    && spread > 0
                    && spread < DEGREE_SPREAD
                    && values.radio().range() > 10 * spread
                    && Math.max(x, y) > 1
                    && Math.max(x, y) <= 180
                    && Math.min(x, y) <= 90) {
                report(
                        Code.LOOKS_LIKE_DEGREES,
                        Where.of(network.getSensors().get(0).getPosition()),
                        "All sensors lie within " + Figures.quantity(spread, Dimension.LENGTH)
                                + " of each other, so these look like degrees, but coordinates are metres. Import the positions to have them projected.");
            }
        });
    }

    private List<Point> places() {
        return evaluation()
                .network
                .map(network -> network.sensors().stream()
                        .map(sensor -> sensor.position())
                        .toList())
                .orElse(List.of());
    }
}
