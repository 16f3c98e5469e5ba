package org.wsn.solver.model;

import java.util.OptionalDouble;

/**
 * The limits on the sink. Start from {@link #of}, and change what you need.
 *
 * @param maxTour the longest tour, or with sorties the longest trip, in metres; infinite for no limit
 * @param maxLeg the longest leg, in metres; empty for the radio range, or in rounds for no limit
 * @param minSojourn the shortest stay, in seconds
 * @param speed the sink's speed, in metres per second
 * @param kind whether it parks or repeats a round
 * @param objective what makes a tour good
 * @param terrain where it can go and stop
 * @param vehicle how it accelerates, and what it keeps in reserve
 */
public record Mission(
        double maxTour,
        OptionalDouble maxLeg,
        double minSojourn,
        double speed,
        Kind kind,
        Objective objective,
        Terrain terrain,
        Vehicle vehicle) {
    public Mission {
        Require.that(maxTour > 0, "maxTour must be above 0", maxTour);
        maxLeg.ifPresent(metres -> Require.positive("maxLeg", metres));
        Require.notNegative("minSojourn", minSojourn);
        Require.positive("speed", speed);
        if (terrain.stopAt() == StopAt.ANYWHERE && kind instanceof Kind.Parked) {
            throw new IllegalArgumentException("Only a mission in rounds can stop anywhere");
        }
    }

    /** A parked sink with this tour limit and the defaults: legs up to the radio range, no minimum stay, 1 m/s. */
    public static Mission of(double maxTour) {
        return new Mission(
                maxTour,
                OptionalDouble.empty(),
                0,
                1,
                new Kind.Parked(),
                new Objective.LongestLife(),
                Terrain.OPEN,
                Vehicle.DEFAULT);
    }

    /** This mission with another tour limit. */
    public Mission withMaxTour(double metres) {
        return new Mission(metres, maxLeg, minSojourn, speed, kind, objective, terrain, vehicle);
    }

    /** This mission with another limit on its legs. */
    public Mission withMaxLeg(double metres) {
        return new Mission(maxTour, OptionalDouble.of(metres), minSojourn, speed, kind, objective, terrain, vehicle);
    }

    /** This mission with another shortest stay. */
    public Mission withMinSojourn(double seconds) {
        return new Mission(maxTour, maxLeg, seconds, speed, kind, objective, terrain, vehicle);
    }

    /** This mission at another speed. */
    public Mission withSpeed(double metresPerSecond) {
        return new Mission(maxTour, maxLeg, minSojourn, metresPerSecond, kind, objective, terrain, vehicle);
    }

    /** This mission as another kind. */
    public Mission with(Kind other) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, other, objective, terrain, vehicle);
    }

    /** This mission with another objective. */
    public Mission with(Objective other) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, kind, other, terrain, vehicle);
    }

    /** This mission in a terrain. */
    public Mission withTerrain(Terrain ground) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, kind, objective, ground, vehicle);
    }

    /** This mission with another acceleration or reserve. */
    public Mission withVehicle(Vehicle other) {
        return new Mission(maxTour, maxLeg, minSojourn, speed, kind, objective, terrain, other);
    }

    /** This mission in rounds of so many seconds. */
    public Mission withEvery(double seconds) {
        return with(new Kind.Rounds(seconds, sorties()));
    }

    /** This mission in rounds with other trips. */
    public Mission withSorties(Sorties trips) {
        return trips.equals(sorties())
                ? this
                : with(new Kind.Rounds(
                        every().orElseThrow(() -> new IllegalArgumentException("Only a mission in rounds has sorties")),
                        trips));
    }

    /** This mission for the shortest tour that lives so many seconds. */
    public Mission withMinLifetime(double seconds) {
        return with(new Objective.ShortestTour(seconds));
    }

    /** This mission for the longest lifetime. */
    public Mission withoutMinLifetime() {
        return with(new Objective.LongestLife());
    }

    /** The seconds after which the tour repeats; empty if the sink parks. */
    public OptionalDouble every() {
        return kind instanceof Kind.Rounds rounds ? OptionalDouble.of(rounds.every()) : OptionalDouble.empty();
    }

    /** How the tour may be split into trips. A parked sink makes one. */
    public Sorties sorties() {
        return kind instanceof Kind.Rounds rounds ? rounds.sorties() : Sorties.ONE;
    }

    /** The seconds that the network must live, if the shortest tour for that is wanted. */
    public OptionalDouble minLifetime() {
        return objective instanceof Objective.ShortestTour wanted
                ? OptionalDouble.of(wanted.leastLifetime())
                : OptionalDouble.empty();
    }

    /** Whether it is a multirotor's, as one in rounds with a height is. */
    public boolean isFlight() {
        return kind instanceof Kind.Rounds && terrain.height() > 0;
    }

    /** The share of the endurance that no trip may use. */
    public double reserve() {
        return vehicle.reserve().orElse(isFlight() ? Vehicle.FLIGHT_RESERVE : 0);
    }

    /** The seconds that one trip may take: the endurance less the reserve. */
    public double usableEndurance() {
        return sorties().endurance() * (1 - reserve());
    }
}
