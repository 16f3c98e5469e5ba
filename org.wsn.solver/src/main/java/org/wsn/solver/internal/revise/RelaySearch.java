package org.wsn.solver.internal.revise;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Ranks;
import org.wsn.solver.internal.tour.Prices;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;
import org.wsn.solver.model.Travel;

/**
 * Looks for the place of one more relay. The prices of the present tour rank the points of a grid. Those are then tried, far apart
 * at first, and the search closes in on the best.
 */
public final class RelaySearch {
    private static final int STEPS_IN_RANGE = 5;
    private static final int MOST_POINTS = 6000;
    /** The share of the limit that goes to the grid. The rest is for closing in. */
    private static final double ON_THE_GRID = 0.7;

    private static final int MOST_CLOSINGS = 24;
    /** Closing in ends at steps of this many metres, to which places are rounded. */
    private static final double FINEST = 0.1;

    private final Problem problem;
    private final Reach reach;
    private final ToDoubleFunction<Point> trial;
    private final Clock clock;
    private final Set<Point> tried = new HashSet<>();
    private final PriorityQueue<Tried> promising = new PriorityQueue<>(Comparator.comparingDouble(each -> -each.score));

    /** A point with its score, and the metres at which to look around it. */
    private record Tried(Point at, double score, double step) {}

    /** Takes what scores a relay at a point, or gives minus infinity where there can be none. The trial keeps the best itself. */
    public RelaySearch(Problem problem, ToDoubleFunction<Point> trial, Clock clock) {
        this.problem = problem;
        this.trial = trial;
        this.clock = clock;
        reach = new Reach(problem.network());
    }

    /** Tries places until the clock throws or none is left. Without prices, those near the base come first. */
    public void run(Optional<Prices> prices, List<Point> stops) {
        double range = problem.network().radio().range();
        DoubleSummaryStatistics x = problem.network().sensors().stream()
                .mapToDouble(sensor -> sensor.position().x())
                .summaryStatistics();
        DoubleSummaryStatistics y = problem.network().sensors().stream()
                .mapToDouble(sensor -> sensor.position().y())
                .summaryStatistics();
        double width = x.getMax() - x.getMin() + 2 * range;
        double height = y.getMax() - y.getMin() + 2 * range;
        double step = Math.max(range / STEPS_IN_RANGE, Math.sqrt(width * height / MOST_POINTS));
        int columns = (int) (width / step) + 1;
        List<Point> grid = Stream.concat(
                        corners(range - FINEST),
                        IntStream.range(0, columns * ((int) (height / step) + 1))
                                .mapToObj(i -> at(
                                        x.getMin() - range + step * (i % columns),
                                        y.getMin() - range + step * Math.floorDiv(i, columns))))
                .flatMap(Optional::stream)
                .toList();
        double[] worth =
                grid.stream().mapToDouble(at -> worth(at, prices, stops)).toArray();
        List<Point> ranked = IntStream.of(Ranks.falling(worth))
                .filter(i -> worth[i] > Double.NEGATIVE_INFINITY)
                .mapToObj(grid::get)
                .toList();
        for (double apart : new double[] {2.5 * step, 1.2 * step, 0}) {
            for (Point at : ranked) {
                clock.spend(10L * tried.size());
                if ((clock.used() < ON_THE_GRID || promising.isEmpty())
                        && tried.stream().noneMatch(other -> Travel.STRAIGHT.length(other, at) <= apart)) {
                    tryAt(at, step / 2);
                }
            }
        }
        for (int closings = 0; closings < MOST_CLOSINGS && !promising.isEmpty(); closings++) {
            closeIn(promising.remove());
        }
    }

    /**
     * The points that only just hear two sensors. Every largest set of sensors that one place can hear is heard from such a point,
     * though the patch around it may be too thin for the grid.
     */
    private Stream<Optional<Point>> corners(double radius) {
        List<Point> all =
                problem.network().sensors().stream().map(Sensor::position).toList();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(i -> {
                    clock.spend(10L * i);
                    return all.subList(0, i).stream().flatMap(other -> crossings(all.get(i), other, radius));
                })
                .limit(MOST_POINTS);
    }

    private Stream<Optional<Point>> crossings(Point a, Point b, double radius) {
        double apart = Math.hypot(b.x() - a.x(), b.y() - a.y());
        double aside = Math.sqrt(radius * radius / (apart * apart) - 0.25);
        return Stream.of(aside, -aside)
                .filter(Double::isFinite)
                .map(share -> at(
                        (a.x() + b.x()) / 2 - share * (b.y() - a.y()), (a.y() + b.y()) / 2 + share * (b.x() - a.x())));
    }

    /** On the ground; nothing where that is not known. */
    private Optional<Point> at(double x, double y) {
        double east = Math.rint(x / FINEST) / (1 / FINEST);
        double north = Math.rint(y / FINEST) / (1 / FINEST);
        double z = problem.network().ground().height(east, north);
        return Double.isNaN(z) ? Optional.empty() : Optional.of(new Point(east, north, z));
    }

    /** What a relay would save the sensors that it hears. Near a stop or the base, the sink can take its data for nothing. */
    private double worth(Point at, Optional<Prices> known, List<Point> stops) {
        int[] heard = reach.near(at);
        clock.spend(200 + reach.work(heard.length) + 10L * stops.size());
        if (heard.length == 0 || known.isEmpty()) {
            return heard.length == 0
                    ? Double.NEGATIVE_INFINITY
                    : -Travel.STRAIGHT.length(problem.network().base(), at);
        }
        Prices prices = known.get();
        double exit = stops.stream()
                        .anyMatch(stop -> Travel.STRAIGHT.length(stop, at)
                                <= problem.network().radio().range())
                ? 0
                : IntStream.of(heard).mapToDouble(j -> prices.onward()[j]).min().orElseThrow();
        return IntStream.of(heard)
                .mapToDouble(j -> Math.max(0, prices.relief()[j] - exit))
                .sum();
    }

    private void closeIn(Tried centre) {
        for (int eighth = 0; eighth < 8; eighth++) {
            at(
                            centre.at.x() + centre.step * Math.cos(eighth * Math.PI / 4),
                            centre.at.y() + centre.step * Math.sin(eighth * Math.PI / 4))
                    .filter(at -> !tried.contains(at) && reach.near(at).length > 0)
                    .ifPresent(at -> tryAt(at, centre.step / 2));
        }
    }

    private void tryAt(Point at, double step) {
        tried.add(at);
        double score = trial.applyAsDouble(at);
        if (score > Double.NEGATIVE_INFINITY && step >= FINEST) {
            promising.add(new Tried(at, score, step));
        }
    }
}
