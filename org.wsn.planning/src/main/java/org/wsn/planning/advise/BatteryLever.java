package org.wsn.planning.advise;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.wsn.Battery;
import org.wsn.dsl.wsn.Equipment;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.Revisions;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** Doubles the batteries of the sensors with the highest prices, a few at a time, and keeps the fewest that give most of the gain. */
final class BatteryLever {
    private static final int ROUNDS = 6;
    /** With more sensors than this, routing takes long, and there are half as many rounds. */
    private static final int MANY = 200;
    /** At most this share of the sensors get a larger battery, but at least three may. */
    private static final double MOST = 0.2;

    private static final double ENOUGH = 0.9;
    private static final int NAMED = 12;

    private BatteryLever() {}

    static Lever of(Bench bench) {
        return new Lever(
                "batteries",
                bench.tour().isPresent() ? "larger batteries in a few sensors" : "",
                () -> steps(bench, bench.tour().orElseThrow()));
    }

    private static List<Proposal> steps(Bench bench, Tour tour) {
        Problem problem = bench.problem();
        int sensors = problem.network().size();
        int rounds = sensors > MANY ? ROUNDS / 2 : ROUNDS;
        double most = Math.max(3, MOST * sensors);
        SortedSet<Integer> chosen = new TreeSet<>();
        Map<Proposal, Double> gains = new LinkedHashMap<>();
        for (int round = 1;
                round <= rounds && chosen.size() < most && !bench.stop().shouldStop();
                round++) {
            List<Double> prices = Revisions.batteryPrices(
                            problem, tour, bench.options().withShare(2 * Bench.TRIAL), bench.stop())
                    .orElse(List.of());
            List<Integer> dearest = IntStream.range(0, prices.size())
                    .filter(j -> prices.get(j) > 1e-5 && !chosen.contains(j))
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -prices.get(j)))
                    .limit(Math.max(1, (long) (most * round / rounds) - chosen.size()))
                    .toList();
            if (!chosen.addAll(dearest)) {
                break;
            }
            Proposal proposal = doubling(bench.problem(), List.copyOf(chosen));
            problem = bench.after(proposal).orElseThrow().problem();
            gains.put(
                    proposal,
                    Solver.withBestStays(problem, tour, bench.stop())
                                    .map(Tour::lifetime)
                                    .orElse(0.0)
                            - tour.lifetime());
        }
        double best =
                gains.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        return gains.entrySet().stream()
                .filter(gain -> gain.getValue() >= ENOUGH * best)
                .limit(1)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Proposal doubling(Problem problem, List<Integer> sensors) {
        List<String> names =
                sensors.stream().map(j -> problem.network().sensor(j).name()).toList();
        return Proposal.of(
                "Fit " + (names.size() == 1 ? "a new battery" : names.size() + " new batteries")
                        + " of twice the size, in " + Names.list(names, "and", NAMED) + ".",
                root -> {
                    List<Sensor> living = ModelToProblem.living(root);
                    return sensors.stream()
                            .flatMap(j -> doubled(living.get(j), root.getDefaults()))
                            .toList();
                });
    }

    private static Stream<Change> doubled(Sensor sensor, @Nullable Equipment defaults) {
        Battery old = sensor.getEnergy() == null && defaults != null ? defaults.getEnergy() : sensor.getEnergy();
        String energy = Figures.joules(2 * Values.orDefault(null, Literals.EQUIPMENT__ENERGY));
        if (old != null) {
            Battery larger = EcoreUtil.copy(old);
            larger.setValue(2 * old.getValue());
            energy = ModelToText.text(larger);
        }
        return Stream.concat(
                Stream.of(Change.set(sensor, Literals.EQUIPMENT__ENERGY, energy)),
                Stream.of(Change.set(sensor, Literals.EQUIPMENT__CHARGE, "100 %"))
                        .filter(any ->
                                sensor.getCharge() != null || (defaults != null && defaults.getCharge() != null)));
    }
}
