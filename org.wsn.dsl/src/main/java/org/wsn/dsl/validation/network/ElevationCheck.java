package org.wsn.dsl.validation.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.elevation.HeightMismatch;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.Elevation;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;
import org.wsn.solver.model.Point;

/** The raster can be read, and has ground under every place. */
public class ElevationCheck extends ModelCheck {
    private static final int SEVERAL = 3;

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
        evaluation.elevation.fault().ifPresent(fault -> refuse(root, fault, removal));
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
            ground.doubt()
                    .ifPresent(how -> report(
                            Code.DOUBTFUL_HEIGHT,
                            line,
                            "The shift from this raster's datum to WGS 84 is not known well here, so it may lie off "
                                    + how + ". Convert it with " + GdalCommand.TO_DEGREES + "."));
            double stated = ground.statedUnit().orElse(Double.NaN);
            if (Math.abs(Elevation.unit(root).orElse(stated) / stated - 1) > 1e-3) {
                report(
                        Code.DOUBTFUL_HEIGHT,
                        Where.of(root, Literals.NETWORK__HEIGHT_UNIT),
                        "The raster itself says that one unit of its heights is " + Figures.metres(stated)
                                + ". Remove this unit, unless the raster is wrong.");
            }
            Map<Position, String> afloat = new LinkedHashMap<>(places);
            afloat.keySet()
                    .removeIf(at -> !at.isSetZ()
                            || !(Math.abs(ModelToProblem.point(at).z() - under(at, ground)) > HeightMismatch.FAR_OFF));
            if (afloat.size() >= SEVERAL) {
                allAfloat(afloat, ground);
            }
            places.forEach((position, name) -> place(position, name, ground, afloat.size() < SEVERAL));
        });
    }

    private void refuse(org.wsn.dsl.wsn.Network root, GisException fault, Remedy removal) {
        String name = root.getElevation();
        Stream<Remedy> units = Stream.of("ft", "m")
                .filter(unit -> fault.need() == GisException.Need.HEIGHT_UNIT)
                .map(unit -> Remedy.of(
                        "Read its heights in " + unit,
                        Change.set(root, Literals.NETWORK__ELEVATION, Names.quoted(name) + " in " + unit)));
        report(
                Code.BAD_ELEVATION,
                Where.of(root, Literals.NETWORK__ELEVATION),
                "The raster " + Names.show(name) + " cannot be used. " + fault.getMessage()
                        + switch (fault.need()) {
                            case HEIGHT_UNIT -> " To read its cells as heights, add 'in ft' or 'in m' after its name.";
                            case SYSTEM -> " Give the EPSG code of its system after its name, as in 'crs 25832'.";
                            case NOTHING -> "";
                        },
                Stream.concat(units, Stream.of(removal)).toArray(Remedy[]::new));
    }

    private static double under(Position position, RasterGround ground) {
        Point at = ModelToProblem.point(position);
        return ground.height(at.x(), at.y());
    }

    /** Many heights that are off have one cause, and get one warning. */
    private void allAfloat(Map<Position, String> places, RasterGround ground) {
        List<Position> all = List.copyOf(places.keySet());
        report(
                Code.DOUBTFUL_HEIGHT,
                Where.of(all.get(0), Literals.POSITION__Z),
                HeightMismatch.describe(all.stream().map(ModelToProblem::point).toList(), ground)
                        + " Leave z out to stand on the ground.",
                new Remedy(
                        "Put all " + all.size() + " on the ground",
                        all.stream()
                                .map(at -> Change.remove(Where.of(at, Literals.POSITION__Z)))
                                .toList()));
    }

    private void place(Position position, String name, RasterGround ground, boolean alone) {
        Point at = ModelToProblem.point(position);
        double under = ground.height(at.x(), at.y());
        if (Double.isNaN(under)) {
            report(
                    Code.OFF_THE_RASTER,
                    Where.of(position),
                    name
                            + (ground.covers(at.x(), at.y())
                                    ? " stands on a cell without data. Move it, or use a raster that has ground there."
                                    : " lies outside the raster. Move it, or add the neighbouring tile and name both with a *, as in \"tiles/*.tif\"."));
        } else if (alone && position.isSetZ() && Math.abs(at.z() - under) > HeightMismatch.FAR_OFF) {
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
