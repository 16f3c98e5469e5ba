package org.wsn.planning.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.ProgressListener;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;

/**
 * The answers to one mission under rising values of one limit.
 *
 * @param steps by rising limit
 */
public record Sweep(Axis axis, List<Step> steps) {
    private static final int MOST_STEPS = 1000;
    /** A bound proves that nothing is gained to within this share. */
    private static final double PROVED = 2e-6;
    /** Lifetimes or lengths that differ by less than this share are the same to a user. */
    private static final double SAME = 1e-3;

    public Sweep {
        steps = List.copyOf(steps);
    }

    /** The limit that varies. */
    public enum Axis {
        MAX_TOUR("maxTour", Dimension.LENGTH, "100..350:50"),
        EVERY("every", Dimension.TIME, "1h..6h:1h"),
        SORTIES("sorties", Dimension.SHARE, "1..4:1"),
        MIN_LIFETIME("minLifetime", Dimension.TIME, "30d..180d:30d");

        private final String word;
        private final Dimension dimension;
        private final String example;

        Axis(String word, Dimension dimension, String example) {
            this.word = word;
            this.dimension = dimension;
            this.example = example;
        }

        public String word() {
            return word;
        }

        /** The SI unit of its values; empty for a count. */
        public String unit() {
            return dimension.si();
        }

        /** One of its values for a person. */
        public String show(double limit) {
            return this == SORTIES ? Figures.number(limit, 6) : Figures.quantity(limit, dimension);
        }

        private OptionalDouble read(String text) {
            return this != SORTIES
                    ? Unit.quantity(text, dimension)
                    : Stream.of(text.strip())
                            .filter(digits -> digits.matches("\\d{1,4}"))
                            .mapToDouble(Double::parseDouble)
                            .filter(Values::isTripNumber)
                            .findAny();
        }

        /** A range from half of a mission's limit to twice as much. */
        public String around(Mission mission) {
            double limit =
                    switch (this) {
                        case MAX_TOUR -> mission.maxTour();
                        case EVERY -> mission.every().orElse(Double.NaN);
                        case MIN_LIFETIME -> mission.minLifetime().orElse(Double.NaN);
                        case SORTIES -> Double.NaN;
                    };
            if (!Double.isFinite(limit)) {
                return example;
            }
            String unit = dimension == Dimension.TIME ? Figures.unitFor(limit, dimension) : "";
            double step = Double.parseDouble(
                    Figures.number(limit / Unit.parse(unit).map(Unit::factor).orElse(1.0) / 4, 1));
            return Figures.number(2 * step, 6) + unit + ".." + Figures.number(8 * step, 6) + unit + ":"
                    + Figures.number(step, 6) + unit;
        }

        Mission set(Mission mission, double limit) {
            return switch (this) {
                case MAX_TOUR -> mission.withMaxTour(limit);
                case EVERY -> mission.withEvery(limit);
                case SORTIES -> mission.withSorties(mission.sorties().withMost((int) limit));
                case MIN_LIFETIME -> mission.withMinLifetime(limit);
            };
        }

        /** Why it cannot be varied in a mission, if it cannot. */
        public Optional<String> objection(Problem problem) {
            return Optional.of("Only a mission in rounds has sorties. Add a line such as 'every 6 h' to it.")
                    .filter(text -> this == SORTIES && !problem.inRounds());
        }
    }

    /**
     * The answer under one limit.
     *
     * @param limit in SI units
     */
    public record Step(double limit, Plan plan, Optional<Itinerary> tour) {
        double score() {
            return tour.map(Itinerary::score).orElse(Double.NEGATIVE_INFINITY);
        }
    }

    /**
     * Reads limits such as "100..350:50" or "0.5km..2km:250m".
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Double> limits(String range) {
        return limits(Axis.MAX_TOUR, range);
    }

    /** The same for either limit. */
    public static List<Double> limits(Axis axis, String range) {
        Matcher parts = Pattern.compile("(.+?)\\.\\.(.+?):(.+)").matcher(range);
        double[] values = !parts.matches()
                ? new double[0]
                : IntStream.rangeClosed(1, 3)
                        .mapToObj(i -> axis.read(parts.group(i)))
                        .flatMapToDouble(OptionalDouble::stream)
                        .toArray();
        if (values.length < 3 || !(values[0] > 0 && values[1] >= values[0] && values[2] > 0)) {
            throw new IllegalArgumentException(
                    Names.show(range) + " is not a range of limits. Write FROM..TO:STEP with rising "
                            + (axis == Axis.SORTIES ? "whole numbers" : axis == Axis.MAX_TOUR ? "lengths" : "times")
                            + " above 0, such as " + axis.example + ".");
        }
        double count = Math.floor((values[1] - values[0]) / values[2] + 1e-9) + 1;
        if (!(count <= MOST_STEPS)) {
            throw new IllegalArgumentException(
                    Names.show(range) + " has more than " + MOST_STEPS + " steps. Use a larger step.");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(i -> Double.parseDouble(Figures.number(values[0] + i * values[2], 14)))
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
        return run(Axis.MAX_TOUR, problem, limits, options, stop, listener);
    }

    /** The same for either limit. A longer period may shorten the lifetime, since it fills the buffers. */
    public static Sweep run(
            Axis axis,
            Problem problem,
            List<Double> limits,
            SolveOptions options,
            StopCondition stop,
            Consumer<Sweep> listener) {
        List<Step> steps = new ArrayList<>();
        SolveOptions started = options;
        for (double limit : limits) {
            Problem limited = new Problem(problem.network(), axis.set(problem.mission(), limit));
            Plan plan = Solver.solve(limited, started, stop, ProgressListener.NONE);
            steps.add(new Step(limit, plan, Itinerary.of(limited, plan)));
            listener.accept(new Sweep(axis, steps));
            started = plan.tour().map(options::withStart).orElse(started);
            if (stop.shouldStop()) {
                break;
            }
        }
        return new Sweep(axis, steps);
    }

    /** The first step that no later one improves on, unless it is the last. Rounds have none, since rarer ones cost less. */
    public Optional<Step> plateau() {
        return best().findFirst()
                .filter(step -> axis != Axis.MIN_LIFETIME
                        && axis != Axis.EVERY
                        && step.limit < steps.get(steps.size() - 1).limit);
    }

    /** The steps that are as good as any. */
    private Stream<Step> best() {
        double best = steps.stream().mapToDouble(Step::score).max().orElse(0);
        return steps.stream().filter(step -> step.tour.isPresent() && step.score() >= best - SAME * Math.abs(best));
    }

    /** Whether the last step's bound proves that nothing is gained between the plateau and that step. */
    public boolean plateauProven() {
        return plateau()
                .filter(step -> steps.get(steps.size() - 1).tour.flatMap(Itinerary::claim).stream()
                        .flatMapToDouble(claim -> claim.score().stream())
                        .anyMatch(bound -> step.score() >= bound - PROVED * Math.abs(bound)))
                .isPresent();
    }

    /** How far the sink must drive, in a sentence. */
    public String conclusion() {
        Step last = steps.get(steps.size() - 1);
        String end = axis == Axis.SORTIES ? Figures.count((long) last.limit, "sortie") : axis.show(last.limit);
        Optional<Step> lastSolved =
                steps.stream().filter(step -> step.tour.isPresent()).reduce((earlier, later) -> later);
        if (axis == Axis.MIN_LIFETIME && lastSolved.isPresent()) {
            return "The longest wanted lifetime with a tour is " + axis.show(lastSolved.get().limit) + ", which takes "
                    + Figures.metres(-lastSolved.get().score()) + ".";
        }
        if (axis == Axis.EVERY && lastSolved.isPresent()) {
            Step rarest = best().reduce((earlier, later) -> later).orElseThrow();
            return "Rounds every " + Figures.time(rarest.limit) + " are the rarest with the "
                    + (rarest.score() > 0
                            ? "longest lifetime found, " + Figures.time(rarest.score())
                            : "shortest tour found, " + Figures.metres(-rarest.score()))
                    + ".";
        }
        if (steps.size() == 1 && last.tour.isPresent()) {
            return "One step shows no trend. Sweep a wider range.";
        }
        if (last.tour.isEmpty()) {
            return "No tour was found up to " + end + ".";
        }
        return plateau()
                .map(step -> (plateauProven()
                                ? "Nothing is gained past "
                                : "No gain was found, though one is not ruled out, past ")
                        + (axis == Axis.SORTIES ? Figures.count((long) step.limit, "sortie") : axis.show(step.limit))
                        + ", up to the " + end + " swept. Its tour is "
                        + Figures.metres(step.tour.orElseThrow().audit().length()) + " long.")
                .orElse("The " + (last.score() > 0 ? "lifetime" : "length") + " has not levelled off by " + end
                        + ". Sweep further to find where it does.");
    }
}
