package org.wsn.solver.internal.parked;

import java.util.Optional;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Solution;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.tour.Relaxation;
import org.wsn.solver.internal.tour.Relaxation.WarmStart;

/**
 * Maximises the sum of the stays over the allowed candidates, with the minimum stay at the required ones.
 *
 * <p>No conclusion rests on the pivoting. The bound is recomputed from the prices by weak duality, which holds for any
 * prices of 0 or more. Infeasibility is decided directly: no entry is negative, so the LP is feasible exactly when its
 * lower bounds are. An LP in trouble is solved again, and at worst yields a weak bound. One instance serves one thread.
 */
public final class StayLp implements Relaxation {
    private static final int ATTEMPTS = 4;

    /** Scaling prices further would scale their rounding errors too far. */
    private static final double LARGEST_SCALE = 1000;

    private final ParkedModel model;
    private final StayMatrix matrix;
    private final DualSimplex simplex;
    private Basis last;
    private double rebuildPrice;
    private double lifetime;

    StayLp(ParkedModel model, Clock clock) {
        this(model, model.matrix(), clock);
    }

    /** On another matrix of the same candidates. */
    StayLp(ParkedModel model, StayMatrix matrix, Clock clock) {
        this.model = model;
        this.matrix = matrix;
        simplex = new DualSimplex(matrix, clock);
        last = new Basis(matrix);
    }

    @Override
    public WarmStart newStart() {
        return new Basis(matrix);
    }

    /** Charges one rebuild for each of the stops. */
    @Override
    public double solve(WarmStart start, long[] allowed, int[] required, int stops, double cutoff) {
        Basis basis = (Basis) start;
        last = basis;
        simplex.restrict(allowed, required, stops);
        if (simplex.allowed().length == 0 || !matrix.bears(required, stops)) {
            return Double.NEGATIVE_INFINITY;
        }
        double bound = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (attempt > 1 || (attempt == 1 && !basis.refactorise())) {
                basis.clear();
            }
            double target = attempt == 0 ? cutoff / matrix.unit() : Double.NEGATIVE_INFINITY;
            DualSimplex.End end = simplex.run(basis, target, attempt > 2, Integer.MAX_VALUE);
            bound = safeBound(basis);
            if (bound <= cutoff) {
                return bound;
            }
            lifetime = sumOfStays();
            if (end == DualSimplex.End.OPTIMAL && bound - lifetime <= 5e-10 * bound) {
                return bound;
            }
        }
        repairStays();
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }

    /** Whether the optimum has a basis of at most this size. */
    boolean isSmall(long[] allowed, int largest) {
        simplex.restrict(allowed, new int[0], 0);
        return simplex.run(new Basis(matrix), Double.NEGATIVE_INFINITY, false, largest) == DualSimplex.End.OPTIMAL;
    }

    @Override
    public Solution solution(int[] tour) {
        return model.lasting(tour, lifetime);
    }

    private double safeBound(Basis basis) {
        basis.reprice();
        double bound = 0;
        rebuildPrice = 0;
        for (int q = 0; q < basis.size; q++) {
            bound += basis.prices[q] * simplex.capacity(basis.sensors[q]);
            rebuildPrice += basis.prices[q] * matrix.rebuild[basis.sensors[q]];
        }
        for (int candidate : simplex.allowed()) {
            double reduced = basis.reduced[candidate];
            bound += reduced > 0 ? reduced : reduced * simplex.lower[candidate];
        }
        return bound * matrix.unit();
    }

    /**
     * Scaled up until all batteries together cost that lifetime, the prices charge every other candidate at least its
     * worth.
     */
    @Override
    public Optional<long[]> neededToOutlive(double seconds) {
        double total = 0;
        for (int q = 0; q < last.size; q++) {
            total += last.prices[q] * (1 - 2 * matrix.rebuild[last.sensors[q]]);
        }
        double scale = seconds / (total * matrix.unit());
        if (!(scale > 1 && scale < LARGEST_SCALE)) {
            return Optional.empty();
        }
        long[] needed = Bits.empty(matrix.aim.length);
        for (int candidate = 0; candidate < matrix.aim.length; candidate++) {
            if (!(scale * (matrix.aim[candidate] - last.reduced[candidate]) >= matrix.aim[candidate])) {
                Bits.add(needed, candidate);
            }
        }
        return Optional.of(needed);
    }

    private double sumOfStays() {
        double sum = 0;
        for (int candidate : simplex.allowed()) {
            sum += matrix.worth[candidate] * simplex.x[candidate];
        }
        return sum * matrix.unit();
    }

    /** Pulls whatever the last attempt left toward the lower bounds until it is a solution. */
    void repairStays() {
        double[] x = simplex.x;
        double[] lower = simplex.lower;
        for (int candidate : simplex.allowed()) {
            x[candidate] =
                    x[candidate] > lower[candidate] ? Math.min(x[candidate], 1 + lower[candidate]) : lower[candidate];
        }
        double share = 1;
        for (int j = 0; j < matrix.rebuild.length; j++) {
            double room = simplex.capacity(j);
            double extra = 0;
            for (int candidate : simplex.allowed()) {
                room -= matrix.columns[candidate][j] * lower[candidate];
                extra += matrix.columns[candidate][j] * (x[candidate] - lower[candidate]);
            }
            share = extra > 0 ? Math.min(share, Math.max(0, room) / extra) : share;
        }
        for (int candidate : simplex.allowed()) {
            x[candidate] = lower[candidate] + share * (x[candidate] - lower[candidate]);
        }
        lifetime = sumOfStays();
    }

    double stay(int candidate) {
        return simplex.x[candidate] * matrix.longestStay(candidate);
    }

    @Override
    public double use(int candidate) {
        return simplex.x[candidate] > simplex.lower[candidate] + 1e-12 ? Math.sqrt(Math.sqrt(stay(candidate))) : 0;
    }

    @Override
    public double gain(int candidate) {
        double gain = last.reduced[candidate] / matrix.worth[candidate];
        return gain > 1e-9 ? gain : 0;
    }

    @Override
    public double stayCost(int candidate) {
        return Math.max(0, -last.reduced[candidate]) * matrix.least[candidate] * matrix.unit();
    }

    @Override
    public double rebuildCost() {
        return rebuildPrice * matrix.unit();
    }

    @Override
    public double dearestStop() {
        return matrix.dearestStop();
    }

    /** The price of each battery at the last solution. */
    double[] batteryPrices() {
        double[] prices = new double[model.problem().network().size()];
        for (int q = 0; q < last.size; q++) {
            prices[last.sensors[q]] = last.prices[q];
        }
        return prices;
    }
}
