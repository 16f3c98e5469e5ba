package org.wsn.dsl.validation.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Origin;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/** The origin is a place on Earth, and the nodes lie near it, as coordinates of a map would not. */
public class OriginCheck extends ModelCheck {
    /** In degrees, about 5 km. */
    private static final double NEAR = 0.05;

    @Check
    void origin(Origin origin) {
        Evaluation evaluation = evaluation();
        if (!(Math.abs(origin.getLatitude()) <= 90)) {
            report(
                    Code.BAD_VALUE,
                    Where.of(origin, Literals.ORIGIN__LATITUDE),
                    "A latitude lies between -90 and 90 degrees. Check whether it is swapped with the longitude.");
        } else if (ModelToProblem.origin(origin).isEmpty()) {
            report(
                    Code.BAD_VALUE,
                    Where.of(origin, Literals.ORIGIN__LONGITUDE),
                    "A longitude lies between -180 and 180 degrees, negative to the west.");
        } else {
            evaluation.network.ifPresent(network -> Model.offsetFromOrigin(network)
                    .ifPresent(metres -> report(
                            Code.FAR_FROM_ORIGIN,
                            Where.keywordOf(origin),
                            "The nodes lie " + Figures.metres(metres)
                                    + " from the origin, which is where (0, 0) is. If they are coordinates of a map,"
                                    + " import them with --crs; if the origin is at the base, count from there.",
                            new Remedy(
                                    "Count all positions from the base", shifted(evaluation.parts, network.base())))));
        }
    }

    /** Metres seldom have three decimals and are as near to the origin's own figures as these. */
    @Check
    void degrees(Origin origin) {
        Evaluation evaluation = evaluation();
        ModelToProblem.origin(origin)
                .filter(place -> Math.hypot(place.latitude(), place.longitude()) > 1)
                .map(Projection::new)
                .ifPresent(plane -> {
                    Map<Position, List<Change>> found = new LinkedHashMap<>();
                    for (EObject part : evaluation.parts) {
                        if (part instanceof Position position
                                && (hasDecimals(position.getX()) || hasDecimals(position.getY()))) {
                            Stream.of(
                                            new LatLon(position.getX(), position.getY()),
                                            new LatLon(position.getY(), position.getX()))
                                    .filter(place -> Math.abs(place.latitude()) <= 90
                                            && Math.hypot(
                                                            place.latitude()
                                                                    - plane.origin()
                                                                            .latitude(),
                                                            place.longitude()
                                                                    - plane.origin()
                                                                            .longitude())
                                                    < NEAR)
                                    .findFirst()
                                    .map(place -> plane.toMetres(place, 0))
                                    .ifPresent(point -> found.put(
                                            position,
                                            List.of(
                                                    Change.set(
                                                            position,
                                                            Literals.POSITION__X,
                                                            Figures.decimals(point.x(), 2)),
                                                    Change.set(
                                                            position,
                                                            Literals.POSITION__Y,
                                                            Figures.decimals(point.y(), 2)))));
                        }
                    }
                    Remedy all = new Remedy(
                            "Convert all " + found.size() + " positions to metres",
                            found.values().stream().flatMap(List::stream).toList());
                    found.forEach((position, changes) -> report(
                            Code.LOOKS_LIKE_DEGREES,
                            Where.of(position),
                            "These look like degrees, but a position is metres east and north of the origin: ("
                                    + changes.get(0).text() + ", "
                                    + changes.get(1).text() + ").",
                            Stream.of(new Remedy("Convert to metres", changes), all)
                                    .limit(found.size() > 1 ? 2 : 1)
                                    .toArray(Remedy[]::new)));
                });
    }

    private static boolean hasDecimals(double number) {
        return Math.rint(number * 100) / 100 != number;
    }

    private static List<Change> shifted(List<EObject> parts, Point base) {
        List<Change> changes = new ArrayList<>();
        for (EObject part : parts) {
            if (part instanceof Position position) {
                Point point = ModelToProblem.point(position);
                changes.add(Change.set(position, Literals.POSITION__X, Figures.decimals(point.x() - base.x(), 6)));
                changes.add(Change.set(position, Literals.POSITION__Y, Figures.decimals(point.y() - base.y(), 6)));
            }
        }
        return changes;
    }
}
