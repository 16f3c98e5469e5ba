package org.wsn.solver.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The deployment. A sensor is known everywhere by its index in {@code sensors}, and the lower index wins ties.
 *
 * @param base where every tour starts and ends; it relays nothing
 * @param radio the radio that all sensors share
 * @param sensors at least one, and at least one that produces data
 * @param sites the places to stop that are no sensors
 * @param ground what all of it stands on
 * @param links what was measured between the sensors
 */
public record Network(
        Point base, Radio radio, List<Sensor> sensors, List<Site> sites, Ground ground, MeasuredLinks links) {
    public Network {
        sensors = List.copyOf(sensors);
        sites = List.copyOf(sites);
        if (sensors.stream().noneMatch(sensor -> sensor.rate() > 0)) {
            throw new IllegalArgumentException("A network needs at least one sensor with a rate above 0");
        }
        for (Link link : links.all()) {
            Require.that(
                    Math.max(link.from(), link.to()) < sensors.size(),
                    "A link's index must be a sensor's",
                    Math.max(link.from(), link.to()));
        }
    }

    /** A network in which the range decides who is linked. */
    public Network(Point base, Radio radio, List<Sensor> sensors, List<Site> sites, Ground ground) {
        this(base, radio, sensors, sites, ground, MeasuredLinks.NONE);
    }

    /** A network on the surface through its base, sensors and sites. */
    public Network(Point base, Radio radio, List<Sensor> sensors, List<Site> sites) {
        this(
                base,
                radio,
                sensors,
                sites,
                Ground.through(Stream.of(
                                Stream.of(base),
                                sensors.stream().map(Sensor::position),
                                sites.stream().map(Site::position))
                        .flatMap(points -> points)
                        .toList()));
    }

    /** A network without sites. */
    public Network(Point base, Radio radio, List<Sensor> sensors) {
        this(base, radio, sensors, List.of());
    }

    /** The same with measured links. */
    public Network with(MeasuredLinks measured) {
        return new Network(base, radio, sensors, sites, ground, measured);
    }

    /** The same with another radio. */
    public Network with(Radio other) {
        return new Network(base, other, sensors, sites, ground, links);
    }

    /** The same with a change to every sensor. */
    public Network withEach(UnaryOperator<Sensor> change) {
        return new Network(base, radio, sensors.stream().map(change).toList(), sites, ground, links);
    }

    /** Whether the ground can block two radios that are in range of each other. */
    public boolean hasShadows() {
        return ground.isMeasured() && radio.channel().shadows();
    }

    /** The bits a second that all sensors produce. */
    public double dataRate() {
        return sensors.stream().mapToDouble(Sensor::rate).sum();
    }

    /** The sensor with this index. */
    public Sensor sensor(int index) {
        return sensors.get(index);
    }

    /** The number of sensors. */
    public int size() {
        return sensors.size();
    }

    /** How many places there are: first the sensors, under their own indices, and then the sites. */
    public int places() {
        return sensors.size() + sites.size();
    }

    /** The place with this index. */
    public Place place(int index) {
        if (index < sensors.size()) {
            return new Place.AtSensor(index, sensor(index).name(), sensor(index).position());
        }
        Site site = sites.get(index - sensors.size());
        return site.name().isEmpty() ? new Place.Free(site.position()) : new Place.AtSite(site.name(), site.position());
    }

    /** Where the sink's radio is at a stop: with a height, that far above the higher of the stop and the ground. */
    public Point antenna(Point stop, double height) {
        if (height == 0) {
            return stop;
        }
        double under = ground.height(stop.x(), stop.y());
        return new Point(stop.x(), stop.y(), (under > stop.z() ? under : stop.z()) + height);
    }
}
