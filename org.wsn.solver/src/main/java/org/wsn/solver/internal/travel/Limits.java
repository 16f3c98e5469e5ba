package org.wsn.solver.internal.travel;

import java.util.Arrays;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * A mission's limits on length and time, all as metres, in the way of its {@link Pace}. Immutable.
 *
 * @param trips the most trips; a list of stops holds the base one time less
 * @param maxTrip the longest trip
 * @param perStop what the minimum stay takes, with the further leg that a stop brings
 * @param endurance what each trip may take, besides take-off and landing, with its stays and its share of the uploads
 * @param turnaround what each trip after the first takes of the round
 * @param round what all trips may take together, beside the uploads
 * @param uploads what the uploads take
 * @param total the length of all trips together
 */
public record Limits(
        int trips,
        double maxTrip,
        double perStop,
        double endurance,
        double turnaround,
        double round,
        double uploads,
        double total) {
    /** At this speed a mission takes no time at all, not even for its uploads. */
    public static final double INSTANT = 1e18;

    /** Those of a problem with so many candidates. */
    public static Limits of(Problem problem, Pace pace, int candidates) {
        Mission mission = problem.mission();
        double speed = pace.speed();
        double perTrip = pace.perTrip() + pace.perLeg();
        double uploads = speed < INSTANT ? speed * problem.uploadTime() : 0;
        int trips = Math.max(1, Math.min(mission.sorties().most(), candidates));
        return new Limits(
                trips,
                mission.maxTour() + 0.99 * Point.SLACK,
                speed * mission.minSojourn() + pace.perLeg(),
                speed * mission.usableEndurance() * (1 + 1e-12) - perTrip,
                speed * mission.sorties().turnaround() + perTrip,
                speed * mission.every().orElse(Double.POSITIVE_INFINITY) * (1 + 1e-12) - uploads - perTrip,
                uploads,
                Double.POSITIVE_INFINITY);
    }

    /** The metres that one trip of so many stops may drive at most; negative if they leave no time. */
    public double trip(int stops) {
        return Math.min(Math.min(maxTrip, endurance - stops * perStop), together(stops, 1));
    }

    /** The same for all trips of a round together, of which so many are flown. */
    public double together(int stops, int flown) {
        return Math.min(Math.min(total, trips * maxTrip), time(stops, flown));
    }

    /** What the limits on time alone leave for the legs of all trips. */
    public double time(int stops, int flown) {
        return Math.min(round - (flown - 1) * turnaround, trips * endurance - uploads) - stops * perStop;
    }

    /** The same with fewer trips, or a limit on their length together. */
    public Limits within(int most, double metres) {
        return new Limits(most, maxTrip, perStop, endurance, turnaround, round, uploads, metres);
    }

    /** Whether it matters at which trip's stops the data are handed over. */
    public boolean sharesUploads() {
        return trips > 1 && endurance < Double.POSITIVE_INFINITY;
    }

    /** A list of no stops. */
    public int[] empty(Legs legs) {
        int[] bases = new int[trips - 1];
        Arrays.fill(bases, legs.base());
        return bases;
    }
}
