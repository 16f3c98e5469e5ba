package org.wsn.dsl.model;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Link;
import org.wsn.solver.model.MeasuredLinks;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Site;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.StopAt;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Vehicle;
import org.wsn.solver.model.Zone;

/**
 * Identifies everything that decides the best tour, and nothing else: names, comments and the choice of units leave it
 * unchanged. Files hold fingerprints, so a problem must keep its own in every release.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Problem problem) {
        return of(problem, corrections(problem).size(), true);
    }

    /**
     * Why a fingerprint is out of date, if it is that of this very problem from a release that got the problem wrong.
     */
    static Optional<String> correction(Problem problem, String written) {
        List<String> corrections = corrections(problem);
        if (awake(problem.network().radio()).findAny().isPresent()
                && of(problem, corrections.size(), false).equals(written)) {
            return Optional.of(
                    "This tour was solved without 'awake', the time that a sender's receiver is on for each packet, which every chip now counts");
        }
        return IntStream.range(0, corrections.size())
                .filter(known -> of(problem, known, false).equals(written))
                .mapToObj(known -> "This tour was solved by an earlier release, which " + corrections.get(known))
                .findFirst();
    }

    /** What earlier releases got wrong about a problem, in the order in which it was put right. */
    private static List<String> corrections(Problem problem) {
        Terrain terrain = problem.mission().terrain();
        Network network = problem.network();
        if (terrain.height() == 0
                || network.ground().isLevel()
                || network.ground().isMeasured()) {
            return List.of();
        }
        if (terrain.stopAt() == StopAt.ANYWHERE) {
            return List.of("kept free stops at the height of the base, and not on the ground");
        }
        boolean overtopped = IntStream.range(0, network.places())
                .filter(problem::mayStopAt)
                .mapToObj(place -> network.place(place).position())
                .anyMatch(at -> network.ground().height(at.x(), at.y()) > at.z());
        return overtopped ? List.of("let the sink hover under a higher place at the same spot") : List.of();
    }

    private static String of(Problem problem, int corrections, boolean awake) {
        Network network = problem.network();
        Radio radio = network.radio();
        DoubleStream settings = DoubleStream.of(
                network.base().x(),
                network.base().y(),
                network.base().z(),
                radio.range(),
                radio.electronics(),
                radio.freeSpace(),
                radio.multipath(),
                radio.rebuild(),
                radio.receiver() == Receiver.SINK ? 1 : 0,
                problem.mission().maxTour(),
                problem.legLimit(),
                problem.mission().minSojourn());
        DoubleStream sensors = network.sensors().stream()
                .flatMapToDouble(sensor -> DoubleStream.of(
                        sensor.position().x(),
                        sensor.position().y(),
                        sensor.position().z(),
                        sensor.energy(),
                        sensor.rate(),
                        sensor.idle(),
                        sensor.stoppable() ? 1 : 0));
        // What later releases added counts only where it matters.
        DoubleStream rounds = problem.mission().every().stream()
                .flatMap(every -> DoubleStream.concat(
                        DoubleStream.of(every, problem.mission().speed(), radio.bitrate()),
                        network.sensors().stream()
                                .flatMapToDouble(sensor -> DoubleStream.of(sensor.buffer(), sensor.relays() ? 1 : 0))));
        DoubleStream ground =
                network.ground() instanceof RasterGround raster ? raster.identity() : DoubleStream.empty();
        // Adding 0 turns -0 into 0.
        double[] figures = Stream.of(
                        settings,
                        sensors,
                        rounds,
                        terrain(problem),
                        datasheet(radio),
                        ground,
                        boundary(problem.mission().terrain()),
                        IntStream.range(0, corrections).asDoubleStream(),
                        aims(problem.mission()),
                        links(network.links()),
                        awake ? awake(radio) : DoubleStream.empty(),
                        vehicle(problem.mission()),
                        airtime(radio),
                        shadows(network))
                .flatMapToDouble(part -> part)
                .map(figure -> figure + 0.0)
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * figures.length);
        bytes.asDoubleBuffer().put(figures);
        return Hashing.farmHashFingerprint64().hashBytes(bytes.array()).toString();
    }

    /** The defaults do not count. They only lengthen trips, so a bound still holds, and a tour that fits is still as good. */
    private static DoubleStream vehicle(Mission mission) {
        Mission plain = mission.withVehicle(Vehicle.DEFAULT);
        boolean same = mission.usableEndurance() == plain.usableEndurance()
                && (!mission.isFlight()
                        || mission.vehicle().acceleration() == plain.vehicle().acceleration());
        return same
                ? DoubleStream.empty()
                : DoubleStream.of(mission.usableEndurance(), mission.vehicle().acceleration());
    }

    private static DoubleStream airtime(Radio radio) {
        return radio.datasheet().stream()
                .filter(sheet -> !radio.equals(radio.withoutAirtimeLimits()))
                .flatMapToDouble(sheet ->
                        DoubleStream.of(sheet.dutyCycle(), radio.channel().maxBusy()));
    }

    private static DoubleStream shadows(Network network) {
        return network.hasShadows()
                ? DoubleStream.of(
                        network.radio().channel().antenna(),
                        network.radio().channel().frequency())
                : DoubleStream.empty();
    }

    private static DoubleStream awake(Radio radio) {
        return radio.datasheet().stream().mapToDouble(Datasheet::awake).filter(seconds -> seconds > 0);
    }

    /** Neither the order of the links counts, nor that of their ends. */
    private static DoubleStream links(MeasuredLinks links) {
        return links.isEmpty()
                ? DoubleStream.empty()
                : DoubleStream.concat(
                        DoubleStream.of(links.minDelivery()),
                        links.all().stream()
                                .map(link -> link.from() < link.to()
                                        ? link
                                        : new Link(link.to(), link.from(), link.back(), link.delivery()))
                                .sorted(Comparator.comparingInt(Link::from).thenComparingInt(Link::to))
                                .flatMapToDouble(
                                        link -> DoubleStream.of(link.from(), link.to(), link.delivery(), link.back())));
    }

    private static DoubleStream aims(Mission mission) {
        Sorties sorties = mission.sorties();
        return sorties.equals(Sorties.ONE) && mission.minLifetime().isEmpty()
                ? DoubleStream.empty()
                : DoubleStream.of(
                        sorties.most(),
                        sorties.endurance(),
                        sorties.turnaround(),
                        mission.minLifetime().orElse(-1));
    }

    private static DoubleStream terrain(Problem problem) {
        Terrain terrain = problem.mission().terrain();
        List<Site> sites = terrain.stopAt() == StopAt.SENSORS
                ? List.of()
                : problem.network().sites();
        boolean atSensors = terrain.stopAt() == StopAt.SENSORS || terrain.stopAt() == StopAt.BOTH;
        if (sites.isEmpty() && terrain.avoid().isEmpty() && terrain.height() == 0 && atSensors) {
            return DoubleStream.empty();
        }
        Stream<List<Point>> outlines = Stream.concat(
                Stream.of(sites.stream().map(Site::position).toList()),
                terrain.avoid().stream().map(Zone::corners));
        return DoubleStream.concat(
                DoubleStream.of(
                        terrain.avoid().isEmpty() ? 0 : terrain.clearance(),
                        terrain.height(),
                        atSensors ? 0 : terrain.stopAt() == StopAt.SITES ? 1 : 2),
                outlines.flatMapToDouble(Fingerprint::points));
    }

    /** The boundary, and the holes of the avoided zones, each after the number of its zone. */
    private static DoubleStream boundary(Terrain terrain) {
        DoubleStream holes = IntStream.range(0, terrain.avoid().size())
                .boxed()
                .flatMapToDouble(zone -> terrain.avoid().get(zone).holes().stream()
                        .flatMapToDouble(hole -> DoubleStream.concat(DoubleStream.of(zone), points(hole))));
        return DoubleStream.concat(
                holes,
                terrain.within().stream()
                        .flatMapToDouble(zone -> DoubleStream.concat(
                                DoubleStream.of(-1, terrain.clearance()),
                                zone.rings().stream().flatMapToDouble(Fingerprint::points))));
    }

    private static DoubleStream points(List<Point> points) {
        return DoubleStream.concat(
                DoubleStream.of(points.size()),
                points.stream().flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z())));
    }

    private static DoubleStream datasheet(Radio radio) {
        return radio.datasheet().stream()
                .flatMapToDouble(sheet -> DoubleStream.of(
                        radio.bitrate(),
                        sheet.transmit(),
                        sheet.receive(),
                        sheet.payload(),
                        sheet.overhead(),
                        sheet.ack(),
                        sheet.gap(),
                        sheet.listen(),
                        sheet.overhearing() ? 1 : 0));
    }
}
