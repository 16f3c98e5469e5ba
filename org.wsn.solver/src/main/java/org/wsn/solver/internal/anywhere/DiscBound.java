package org.wsn.solver.internal.anywhere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.travel.OneTreeBound;
import org.wsn.solver.model.Point;

/**
 * Lower limits on the length of a closed way from the base that passes within a radius of some points, in the plane. Several
 * trips together are such a way.
 */
final class DiscBound {
    private static final double ROUNDING = 1 - 1e-9;
    private static final int MOST_APART = 600;

    /** The bound by area is left out where the discs have more overlaps than this. */
    private static final long MOST_OVERLAPS = 4_000_000;

    private final Point base;
    private final List<Point> centres;
    private final double radius;
    private final Clock clock;

    private DiscBound(Point base, List<Point> centres, double radius, Clock clock) {
        this.base = base;
        this.centres = centres;
        this.radius = radius;
        this.clock = clock;
    }

    /** The best of them, in metres. */
    static double of(Point base, List<Point> centres, double radius, Clock clock) {
        DiscBound bound = new DiscBound(
                new Point(base.x(), base.y()),
                centres.stream()
                        .map(centre -> new Point(centre.x() + 0.0, centre.y() + 0.0))
                        .distinct()
                        .toList(),
                radius,
                clock);
        return centres.isEmpty()
                ? 0
                : ROUNDING * Math.max(Math.max(0, bound.byHull()), Math.max(bound.byArea(), bound.byTree()));
    }

    /** In every direction the way reaches to within the radius of the points' hull, and by Cauchy its length is the sum of those reaches. */
    private double byHull() {
        Stream<Coordinate> around = IntStream.range(0, 32)
                .mapToObj(i -> new Coordinate(
                        base.x() + radius * Math.cos(i * Math.PI / 16),
                        base.y() + radius * Math.sin(i * Math.PI / 16)));
        return new ConvexHull(
                                Stream.concat(
                                                around,
                                                centres.stream().map(centre -> new Coordinate(centre.x(), centre.y())))
                                        .toArray(Coordinate[]::new),
                                new GeometryFactory())
                        .getConvexHull()
                        .getLength()
                - 2 * Math.PI * radius;
    }

    /** Small discs around the points lie in a strip along the way, whose area is at most its width times its length, and one disc. */
    private double byArea() {
        double best = 0;
        for (double small : new double[] {0.25 * radius, 0.45 * radius, 0.7 * radius, radius, 1.5 * radius}) {
            double half = radius + small;
            best = Math.max(best, (unionOfDiscs(small) - Math.PI * half * half) / (2 * half));
        }
        return best;
    }

    /** By Green's theorem, over the arcs that lie in no other disc; 0 if that would take too long. */
    private double unionOfDiscs(double small) {
        Grid grid = new Grid(centres, 2 * small);
        double area = 0;
        long overlaps = 0;
        for (int i = 0; i < centres.size() && overlaps < MOST_OVERLAPS; i++) {
            Point centre = centres.get(i);
            List<double[]> hidden = new ArrayList<>(List.<double[]>of(new double[] {Math.PI, Math.PI}));
            for (int other : grid.neighbours(i)) {
                double angle = Math.atan2(
                        centres.get(other).y() - centre.y(), centres.get(other).x() - centre.x());
                double half = Math.acos(Math.min(1, Discs.apart(centre, centres.get(other)) / (2 * small)));
                for (int turn = -1; turn <= 1; turn++) {
                    hidden.add(new double[] {angle - half + 2 * Math.PI * turn, angle + half + 2 * Math.PI * turn});
                }
            }
            overlaps += hidden.size();
            clock.spend(100L * hidden.size());
            hidden.sort(Comparator.comparingDouble(arc -> arc[0]));
            double from = -Math.PI;
            for (double[] arc : hidden) {
                double to = Math.min(Math.PI, arc[0]);
                if (to > from) {
                    area += small
                            * (small * (to - from)
                                    + (centre.x() - base.x()) * (Math.sin(to) - Math.sin(from))
                                    - (centre.y() - base.y()) * (Math.cos(to) - Math.cos(from)))
                            / 2;
                }
                from = Math.max(from, arc[1]);
            }
        }
        return overlaps < MOST_OVERLAPS ? area : 0;
    }

    /** Between two discs the way is no shorter than their gap, so a 1-tree over any of them bounds it. Those far apart do best. */
    private double byTree() {
        List<Point> apart = farthestFirst();
        double best = 0;
        int chosen = 0;
        for (int count = 2;
                count < apart.size();
                count = count + 1 == apart.size() ? count + 1 : Math.min(apart.size() - 1, count * 5 / 4 + 1)) {
            double plain = tree(apart, count).plain();
            chosen = plain > best ? count : chosen;
            best = Math.max(best, plain);
        }
        return chosen == 0 ? 0 : tree(apart, chosen).best(Double.POSITIVE_INFINITY);
    }

    private OneTreeBound tree(List<Point> apart, int count) {
        return new OneTreeBound(
                count + 1,
                (a, b) ->
                        Math.max(0, Discs.apart(apart.get(a), apart.get(b)) - (a == 0 || b == 0 ? radius : 2 * radius)),
                clock);
    }

    /** The base, and then each time the point that is farthest from all before. */
    private List<Point> farthestFirst() {
        List<Point> chosen = new ArrayList<>(List.of(base));
        double[] gap = new double[centres.size()];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        while (chosen.size() <= Math.min(MOST_APART, centres.size())) {
            clock.spend(4L * gap.length);
            int farthest = 0;
            for (int i = 0; i < gap.length; i++) {
                gap[i] = Math.min(gap[i], Discs.apart(centres.get(i), chosen.get(chosen.size() - 1)));
                farthest = gap[i] > gap[farthest] ? i : farthest;
            }
            chosen.add(centres.get(farthest));
        }
        return chosen;
    }
}
