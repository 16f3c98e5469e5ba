package org.wsn.dsl.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;

/**
 * The answers to one mission under rising tour limits.
 *
 * @param steps by rising limit
 */
public record Sweep(List<Step> steps) {
    private static final int MOST_STEPS = 1000;
    private static final double SAME = 2e-6;

    public Sweep {
        steps = List.copyOf(steps);
    }

    /**
     * The answer under one limit.
     *
     * @param maxTour the limit, in metres
     */
    public record Step(double maxTour, Plan plan, Optional<Itinerary> tour) {}

    /**
     * Reads limits such as "100..350:50" or "0.5km..2km:250m".
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Double> limits(String range) {
        Matcher parts = Pattern.compile("(.+?)\\.\\.(.+?):(.+)").matcher(range);
        double[] metres = !parts.matches()
                ? new double[0]
                : IntStream.rangeClosed(1, 3)
                        .mapToObj(i -> Unit.quantity(parts.group(i), Dimension.LENGTH))
                        .flatMapToDouble(OptionalDouble::stream)
                        .toArray();
        if (metres.length < 3 || !(metres[0] > 0 && metres[1] >= metres[0] && metres[2] > 0)) {
            throw new IllegalArgumentException(
                    Names.show(range)
                            + " is not a range of limits. Write FROM..TO:STEP with rising lengths above 0, such as 100..350:50.");
        }
        double count = Math.floor((metres[1] - metres[0]) / metres[2] + 1e-9) + 1;
        if (!(count <= MOST_STEPS)) {
            throw new IllegalArgumentException(
                    Names.show(range) + " has more than " + MOST_STEPS + " steps. Use a larger step.");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(i -> Double.parseDouble(Figures.number(metres[0] + i * metres[2], 14)))
                .toList();
    }

    /**
     * Solves each limit in turn, starting from the answer to the one before, so lifetime never falls. The time limit
     * is for each. After a stop, the steps so far are returned.
     *
     * @param listener gets the sweep so far after each step
     */
    public static Sweep run(
            Problem problem, List<Double> limits, SolveOptions options, StopCondition stop, Consumer<Sweep> listener) {
        List<Step> steps = new ArrayList<>();
        SolveOptions started = options;
        for (double limit : limits) {
            Problem limited = new Problem(problem.network(), problem.mission().withMaxTour(limit));
            Plan plan = Solver.solve(limited, started, stop, ProgressListener.NONE);
            steps.add(new Step(limit, plan, Itinerary.of(limited, plan)));
            listener.accept(new Sweep(steps));
            started = plan.tour().map(options::withStart).orElse(started);
            if (stop.shouldStop()) {
                break;
            }
        }
        return new Sweep(steps);
    }

    /** The first step that no later one improves on, unless it is the last. */
    public Optional<Step> plateau() {
        double best = steps.stream()
                .mapToDouble(step -> step.plan.lifetime().orElse(0))
                .max()
                .orElse(0);
        return steps.stream()
                .limit(Math.max(0, steps.size() - 1))
                .filter(step -> step.plan.lifetime().orElse(-1) >= best * (1 - SAME))
                .findFirst();
    }

    /** Whether the last step's bound proves that nothing is gained between the plateau and that step. */
    public boolean plateauProven() {
        return plateau()
                .filter(step -> step.plan.lifetime().orElseThrow()
                        >= steps.get(steps.size() - 1).plan.bound().orElseThrow() * (1 - SAME))
                .isPresent();
    }

    /** How far the sink must drive, in a sentence. */
    public String conclusion() {
        Step last = steps.get(steps.size() - 1);
        String end = Figures.metres(last.maxTour);
        if (last.tour.isEmpty()) {
            return "No tour was found up to " + end + ".";
        }
        return plateau()
                .map(step -> (plateauProven()
                                ? "Nothing is gained past "
                                : "No gain was found, though one is not ruled out, past ")
                        + Figures.metres(step.maxTour) + ", up to the " + end + " swept. Its tour is "
                        + Figures.metres(step.tour.orElseThrow().audit().length()) + " long.")
                .orElse("The lifetime has not levelled off by " + end + ". Sweep further to find where it does.");
    }
}
