package org.wsn.dsl.validation.mission;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Review;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wording.Blame;
import org.wsn.dsl.wsn.Avoidance;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Site;
import org.wsn.dsl.wsn.StopAt;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.dsl.wsn.Zone;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Travel;

/** Zones are simple polygons, and the sink can get to its places and hear someone there. */
public class TerrainCheck extends ModelCheck {
    private static final int NAMED = 4;
    private static final double LOWEST_FLIGHT = 3;

    @Check
    void polygon(Zone zone) {
        if (evaluation().zones.containsKey(zone) || !Evaluation.isReadable(zone)) {
            return;
        }
        Region region = ModelToProblem.region(zone);
        String name = Names.show(zone.getName());
        fault(region.corners())
                .ifPresent(
                        fault -> report(Code.BAD_ZONE, Where.of(zone, Literals.NAMED__NAME), "Zone " + name + fault));
        for (int i = 0; i < region.holes().size(); i++) {
            Where hole = Where.keywordOf(zone.getHoles().get(i));
            fault(region.holes().get(i))
                    .ifPresent(fault -> report(Code.BAD_ZONE, hole, "This hole of " + name + fault));
        }
    }

    private static Optional<String> fault(List<Point> corners) {
        return org.wsn.solver.model.Zone.hasTooFew(corners)
                ? Optional.of(" has under three different corners. Add some, as in (0, 0) (20, 0) (20, 10).")
                : org.wsn.solver.model.Zone.crossing(corners)
                        .map(at -> " crosses or touches itself at " + rough(at)
                                + ". List the corners in their order around it, or split it in two.");
    }

    @Check
    void contradiction(org.wsn.dsl.wsn.Boundary boundary) {
        evaluation();
        ((Mission) boundary.eContainer())
                .getAvoidances().stream()
                        .filter(avoidance -> boundary.getZone().equals(avoidance.getZone()))
                        .forEach(avoidance -> report(
                                Code.UNUSED_SETTING,
                                Where.of(boundary, Literals.ZONE_USE__ZONE),
                                "This mission also avoids "
                                        + Names.show(boundary.getZone().getName())
                                        + ", so it never gets there. Keep one of the two.",
                                Remedy.remove("Do not avoid this zone", avoidance),
                                Remedy.remove("Remove this within", boundary)));
    }

    private static String rough(Point point) {
        return "(" + Figures.decimals(point.x(), 2) + ", " + Figures.decimals(point.y(), 2) + ")";
    }

    @Check
    void anywhere(Mission mission) {
        evaluation();
        if (mission.getStopAt() == StopAt.ANYWHERE && mission.getEvery() == null) {
            report(
                    Code.BAD_VALUE,
                    Where.of(mission, Literals.MISSION__STOP_AT),
                    "Only a mission in rounds can stop anywhere. Add 'every', or stop at sensors and sites.",
                    Remedy.set(
                            mission,
                            Literals.MISSION__EVERY,
                            Setting.of(Literals.MISSION__EVERY).example().orElseThrow()));
        }
    }

    @Check
    void base(Mission mission) {
        Evaluation evaluation = evaluation();
        Optional<Terrain> terrain = evaluation.limits(mission).map(limits -> limits.terrain());
        Optional<Point> base =
                evaluation.network.filter(network -> evaluation.sound).map(Network::base);
        if (terrain.isEmpty() || base.isEmpty() || !terrain.get().inside().test(base.get())) {
            return;
        }
        if (!terrain.get().withClearance(0).inside().test(base.get())) {
            tooNear(mission, terrain.get(), base.get());
            return;
        }
        Terrain boundary = new Terrain(
                List.of(), 0, Terrain.OPEN.stopAt(), 0, terrain.get().within());
        if (boundary.inside().test(base.get()) || terrain.get().avoid().isEmpty()) {
            report(
                    Code.BASE_IN_ZONE,
                    Where.of(mission.getBoundaries().get(0), Literals.ZONE_USE__ZONE),
                    "The base lies outside the boundary of this mission. Move the base, or enlarge the zone.",
                    new Remedy(
                            "Remove the boundary",
                            mission.getBoundaries().stream()
                                    .map(each -> Change.remove(Where.of(each)))
                                    .toList()));
            return;
        }
        // On a seam between two zones the base is in neither, and the first takes the blame.
        org.wsn.solver.model.Zone culprit = terrain.get().avoid().stream()
                .filter(each -> holds(each, base.get()))
                .findFirst()
                .orElse(terrain.get().avoid().get(0));
        Avoidance line = mission.getAvoidances().stream()
                .filter(each -> ModelToProblem.zonesOf(each).stream()
                        .anyMatch(zone -> zone.getName().equals(culprit.name())))
                .findFirst()
                .orElseThrow();
        Remedy stay = Remedy.of(
                "Stay within this zone",
                Change.set(mission, Literals.MISSION__BOUNDARIES, Names.write(culprit.name())));
        report(
                Code.BASE_IN_ZONE,
                Where.of(line, Literals.ZONE_USE__ZONE),
                "The base lies inside zone " + Names.show(culprit.name())
                        + ", which this mission avoids. Move the base or the zone.",
                line.isAll() ? stay : Remedy.remove("Do not avoid this zone", line));
    }

    private void tooNear(Mission mission, Terrain terrain, Point base) {
        double nearest = terrain.withClearance(0).outlines().stream()
                .flatMapToDouble(ring -> IntStream.range(1, ring.size())
                        .mapToDouble(
                                i -> Distance.pointToSegment(flat(base), flat(ring.get(i - 1)), flat(ring.get(i)))))
                .min()
                .orElse(0);
        // A mitred corner reaches further than the clearance, by up to a little over twice as much.
        double allowed = DoubleStream.of(1, 0.7, 0.44)
                .map(share -> Math.floor(10 * share * Math.min(nearest, terrain.clearance())) / 10)
                .filter(metres -> !terrain.withClearance(metres).inside().test(base))
                .findFirst()
                .orElse(0);
        report(
                Code.BASE_IN_ZONE,
                mission.getClearance() == null
                        ? Where.of(mission, Literals.NAMED__NAME)
                        : Where.of(mission.getClearance()),
                "The base lies " + Figures.metres(nearest) + " from the edge of a zone, and so within the clearance of "
                        + Figures.metres(terrain.clearance())
                        + (mission.getClearance() == null ? " that a network with an origin keeps by default" : "")
                        + ". Move the base, or lower clearance.",
                Remedy.set(mission, Literals.MISSION__CLEARANCE, Figures.exact(allowed) + " m"));
    }

    private static Coordinate flat(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    private static boolean holds(org.wsn.solver.model.Zone zone, Point point) {
        return new Terrain(List.of(zone), 0, Terrain.OPEN.stopAt(), 0).inside().test(point);
    }

    @Check
    void height(Mission mission) {
        evaluation().review(mission).map(review -> review.problem).ifPresent(problem -> {
            double height = problem.mission().terrain().height();
            double range = problem.network().radio().range();
            if (problem.mission().isFlight() && height < LOWEST_FLIGHT) {
                report(
                        Code.TOO_LOW,
                        Where.of(mission, Literals.MISSION__HEIGHT),
                        "A flight at " + Figures.metres(height)
                                + " may touch the ground, since an export keeps its height only to within 1 m. Fly at 3 m or more.",
                        Remedy.set(mission, Literals.MISSION__HEIGHT, "3 m"));
            }
            if (height > range + Point.SLACK) {
                report(
                        Code.TOO_HIGH,
                        Where.of(mission, Literals.MISSION__HEIGHT),
                        "At a height of " + Figures.apart(height, range, Dimension.LENGTH)
                                + " the sink cannot hear the sensor below it, since the radio reaches "
                                + Figures.apart(range, height, Dimension.LENGTH) + ". Lower height or raise range.",
                        Remedy.set(mission, Literals.MISSION__HEIGHT, Figures.atMost(range / 2, Dimension.LENGTH)));
            }
        });
    }

    @Check
    void walls(Mission mission) {
        Evaluation evaluation = evaluation();
        evaluation
                .review(mission)
                .map(review -> review.problem)
                .filter(problem -> problem.mission().terrain().hasZones())
                .ifPresent(problem -> {
                    Travel travel = problem.travel();
                    List<Integer> walled = IntStream.range(0, problem.places())
                            .takeWhile(place -> !evaluation.isOutOfTime())
                            .filter(place -> problem.mayStopAt(place)
                                    && Double.isInfinite(travel.length(
                                            problem.network().base(),
                                            problem.place(place).position())))
                            .boxed()
                            .toList();
                    List<Change> marks = walled.stream()
                            .filter(place -> place < problem.network().size())
                            .limit(Evaluation.MOST_OF_A_KIND)
                            .map(j -> Change.set(evaluation.living.get(j), Literals.EQUIPMENT__NO_STOP, ""))
                            .toList();
                    if (!walled.isEmpty()) {
                        report(
                                Code.WALLED_OFF,
                                Where.of(mission, Literals.NAMED__NAME),
                                (mission.getBoundaries().isEmpty()
                                                ? "The avoided zones cover or wall off "
                                                : "The boundary and the zones shut out ")
                                        + Names.list(
                                                walled.stream()
                                                        .map(place -> Names.show(problem.place(place)
                                                                .name()))
                                                        .toList(),
                                                "and",
                                                NAMED)
                                        + ", so the sink cannot stop there. "
                                        + (marks.isEmpty()
                                                ? "Move the site or the zone."
                                                : "Leave a way open, or mark a sensor noStop if that is meant."),
                                Stream.of(new Remedy("Mark them noStop", marks))
                                        .filter(remedy -> !marks.isEmpty())
                                        .toArray(Remedy[]::new));
                    }
                });
    }

    @Check
    void silence(Site site) {
        Evaluation evaluation = evaluation();
        int place = requireNonNull(evaluation.indices.get(site));
        List<Review> users = evaluation.root.getMissions().stream()
                .flatMap(mission -> evaluation.review(mission).stream())
                .filter(review -> review.problem.mayStopAt(place))
                .toList();
        if (!users.isEmpty()
                && !evaluation.isFull(Code.SILENT_SITE)
                && users.stream().noneMatch(review -> review.checker.hearsAnyone(review.problem.place(place)))) {
            report(
                    Code.SILENT_SITE,
                    Where.of(site, Literals.NAMED__NAME),
                    Blame.silent(users.get(0).problem, place),
                    Remedy.remove("Remove this site", site));
        }
    }
}
