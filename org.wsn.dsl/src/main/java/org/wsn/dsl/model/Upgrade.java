package org.wsn.dsl.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Terrain;

/**
 * How the problem that a stored tour was solved for differs from today's reading of the same file.
 *
 * @param reason what to tell the user if the tour no longer stands
 * @param onlyRestricts whether today's reading only rules tours out, so that a bound holds and a valid tour is as good
 */
public record Upgrade(String reason, boolean onlyRestricts) {
    /** It is named only where nothing else has changed, since a tour that breaks a limit has an error that says so. */
    private static final String AIRTIME = "without dutyCycle and maxBusy as limits";

    /** One thing that a later release reads differently, and how to take it back. */
    private record Step(UnaryOperator<Network> back, String reason, BooleanSupplier onlyRestricts) {}

    /**
     * Nothing unless a fingerprint is that of this very problem as an earlier release read it.
     *
     * @param formerDefaults gives a network the defaults of release 0.3.0
     */
    public static Optional<Upgrade> of(Problem problem, UnaryOperator<Network> formerDefaults, String written) {
        Terrain terrain = problem.mission().terrain();
        return among(problem, formerDefaults, written)
                .or(() -> Optional.of(terrain)
                        .filter(any -> terrain.hasZones() && terrain.clearance() > 0)
                        .flatMap(any -> among(
                                problem.with(problem.mission().withTerrain(terrain.withClearance(0))),
                                formerDefaults,
                                written))
                        .map(other -> other.onlyRestricts
                                ? new Upgrade(
                                        "This tour was solved with no clearance and comes too near a zone, from which the mission now keeps "
                                                + Figures.metres(terrain.clearance()),
                                        true)
                                : other));
    }

    private static Optional<Upgrade> among(Problem problem, UnaryOperator<Network> formerDefaults, String written) {
        List<Step> steps = List.of(
                new Step(network -> network, "", () -> true),
                new Step(network -> network.with(network.radio().withoutAirtimeLimits()), AIRTIME, () -> true),
                new Step(
                        network -> network.with(
                                network.radio().with(network.radio().channel().withShadows(false))),
                        "with radio going straight through the ground",
                        () -> shadowsOnlyRestrict(problem)),
                new Step(
                        formerDefaults,
                        "before a datasheet radio had the defaults 'listen 1 %', 'idle 10 uW' and 'selfDischarge 2 %/y'",
                        () -> false));
        Problem former = problem;
        String last = "";
        List<String> reasons = new ArrayList<>();
        BooleanSupplier restricts = () -> true;
        for (Step step : steps) {
            former = former.with(step.back.apply(former.network()));
            String fingerprint = Fingerprint.of(former);
            if (!fingerprint.equals(last)) {
                BooleanSupplier before = restricts;
                restricts = () -> before.getAsBoolean() && step.onlyRestricts.getAsBoolean();
                reasons.add(step.reason);
            }
            if (fingerprint.equals(written)) {
                return Optional.of(new Upgrade(
                        "This tour was solved "
                                + String.join(
                                        ", and ",
                                        reasons.subList(
                                                reasons.size() > 2
                                                                && reasons.get(1)
                                                                        .equals(AIRTIME)
                                                        ? 2
                                                        : 1,
                                                reasons.size())),
                        restricts.getAsBoolean()));
            }
            last = fingerprint;
        }
        return Fingerprint.correction(former, written).map(corrected -> new Upgrade(corrected, false));
    }

    /** A shadow also changes a forwarding tree, and spares those who would overhear. */
    private static boolean shadowsOnlyRestrict(Problem problem) {
        Network network = problem.network();
        Reach reach = new Reach(network);
        return (problem.inRounds()
                        && network.radio()
                                .datasheet()
                                .filter(sheet -> sheet.overhearing())
                                .isEmpty())
                || IntStream.range(0, network.places())
                        .mapToObj(place -> network.place(place).position())
                        .flatMap(at -> Stream.of(at, problem.antenna(at)))
                        .allMatch(radio -> reach.shadowed(radio).length == 0);
    }
}
