package org.wsn.solver.internal.parked;

import static org.wsn.solver.internal.linear.Dense.addMultiple;
import static org.wsn.solver.internal.linear.Dense.addMultiples;
import static org.wsn.solver.internal.linear.Dense.dot;
import static org.wsn.solver.internal.parked.StayMatrix.TOLERANCE;

import java.util.Arrays;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.sets.Bits;

/**
 * The pivoting of the stay LP. A candidate with a positive reduced cost starts at an upper bound that no solution
 * reaches, so every basis is dual feasible whatever candidates are allowed, and any solve can start from any other's
 * basis.
 */
final class DualSimplex {
    private static final double UPPER = 1.001;
    private static final double DUAL_TOLERANCE = 1e-12;
    private static final double SMALLEST_PIVOT = 1e-9;
    /** A pivot this far from 1 costs so many digits that the inverse is computed afresh. */
    private static final double EXTREME_PIVOT = 1e5;

    private static final int WORN_OUT = Integer.MAX_VALUE / 2;

    /** How a run of pivots ended. */
    enum End {
        OPTIMAL,
        CUT_OFF,
        TROUBLE
    }

    /** The stays, as shares of the longest; 0 outside the allowed candidates. */
    final double[] x;

    /** The lower bounds; 0 outside the required candidates. */
    final double[] lower;

    /** The unspent share of each battery at the last optimum. */
    final double[] spare;

    private final StayMatrix matrix;
    private final Clock clock;

    /** 1 at the lower bound, -1 at the upper, and 0 in the basis. */
    private final double[] side;

    private final double[] alpha;
    private final double[] rho;
    private final double[] work;

    /** The rows or columns of the matrix that are being summed. */
    private final double[][] terms;

    /** The nonbasic candidates with a stay above 0. */
    private final int[] raised;

    private final int[] eligible;
    private int raisedCount;
    private int[] allowed = new int[0];
    private long[] allowedSet = new long[0];
    private int stops;
    private long pivots;

    DualSimplex(StayMatrix matrix, Clock clock) {
        this.matrix = matrix;
        this.clock = clock;
        int candidates = matrix.worth.length;
        x = new double[candidates];
        lower = new double[candidates];
        side = new double[candidates];
        alpha = new double[candidates];
        raised = new int[candidates];
        eligible = new int[candidates];
        rho = new double[candidates + 1];
        work = new double[2 * candidates + 1];
        terms = new double[2 * candidates + 1][];
        spare = new double[matrix.rebuild.length];
    }

    int[] allowed() {
        return allowed;
    }

    void restrict(long[] candidates, int[] required, int stopCount) {
        allowedSet = candidates;
        allowed = Bits.list(candidates);
        stops = stopCount;
        Arrays.fill(lower, 0);
        for (int candidate : required) {
            lower[candidate] = matrix.least[candidate];
        }
    }

    /** The share of a battery that the rebuilds leave. */
    double capacity(int sensor) {
        return 1 - stops * matrix.rebuild[sensor];
    }

    /**
     * Pivots until the basis is optimal or its objective is at most the cutoff.
     *
     * @param wander whether to take the violated rows in a varying order, which breaks cycles
     * @param largest the size of basis at which to give up
     */
    End run(Basis basis, double cutoff, boolean wander, int largest) {
        start(basis);
        int limit = 200 + 20 * Math.min(allowed.length, spare.length);
        for (int step = 0; step < limit && basis.size < largest; step++) {
            clock.count(Math.max(Clock.OPERATIONS_PER_TICK, (long) basis.size * (spare.length + allowed.length) / 2));
            if ((++pivots & 31) == 0) {
                clock.check();
            }
            if (basis.age > 100 + 2 * basis.size && !basis.refactorise()) {
                return End.TROUBLE;
            }
            if (computeStays(basis) <= cutoff) {
                return End.CUT_OFF;
            }
            int place = worstStay(basis);
            boolean slack = place < 0;
            if (slack) {
                int sensor = worstBattery(basis, wander);
                if (sensor < 0) {
                    return End.OPTIMAL;
                }
                place = basis.size;
                if (!addRow(basis, sensor)) {
                    return End.TROUBLE;
                }
            }
            if (!exchange(basis, place, slack)) {
                basis.size -= slack ? 1 : 0;
                return End.TROUBLE;
            }
        }
        return End.TROUBLE;
    }

    private void start(Basis basis) {
        if (basis.size == 0) {
            // One row without zeros, priced so that no candidate is worth more than it takes.
            double[] row = matrix.row(matrix.fullRow);
            int best = allowed[0];
            for (int candidate : allowed) {
                best = matrix.aim[candidate] * row[best] > matrix.aim[best] * row[candidate] ? candidate : best;
            }
            basis.addSlack(matrix.fullRow, rho);
            basis.candidates[0] = best;
            basis.inverse[0][0] = 1 / row[best];
            basis.prices[0] = matrix.aim[best] / row[best];
            basis.reprice();
        }
        Arrays.fill(x, 0);
        Arrays.fill(side, 1);
        for (int p = 0; p < basis.size; p++) {
            side[basis.candidates[p]] = 0;
        }
        raisedCount = 0;
        for (int candidate : allowed) {
            if (side[candidate] != 0) {
                rest(candidate, basis.reduced[candidate] > 10 * DUAL_TOLERANCE ? upper(candidate) : lower[candidate]);
            }
        }
    }

    private void rest(int candidate, double value) {
        x[candidate] = value;
        side[candidate] = value > lower[candidate] ? -1 : 1;
        if (value > 0) {
            raised[raisedCount++] = candidate;
        }
    }

    /** Solves the tight rows for the basic stays, and returns the objective. */
    private double computeStays(Basis basis) {
        for (int q = 0; q < basis.size; q++) {
            work[q] = capacity(basis.sensors[q]);
        }
        double objective = 0;
        for (int i = 0; i < raisedCount; i++) {
            double[] column = matrix.columns[raised[i]];
            double stay = x[raised[i]];
            for (int q = 0; q < basis.size; q++) {
                work[q] -= column[basis.sensors[q]] * stay;
            }
            objective += matrix.worth[raised[i]] * stay;
        }
        for (int p = 0; p < basis.size; p++) {
            int candidate = basis.candidates[p];
            x[candidate] = dot(basis.inverse[p], work, basis.size);
            objective += matrix.worth[candidate] * x[candidate];
        }
        return objective;
    }

    /** The place of the basic stay that is furthest out of bounds, by steepest edge; -1 if none is. */
    private int worstStay(Basis basis) {
        int worst = -1;
        double steepest = 0;
        for (int p = 0; p < basis.size; p++) {
            int candidate = basis.candidates[p];
            double excess = Bits.has(allowedSet, candidate) ? lower[candidate] - x[candidate] : Math.abs(x[candidate]);
            if (excess > TOLERANCE / 100) {
                double slope = excess * excess / dot(basis.inverse[p], basis.inverse[p], basis.size);
                if (slope > steepest) {
                    steepest = slope;
                    worst = p;
                }
            }
        }
        return worst;
    }

    private int worstBattery(Basis basis, boolean wander) {
        Arrays.fill(spare, 1);
        terms[0] = matrix.rebuild;
        work[0] = -stops;
        for (int i = 0; i < raisedCount + basis.size; i++) {
            int candidate = i < raisedCount ? raised[i] : basis.candidates[i - raisedCount];
            terms[i + 1] = matrix.columns[candidate];
            work[i + 1] = -x[candidate];
        }
        addMultiples(spare, work, terms, 1 + raisedCount + basis.size);
        int worst = -1;
        double deepest = -2 * TOLERANCE;
        for (int j = 0; j < spare.length; j++) {
            if (spare[j] < deepest && !(wander && worst >= 0 && (j + pivots) % 3 == 0)) {
                deepest = spare[j];
                worst = j;
            }
        }
        return worst;
    }

    /** False if the row is tight already, which means that the inverse has drifted. */
    private boolean addRow(Basis basis, int sensor) {
        double[] row = matrix.row(sensor);
        Arrays.fill(rho, 0, basis.size, 0);
        for (int p = 0; p < basis.size; p++) {
            if (basis.sensors[p] == sensor) {
                return false;
            }
            addMultiple(rho, -row[basis.candidates[p]], basis.inverse[p], basis.size);
        }
        basis.addSlack(sensor, rho);
        return true;
    }

    /** One pivot that takes the variable at a place out of the basis. False if nothing can take its place. */
    private boolean exchange(Basis basis, int place, boolean slack) {
        int leaving = slack ? -1 : basis.candidates[place];
        double sign = slack || x[leaving] < lower[leaving] ? -1 : 1;
        Arrays.fill(alpha, 0);
        for (int q = 0; q < basis.size; q++) {
            rho[q] = sign * basis.inverse[place][q];
            terms[q] = matrix.row(basis.sensors[q]);
        }
        sumPivotRow(basis.size);
        int entering = longStep(basis, Math.abs(slack ? spare[basis.sensors[place]] : x[leaving] - lower[leaving]));
        if (entering == Integer.MIN_VALUE) {
            return false;
        }
        double step = Math.max(
                0,
                entering >= 0 ? -basis.reduced[entering] / alpha[entering] : basis.prices[~entering] / rho[~entering]);
        double pivot = Math.abs(entering >= 0 ? alpha[entering] : rho[~entering]);
        if (pivot < 1 / EXTREME_PIVOT || pivot > EXTREME_PIVOT) {
            basis.age = WORN_OUT;
        }
        addMultiple(basis.reduced, step, alpha, alpha.length);
        addMultiple(basis.prices, -step, rho, basis.size);
        if (!slack) {
            rest(leaving, lower[leaving]);
        }
        if (entering >= 0) {
            enter(basis, place, entering);
        } else {
            for (int p = 0; p < basis.size; p++) {
                work[p] = basis.inverse[p][~entering];
            }
            basis.pivot(place, work);
            basis.removeSlack(place, ~entering);
        }
        return true;
    }

    /** The entries of excluded candidates may be left out, since every solve ends by pricing all candidates afresh. */
    private void sumPivotRow(int rows) {
        if (5 * allowed.length > alpha.length) {
            addMultiples(alpha, rho, terms, rows);
            return;
        }
        for (int candidate : allowed) {
            double sum = 0;
            for (int q = 0; q < rows; q++) {
                sum += rho[q] * terms[q][candidate];
            }
            alpha[candidate] = sum;
        }
    }

    private void enter(Basis basis, int place, int candidate) {
        for (int q = 0; q < basis.size; q++) {
            rho[q] = matrix.columns[candidate][basis.sensors[q]];
        }
        for (int p = 0; p < basis.size; p++) {
            work[p] = dot(basis.inverse[p], rho, basis.size);
        }
        basis.pivot(place, work);
        basis.candidates[place] = candidate;
        side[candidate] = 0;
        unraise(candidate);
    }

    private void unraise(int candidate) {
        for (int i = 0; i < raisedCount; i++) {
            if (raised[i] == candidate) {
                raised[i] = raised[--raisedCount];
            }
        }
    }

    /**
     * A candidate that could not mend the violation over its whole range goes to its other bound instead of entering.
     */
    private int longStep(Basis basis, double violation) {
        double left = violation;
        while (true) {
            int candidate = ratioTest(basis);
            if (candidate < 0
                    || Math.abs(alpha[candidate]) * (upper(candidate) - lower[candidate]) >= left - TOLERANCE) {
                return candidate;
            }
            left -= Math.abs(alpha[candidate]) * (upper(candidate) - lower[candidate]);
            unraise(candidate);
            rest(candidate, x[candidate] > lower[candidate] ? lower[candidate] : upper(candidate));
        }
    }

    private double upper(int candidate) {
        return Math.max(UPPER, 2 * lower[candidate]);
    }

    /**
     * Harris's test: of the variables whose price reaches 0 about first, the one with the largest pivot.
     *
     * @return a candidate, the complement of a tight row's place, or the smallest integer for none
     */
    private int ratioTest(Basis basis) {
        double[] reduced = basis.reduced;
        double longest = Double.POSITIVE_INFINITY;
        for (int q = 0; q < basis.size; q++) {
            if (rho[q] > SMALLEST_PIVOT) {
                longest = Math.min(longest, (Math.max(0, basis.prices[q]) + DUAL_TOLERANCE) / rho[q]);
            }
        }
        int count = 0;
        for (int candidate : allowed) {
            double pivot = side[candidate] * alpha[candidate];
            double room = -side[candidate] * reduced[candidate];
            if (room < longest * pivot && pivot > SMALLEST_PIVOT) {
                eligible[count++] = candidate;
                longest = Math.min(longest, (Math.max(0, room) + DUAL_TOLERANCE) / pivot);
            }
        }
        int entering = Integer.MIN_VALUE;
        double largest = SMALLEST_PIVOT;
        for (int i = 0; i < count; i++) {
            int candidate = eligible[i];
            if (-reduced[candidate] / alpha[candidate] <= longest && Math.abs(alpha[candidate]) > largest) {
                largest = Math.abs(alpha[candidate]);
                entering = candidate;
            }
        }
        for (int q = 0; q < basis.size; q++) {
            if (rho[q] > largest && basis.prices[q] / rho[q] <= longest) {
                largest = rho[q];
                entering = ~q;
            }
        }
        return entering;
    }
}
