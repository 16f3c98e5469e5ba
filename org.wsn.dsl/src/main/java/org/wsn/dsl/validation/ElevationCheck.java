package org.wsn.dsl.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;

/** The raster can be read, and has ground under every place. */
public class ElevationCheck extends ModelCheck {
    /** A height that is more metres off the ground than this is suspect. */
    private static final double FAR_OFF = 10;

    @Check
    void raster(org.wsn.dsl.wsn.Network root) {
        Evaluation evaluation = evaluation();
        if (root.getElevation() == null) {
            return;
        }
        Where line = Where.of(root, Literals.NETWORK__ELEVATION);
        Remedy removal = Remedy.of("Remove the elevation", Change.remove(line));
        if (root.getOrigin() == null) {
            report(
                    Code.BAD_ELEVATION,
                    line,
                    "A raster needs to know where the network is on Earth. Add a line such as 'origin latitude 47.376 longitude 8.548'.",
                    removal);
        }
        evaluation
                .elevation
                .fault()
                .ifPresent(fault -> report(
                        Code.BAD_ELEVATION,
                        line,
                        "The raster " + Names.show(root.getElevation()) + " cannot be used. " + fault,
                        removal));
        evaluation.elevation.ground().ifPresent(ground -> {
            Map<Position, String> places = new LinkedHashMap<>(Map.of(root.getBase(), "The base"));
            Stream.concat(root.getSensors().stream(), root.getSites().stream())
                    .forEach(place -> places.put(place.getPosition(), Names.show(place.getName())));
            if (places.keySet().stream().noneMatch(at -> ground.covers(at.getX(), at.getY()))) {
                report(
                        Code.BAD_ELEVATION,
                        line,
                        "The raster " + Names.show(root.getElevation())
                                + " lies elsewhere: it covers none of the network. Check the origin, or get the raster for this area.",
                        removal);
                return;
            }
            if (ground.lacksShift()) {
                report(
                        Code.DOUBTFUL_HEIGHT,
                        line,
                        "The shift from this raster's datum to WGS 84 is not known here, so it may lie hundreds of metres off. Convert it with gdalwarp -t_srs EPSG:4326 -r bilinear.");
            }
            places.forEach((position, name) -> place(position, name, ground));
        });
    }

    private void place(Position position, String name, RasterGround ground) {
        Point at = ModelToProblem.point(position);
        double under = ground.height(at.x(), at.y());
        if (Double.isNaN(under)) {
            report(
                    Code.OFF_THE_RASTER,
                    Where.of(position),
                    name
                            + (ground.covers(at.x(), at.y())
                                    ? " stands on a cell without data. Move it, or fill the gap with gdal_fillnodata.py."
                                    : " lies outside the raster. Move it, or join the neighbouring tile with gdal_merge.py."));
        } else if (position.isSetZ() && Math.abs(at.z() - under) > FAR_OFF) {
            report(
                    Code.DOUBTFUL_HEIGHT,
                    Where.of(position, Literals.POSITION__Z),
                    name + " is " + Figures.metres(Math.abs(at.z() - under)) + (at.z() > under ? " above" : " below")
                            + " the ground, which is at " + Figures.decimals(under, 1)
                            + " m there. A z counts from the raster's own zero. Leave it out to stand on the ground.",
                    Remedy.of("Put it on the ground", Change.remove(Where.of(position, Literals.POSITION__Z))));
        }
    }
}
