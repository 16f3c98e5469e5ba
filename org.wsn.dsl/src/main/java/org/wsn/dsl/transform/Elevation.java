package org.wsn.dsl.transform;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.LatLon;
import org.wsn.gis.raster.RasterFile;
import org.wsn.solver.model.Point;

/** What a network's {@code elevation} line gives: the ground, or why there is none. */
public final class Elevation {
    private static final Elevation NONE = new Elevation(Optional.empty(), Optional.empty(), Optional.empty());

    private final Optional<RasterFile> file;
    private final Optional<RasterGround> ground;
    private final Optional<GisException> fault;

    private Elevation(Optional<RasterFile> file, Optional<RasterGround> ground, Optional<GisException> fault) {
        this.file = file;
        this.ground = ground;
        this.fault = fault;
    }

    /** Reads the raster of a network without holes, whose file lies in a folder. */
    public static Elevation of(org.wsn.dsl.wsn.Network root, Optional<Path> folder) {
        Optional<LatLon> origin = Optional.ofNullable(root.getOrigin()).flatMap(ModelToProblem::origin);
        if (root.getElevation() == null || root.getBase() == null || origin.isEmpty()) {
            return NONE;
        }
        Optional<RasterFile> file = Optional.empty();
        try {
            file = Optional.of(file(root, folder));
            List<Point> places = Stream.concat(
                            Stream.of(root.getBase()),
                            Stream.concat(root.getSensors().stream(), root.getSites().stream())
                                    .map(place -> place.getPosition()))
                    .map(ModelToProblem::point)
                    .toList();
            double range = Values.orDefault(root.getRadio(), Literals.RADIO__RANGE);
            return new Elevation(
                    file,
                    Optional.of(RasterGround.of(file.get(), origin.get(), places, range, aroundZones(root))),
                    Optional.empty());
        } catch (GisException e) {
            return new Elevation(file, Optional.empty(), Optional.of(e));
        }
    }

    /** The metres in the unit after {@code in}; nothing if there is none, or it is no length. */
    public static OptionalDouble unit(org.wsn.dsl.wsn.Network root) {
        return root.getHeightUnit() == null
                ? OptionalDouble.empty()
                : Unit.quantity("1 " + root.getHeightUnit(), Dimension.LENGTH);
    }

    private static RasterFile file(org.wsn.dsl.wsn.Network root, Optional<Path> folder) throws GisException {
        if (root.getHeightUnit() != null && unit(root).isEmpty()) {
            throw new GisException(
                    Names.show(root.getHeightUnit()) + " is no unit of length. Write 'in ft' or 'in m'.");
        }
        double code = root.getRasterSystem();
        if (root.isSetRasterSystem() && !(code == Math.rint(code) && code > 0 && code < 1e6)) {
            throw new GisException("crs takes an EPSG code, as in 'crs 25832'.");
        }
        // Some systems allow no * in a path.
        String name = root.getElevation().replace('\\', '/');
        int last = name.lastIndexOf('/') + 1;
        path(name.substring(last).replace("*", ""), Optional.of(Path.of("")));
        return RasterFile.at(
                path(name.substring(0, last), folder),
                name.substring(last),
                unit(root),
                root.isSetRasterSystem() ? OptionalInt.of((int) code) : OptionalInt.empty());
    }

    private static Path path(String name, Optional<Path> folder) throws GisException {
        // On Windows, looking at such a path is a request to another machine.
        if (name.matches("([/\\\\]{2}|\\w{2,}://).*")) {
            throw new GisException("Only a file on this computer is read. Download it, and put it beside the network.");
        }
        try {
            Path path = Path.of(name);
            if (path.isAbsolute()) {
                return path;
            }
            Path beside = folder.orElseThrow(
                    () -> new GisException("It is looked for beside the network's file. Save the network first."));
            // An import looks from a folder that is yet to be made, out of which the system follows no "..".
            return Files.isDirectory(beside)
                    ? beside.resolve(path)
                    : beside.resolve(path).normalize();
        } catch (InvalidPathException e) {
            throw new GisException("No file can have this name. Correct it.");
        }
    }

    /** A path bends at most twice its clearance from a corner. */
    private static List<Point> aroundZones(org.wsn.dsl.wsn.Network root) {
        double margin = 2
                * root.getMissions().stream()
                        .mapToDouble(ModelToProblem::clearanceOf)
                        .max()
                        .orElse(0);
        return root.getZones().stream()
                .flatMap(zone -> zone.getCorners().stream())
                .map(ModelToProblem::point)
                .flatMap(corner -> DoubleStream.of(-margin, margin)
                        .mapToObj(step -> new Point(corner.x() + step, corner.y() + step)))
                .toList();
    }

    /** That of a network without a raster. */
    public static Elevation none() {
        return NONE;
    }

    public Optional<RasterGround> ground() {
        return ground;
    }

    /** Why the raster cannot be used. */
    public Optional<GisException> fault() {
        return fault;
    }

    /** The raster as it was when it was read. */
    public Optional<RasterFile> file() {
        return file;
    }

    /** A position, which without a height of its own stands on the ground. */
    public Point place(org.wsn.dsl.wsn.Position position) {
        Point point = ModelToProblem.point(position);
        double under = position.isSetZ() || ground.isEmpty()
                ? Double.NaN
                : ground.get().height(point.x(), point.y());
        return Double.isNaN(under) ? point : new Point(point.x(), point.y(), Math.rint(under * 1e3) / 1e3);
    }
}
