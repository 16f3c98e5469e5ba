package org.wsn.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Origin;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;

/** The origin is a place on Earth, and the nodes lie near it, as coordinates of a map would not. */
public class OriginCheck extends ModelCheck {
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
