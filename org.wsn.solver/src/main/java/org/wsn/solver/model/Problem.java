package org.wsn.solver.model;

import java.util.List;
import java.util.stream.Stream;

/** One mission in one network: everything that decides the best tour. */
public record Problem(Network network, Mission mission) {
    /** A free stop may be written with a height that is this far from the ground's, in metres. */
    private static final double ON_THE_GROUND = 0.01;
    /** The same network with another mission. */
    public Problem with(Mission other) {
        return new Problem(network, other);
    }

    /** The same mission in another network. */
    public Problem with(Network other) {
        return new Problem(other, mission);
    }

    /** How many places there are: first the sensors, under their own indices, and then the sites. */
    public int places() {
        return network.places();
    }

    public Place place(int index) {
        return network.place(index);
    }

    /** The place of a tour's stop. */
    public Place place(Tour tour, int index) {
        return index < places() ? place(index) : new Place.Free(tour.points().get(index - places()));
    }

    /** Whether the settings let the sink stop at a place. It must also get there, and hear someone. */
    public boolean mayStopAt(int index) {
        Place place = place(index);
        StopAt allowed = mission.terrain().stopAt();
        if (place instanceof Place.AtSensor at) {
            return allowed != StopAt.SITES && network.sensor(at.sensor()).stoppable();
        }
        return place instanceof Place.AtSite ? allowed != StopAt.SENSORS : mayStopAt(place.position());
    }

    /** The same for a free point. */
    public boolean mayStopAt(Point point) {
        return stopsAnywhere() && Math.abs(point.z() - floor().height(point.x(), point.y())) <= ON_THE_GROUND;
    }

    /** What free stops stand on: the ground, or with neither a height nor measured ground the level of the base. */
    public Ground floor() {
        return mission.terrain().height() > 0 || network.ground().isMeasured()
                ? network.ground()
                : Ground.level(network.base().z());
    }

    /** Where the sink's radio is at a stop. */
    public Point antenna(Point stop) {
        return network.antenna(stop, mission.terrain().height());
    }

    /** This problem with free points, such as those of a {@link Tour#points tour}, as further places. */
    public Problem including(List<Point> points) {
        return points.isEmpty()
                ? this
                : new Problem(
                        new Network(
                                network.base(),
                                network.radio(),
                                network.sensors(),
                                Stream.concat(
                                                network.sites().stream(),
                                                points.stream().map(point -> new Site("", point)))
                                        .toList(),
                                network.ground(),
                                network.links()),
                        mission);
    }

    /** Whether the sink may stop at every point of the floor. */
    public boolean stopsAnywhere() {
        return mission.terrain().stopAt() == StopAt.ANYWHERE;
    }

    /** Whether the tour repeats. */
    public boolean inRounds() {
        return mission.kind() instanceof Kind.Rounds;
    }

    /** The bits a second at which the sink takes in data in rounds. Uploads are paced where its duty cycle demands that. */
    public double goodput() {
        return Airtime.of(this).goodput();
    }

    /** The seconds that the sink takes in each round to collect all data; 0 if it parks. */
    public double uploadTime() {
        return mission.every().orElse(0) * network.dataRate() / goodput();
    }

    /** How this mission's sink travels. */
    public Travel travel() {
        return mission.terrain().travel();
    }

    /** How long it takes to. Keep it for a series of legs. */
    public Motion motion() {
        return mission.isFlight() ? new Flight(this) : new Motion.Drive(travel(), mission.speed());
    }

    /** The longest leg that the mission itself allows, in metres. */
    public double maxLeg() {
        return mission.maxLeg().orElse(mission.kind().usualLeg(network.radio()));
    }

    /** How far the sink gets before the first buffer overflows, in metres; infinite without buffers, and in rounds. */
    public double bufferReach() {
        return mission.speed() * mission.kind().timeOnTheWay(network);
    }

    /** The limit on every leg, in metres: the tighter of {@link #maxLeg} and {@link #bufferReach}. */
    public double legLimit() {
        return Math.min(maxLeg(), bufferReach());
    }
}
