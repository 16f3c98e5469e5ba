package org.wsn.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Coordinates;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/** Coordinates of a map, under an origin at the site, would put the network thousands of kilometres away. */
final class OriginCheck {
    private OriginCheck() {}

    static void run(Declarations declared, Network network) {
        if (declared.origin.isEmpty()) {
            return;
        }
        Model.offsetFromOrigin(network).ifPresent(metres -> {
            Point base = network.base();
            List<Edit> edits = new ArrayList<>();
            declared.root.eAllContents().forEachRemaining(part -> {
                if (part instanceof Coordinates place) {
                    edits.add(shifted(place, "x", place.getX(), base.x()));
                    edits.add(shifted(place, "y", place.getY(), base.y()));
                }
            });
            declared.report.add(
                    Code.FAR_FROM_ORIGIN,
                    Report.keyword(declared.root.getOrigins().get(0)),
                    "The nodes lie " + Figures.metres(metres)
                            + " from the origin, which is where (0, 0) is. If they are coordinates of a map,"
                            + " import them with --crs; if the origin is at the base, count from there.",
                    new Fix("Count all positions from the base", edits));
        });
    }

    private static Edit shifted(Coordinates place, String axis, String number, double offset) {
        return new Edit(Report.span(place, axis), Figures.decimals(Double.parseDouble(number) - offset, 6));
    }
}
