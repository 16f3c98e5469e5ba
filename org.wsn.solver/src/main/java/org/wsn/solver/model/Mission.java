package org.wsn.solver.model;

import java.util.OptionalDouble;

/**
 * The limits on the sink.
 *
 * @param maxTour the longest tour, or with sorties the longest trip, in metres; infinite for no limit
 * @param maxLeg the longest leg, in metres; empty for the radio range, or in rounds for no limit
 * @param minSojourn the shortest stay, in seconds
 * @param speed the sink's speed, in metres per second
 * @param every the seconds after which the tour repeats; empty if the sink parks at each stop once
 * @param terrain where it can go and stop
 * @param sorties how a round may be split into trips
 * @param minLifetime the seconds that the network must live, if the shortest tour for that is wanted
 * @param vehicle how it accelerates, and what it keeps in reserve
 */
public record Mission(
        double maxTour,
        OptionalDouble maxLeg,
        double minSojourn,
        double speed,
        OptionalDouble every,
        Terrain terrain,
        Sorties sorties,
        OptionalDouble minLifetime,
        Vehicle vehicle) {

    public Mission {
        every.ifPresent(seconds -> Require.positive("every", seconds));
        Require.that(maxTour > 0, "maxTour must be above 0", maxTour);
        maxLeg.ifPresent(metres -> Require.positive("maxLeg", metres));
        Require.notNegative("minSojourn", minSojourn);
        Require.positive("speed", speed);
        minLifetime.ifPresent(seconds -> Require.positive("minLifetime", seconds));
        if (terrain.stopAt() == StopAt.ANYWHERE && every.isEmpty()) {
            throw new IllegalArgumentException("Only a mission in rounds can stop anywhere");
        }
        if (!sorties.equals(Sorties.ONE) && every.isEmpty()) {
            throw new IllegalArgumentException("Only a mission in rounds has sorties");
        }
    }

    /** A mission of one trip, for the longest lifetime. */
    public Mission(
            double maxTour,
            OptionalDouble maxLeg,
            double minSojourn,
            double speed,
            OptionalDouble every,
            Terrain terrain) {
        this(maxTour, maxLeg, minSojourn, speed, every, terrain, Sorties.ONE, OptionalDouble.empty(), Vehicle.DEFAULT);
    }

    /** A mission on open ground. */
    public Mission(double maxTour, OptionalDouble maxLeg, double minSojourn, double speed, OptionalDouble every) {
        this(maxTour, maxLeg, minSojourn, speed, every, Terrain.OPEN);
    }

    /** A mission in which the sink parks. */
    public Mission(double maxTour, OptionalDouble maxLeg, double minSojourn, double speed) {
        this(maxTour, maxLeg, minSojourn, speed, OptionalDouble.empty());
    }

    /** A mission with this tour limit and the defaults: legs up to the radio range, no minimum stay, 1 m/s. */
    public static Mission of(double maxTour) {
        return new Mission(maxTour, OptionalDouble.empty(), 0, 1);
    }

    /** This mission with another tour limit. */
    public Mission withMaxTour(double metres) {
        return new Mission(metres, maxLeg, minSojourn, speed, every, terrain, sorties, minLifetime, vehicle);
    }

    /** This mission with another limit on its legs. */
    public Mission withMaxLeg(double metres) {
        return new Mission(
                maxTour, OptionalDouble.of(metres), minSojourn, speed, every, terrain, sorties, minLifetime, vehicle);
    }

    /** This mission in rounds of so many seconds. */
    public Mission withEvery(double seconds) {
        return new Mission(
                maxTour, maxLeg, minSojourn, speed, OptionalDouble.of(seconds), terrain, sorties, minLifetime, vehicle);
    }

    /** This mission in a terrain. */
    public Mission withTerrain(Terrain ground) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, every, ground, sorties, minLifetime, vehicle);
    }

    /** This mission in rounds with other trips. */
    public Mission withSorties(Sorties trips) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, every, terrain, trips, minLifetime, vehicle);
    }

    /** This mission for the shortest tour that lives so many seconds. */
    public Mission withMinLifetime(double seconds) {
        return new Mission(
                maxTour, maxLeg, minSojourn, speed, every, terrain, sorties, OptionalDouble.of(seconds), vehicle);
    }

    /** This mission for the longest lifetime. */
    public Mission withoutMinLifetime() {
        return new Mission(
                maxTour, maxLeg, minSojourn, speed, every, terrain, sorties, OptionalDouble.empty(), vehicle);
    }

    /** This mission with another acceleration or reserve. */
    public Mission withVehicle(Vehicle other) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, every, terrain, sorties, minLifetime, other);
    }

    /** Whether it is a multirotor's, as one in rounds with a height is. */
    public boolean isFlight() {
        return every.isPresent() && terrain.height() > 0;
    }

    /** The share of the endurance that no trip may use. */
    public double reserve() {
        return vehicle.reserve().orElse(isFlight() ? Vehicle.FLIGHT_RESERVE : 0);
    }

    /** The seconds that one trip may take: the endurance less the reserve. */
    public double usableEndurance() {
        return sorties.endurance() * (1 - reserve());
    }
}
