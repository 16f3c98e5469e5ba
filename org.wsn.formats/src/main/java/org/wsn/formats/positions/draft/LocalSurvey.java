package org.wsn.formats.positions.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.source.Words;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.LatLon;
import org.wsn.gis.raster.RasterFile;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** A survey's marks in local metres: without rows that had no fix, with every height filled in, and with its base. */
final class LocalSurvey {
    /** A mark this many times further from the middle than the rest, and at least so many metres, is far from them. */
    private static final double APART = 10;

    private static final double FAR = 500;

    /** Among many marks the rest are known better, and less is enough. */
    private static final int MANY = 12;

    private static final double APART_FROM_MANY = 3;

    /** Where all other heights are above this, a height of 0 stands for none. */
    private static final double HIGH_GROUND = 100;
    /** The metres from the origin within which a survey may be that of a room. */
    private static final double ROOM = 50;

    private static final double NOTICEABLE_DISTORTION = 1e-3;
    private static final int NAMED = 6;

    final List<Mark> sensors;
    final List<Mark> sites;
    final Optional<Projection> projection;
    final Optional<Ground> ground;
    final Optional<Mark> base;
    private final Survey survey;
    private final Source source;

    LocalSurvey(Survey survey, Source source) throws InputException {
        this.survey = survey;
        this.source = source;
        List<Mark> fixed = withFix(withoutRepeats(withoutStops()));
        projection = survey.degrees()
                ? Optional.of(Projection.around(fixed.stream()
                        .map(mark -> new LatLon(mark.north(), mark.east()))
                        .toList()))
                : Optional.empty();
        List<Mark> flat = projection.map(map -> project(fixed, map)).orElse(fixed);
        if (source.options.heights() == ImportOptions.Heights.RASTER
                && source.options.elevation().isEmpty()) {
            throw source.fault("", "--heights raster needs a raster. Name it with --elevation.");
        }
        ground = source.options.elevation().isPresent()
                ? Optional.of(ground(source.options.elevation().get(), flat))
                : Optional.empty();
        sensors = ground.isPresent()
                ? new ArrayList<>(OnRaster.heights(flat, ground.get(), source))
                : withHeights(withMounts(flat));
        sites = sensors.stream().filter(mark -> mark.kind() == Mark.Kind.SITE).toList();
        sensors.removeIf(mark -> mark.kind() == Mark.Kind.SITE);
        List<Mark> far = farFromTheRest(sensors);
        if (!far.isEmpty()) {
            source.warnings.add("Far from all others: " + shown(far)
                    + ". If that is a slip, correct it, since the range must reach there.");
        }
        base = takeBase();
        if (sensors.size() > Model.MAX_SENSORS) {
            throw source.tooMany("");
        }
        Field box = Field.around(sensors.stream().map(Mark::position).toList());
        if (projection.isEmpty() && box.distanceTo(new Point(0, 0)) > 100_000) {
            source.notes.add(
                    "These look like coordinates of a map. Add --crs with its EPSG code to place the network on Earth.");
        }
    }

    /** The free stops of an exported tour are no part of its network. */
    private List<Mark> withoutStops() {
        List<Mark> kept = survey.marks().stream()
                .filter(mark -> mark.kind() != Mark.Kind.STOP)
                .toList();
        if (kept.size() < survey.marks().size()) {
            source.notes.add(
                    "Skipped " + Figures.count(survey.marks().size() - kept.size(), "free stop") + " of a tour.");
        }
        return kept;
    }

    private Ground ground(RasterFile raster, List<Mark> marks) throws InputException {
        Projection plane = projection.orElseThrow(() -> source.fault(
                "", "A raster needs to know where on Earth these positions are. Add --crs with their EPSG code."));
        try {
            return RasterGround.of(
                    raster, plane.origin(), marks.stream().map(Mark::position).toList(), 1, List.of());
        } catch (GisException e) {
            throw new InputException("The raster " + raster.name() + " cannot be used. " + e.getMessage()
                    + switch (e.need()) {
                        case HEIGHT_UNIT ->
                            " To read its cells as heights, add --elevation-unit ft or --elevation-unit m.";
                        case SYSTEM -> " Give the EPSG code of its system with --elevation-crs.";
                        case NOTHING -> "";
                    });
        }
    }

    /** Where a mark is, on the raster if it has no height. */
    Point position(Mark mark) {
        return mark.height().isPresent() || ground.isEmpty()
                ? mark.position()
                : new Point(mark.east(), mark.north(), ground.get().height(mark.east(), mark.north()));
    }

    /** As it is written. */
    org.wsn.dsl.wsn.Position written(Mark mark) {
        return ground.isPresent() ? OnRaster.position(mark) : Values.position(mark.position());
    }

    /** Without a raster, heights above the ground can only stand on level ground, and altitudes come first. */
    private List<Mark> withMounts(List<Mark> marks) {
        if (marks.stream().allMatch(mark -> mark.mount().isEmpty())) {
            return marks;
        }
        if (marks.stream().anyMatch(mark -> mark.height().isPresent())) {
            source.notes.add(
                    "Heights above the ground were not used, since the file has altitudes. With --elevation they are added to a raster.");
            return marks;
        }
        source.notes.add(
                "The heights are above the ground, which was taken as level. With --elevation they are added to a raster.");
        return marks.stream()
                .map(mark -> mark.withHeight(OptionalDouble.of(mark.mount().orElse(0))))
                .toList();
    }

    /** A survey has a row for each time that a sensor was set up. The first stands for all. */
    private List<Mark> withoutRepeats(List<Mark> marks) {
        Set<List<Object>> seen = new HashSet<>();
        List<Mark> kept = marks.stream()
                .filter(mark ->
                        mark.id().isBlank() || seen.add(List.of(mark.id(), mark.east(), mark.north(), mark.height())))
                .toList();
        if (kept.size() < marks.size()) {
            source.notes.add("Rows with the same name and position are one sensor, so "
                    + Figures.count(marks.size() - kept.size(), "repeat") + " went.");
        }
        return kept;
    }

    /** Receivers and spreadsheets write zeros where they have no position. */
    private List<Mark> withFix(List<Mark> marks) {
        Predicate<Mark> zero = mark -> mark.east() == 0 && mark.north() == 0;
        List<Mark> others = marks.stream().filter(zero.negate()).toList();
        if (others.isEmpty() || others.size() == marks.size()) {
            return marks;
        }
        Field box = Field.around(others.stream().map(Mark::position).toList());
        double least = survey.degrees() ? 0.5 : Math.max(10_000, APART * Math.hypot(box.width(), box.height()));
        if (others.stream().anyMatch(mark -> Math.hypot(mark.east(), mark.north()) < least)) {
            return marks;
        }
        source.warnings.add("Left out, as 0, 0 means that there was no position fix: "
                + shown(marks.stream().filter(zero).toList()) + ".");
        return others;
    }

    private List<Mark> project(List<Mark> marks, Projection map) {
        // A centimetre is finer than any survey of a field, and a millimetre than one of a room.
        double steps = marks.stream()
                        .anyMatch(mark -> map.toMetres(new LatLon(mark.north(), mark.east()), 0)
                                        .distanceTo(new Point(0, 0))
                                > ROOM)
                ? 100
                : 1000;
        List<Mark> projected = marks.stream()
                .map(mark -> {
                    Point point = map.toMetres(new LatLon(mark.north(), mark.east()), 0);
                    return mark.at(Math.rint(point.x() * steps) / steps, Math.rint(point.y() * steps) / steps);
                })
                .toList();
        source.notes.add("Positions were projected to metres east and north of the origin.");
        Field box = Field.around(projected.stream().map(Mark::position).toList());
        double spread = Math.hypot(box.width(), box.height());
        double distortion = Math.pow(spread / 2 / 6_371_000, 2) / 6;
        if (distortion > NOTICEABLE_DISTORTION) {
            source.warnings.add("The positions spread over " + Figures.metres(spread)
                    + ", so a flat map distorts distances by up to " + Figures.percent(distortion) + ".");
        }
        return projected;
    }

    private List<Mark> withHeights(List<Mark> marks) {
        boolean high = survey.degrees()
                && marks.stream()
                                .flatMapToDouble(mark -> mark.height().stream())
                                .filter(height -> height != 0)
                                .min()
                                .orElse(0)
                        > HIGH_GROUND;
        Predicate<Mark> known =
                mark -> mark.height().isPresent() && !(high && mark.height().getAsDouble() == 0);
        Point[] measured = marks.stream().filter(known).map(Mark::position).toArray(Point[]::new);
        if (measured.length == 0 || measured.length == marks.size()) {
            return new ArrayList<>(marks);
        }
        source.notes.add("Heights that are missing were taken from the neighbours: "
                + shown(marks.stream().filter(known.negate()).toList()) + ".");
        return marks.stream()
                .map(mark -> known.test(mark) ? mark : mark.withHeight(OptionalDouble.of(heightAt(mark, measured))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A mean in which the weights fall with the fourth power of the distance, so that the nearest decide. */
    private static double heightAt(Mark mark, Point[] measured) {
        double sum = 0;
        double weights = 0;
        for (Point point : measured) {
            double east = point.x() - mark.east();
            double north = point.y() - mark.north();
            double squared = east * east + north * north + 1e-6;
            double weight = 1 / (squared * squared);
            sum += weight * point.z();
            weights += weight;
        }
        return Math.rint(100 * sum / weights) / 100;
    }

    private static List<Mark> farFromTheRest(List<Mark> marks) {
        double east = median(marks, Mark::east);
        double north = median(marks, Mark::north);
        ToDoubleFunction<Mark> distance = mark -> Math.hypot(mark.east() - east, mark.north() - north);
        List<Mark> outwards =
                marks.stream().sorted(Comparator.comparingDouble(distance)).toList();
        for (int i = Math.max(2, marks.size() - Math.max(1, marks.size() / 4)); i < marks.size(); i++) {
            if (distance.applyAsDouble(outwards.get(i))
                    > Math.max(
                            FAR,
                            (marks.size() < MANY ? APART : APART_FROM_MANY)
                                    * distance.applyAsDouble(outwards.get(i - 1)))) {
                return outwards.subList(i, marks.size());
            }
        }
        return List.of();
    }

    private static double median(List<Mark> marks, ToDoubleFunction<Mark> figure) {
        return marks.stream().mapToDouble(figure).sorted().toArray()[marks.size() / 2];
    }

    /**
     * The row that the user names, or that the file marks, or the only one with a name such as GW1. It is no sensor.
     */
    private Optional<Mark> takeBase() throws InputException {
        String wanted = source.options.base().strip();
        List<Mark> found = sensors.stream()
                .filter(mark -> wanted.isEmpty() ? mark.base() : mark.id().equals(wanted))
                .toList();
        if (found.isEmpty() && !wanted.isEmpty()) {
            throw source.fault(
                    "",
                    "--base names " + Names.show(wanted) + ", but no row has that id. "
                            + Spelling.nearest(
                                            wanted,
                                            sensors.stream().map(Mark::id).toList())
                                    .map(near -> "Did you mean " + Names.show(near) + "?")
                                    .orElse("Check the ids."));
        }
        if (found.isEmpty()) {
            found = sensors.stream()
                    .filter(mark -> Words.means("base", mark.id().replaceAll("\\d", "")))
                    .toList();
            found = found.size() == 1 && sensors.size() > 1 ? found : List.of();
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (sensors.size() == 1) {
            throw source.fault("", "The file holds only the base. Add the sensors.");
        }
        source.notes.add("The base is " + found.get(0).shown() + "."
                + (found.size() > 1
                        ? " There can be only one, so these stay sensors: " + shown(found.subList(1, found.size()))
                                + ". --base chooses another."
                        : ""));
        sensors.remove(found.get(0));
        return Optional.of(found.get(0));
    }

    private static String shown(List<Mark> marks) {
        return Names.list(marks.stream().map(Mark::shown).toList(), "and", NAMED);
    }
}
