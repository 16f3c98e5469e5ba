package org.wsn.solver.internal.run;

import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Credit.Source;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Objective;
import org.wsn.solver.model.Tour;

/**
 * The best tour so far, and the record of what was given up in its favour. It alone knows the objective, by which each
 * tour has a score: its lifetime, or with minLifetime its negated length. A search asks it what is still of interest.
 * Thread-safe.
 */
public abstract sealed class Incumbent {
    /** A tour may lack this share of the wanted lifetime. */
    private static final double SHORT_BY = 4e-7;

    /** The share by which a score must rise to count as news. */
    private static final double NEWS = 1e-3;

    /**
     * What a part of the search must gain. It keeps a tenth of the requested gap in hand, for rounding what is written
     * down.
     */
    final double margin;

    private final Clock clock;
    private final DoubleAccumulator givenUp = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    private volatile @Nullable Solution best;
    private volatile double score = Double.NEGATIVE_INFINITY;
    private volatile Credit credit = Credit.NONE;
    private double lastNews = Double.NEGATIVE_INFINITY;

    private Incumbent(double gap, Clock clock) {
        margin = Math.max(1e-9, 0.9 * gap);
        this.clock = clock;
    }

    public static Incumbent of(Mission mission, double gap, Clock clock) {
        return mission.objective() instanceof Objective.ShortestTour wanted
                ? shortestTour(wanted.leastLifetime() * (1 - SHORT_BY), gap, clock)
                : longestLife(gap, clock);
    }

    public static Incumbent longestLife(double gap, Clock clock) {
        return new LongestLife(gap, clock);
    }

    /** Among the tours that live at least so many seconds. */
    public static Incumbent shortestTour(double seconds, double gap, Clock clock) {
        return new ShortestTour(seconds, gap, clock);
    }

    /** Whether the objective is the shortest tour, and not the longest life. */
    public final boolean seeksShortest() {
        return this instanceof ShortestTour;
    }

    /** Whether there is a tour whose length every further one must beat. */
    public final boolean limitsLength() {
        return seeksShortest() && best != null;
    }

    /** The highest score of tours that live at most so many seconds and are at least so many metres long. */
    public abstract double score(double seconds, double metres);

    /** The lifetime that a part of the search must exceed to be worth a look. */
    public abstract double cutoff();

    /** The length that it must keep within; infinite unless the best tour {@link #limitsLength}. */
    public abstract double longest();

    /** The lifetime past which more is of no use; infinite for the longest life. */
    public abstract double enough();

    /** The shortest lifetime that polishing the best tour may leave. */
    public abstract double least();

    /** That of the best tour; minus infinity without one. */
    public final double score() {
        return score;
    }

    public final Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    /** The best tour's stops if they are a model's. */
    public final Optional<int[]> stopsIn(Object model) {
        return best().filter(found -> found.owner().equals(model)).map(Solution::stops);
    }

    /** That of the best tour; -1 without one. */
    public final double lifetime() {
        Solution known = best;
        return known == null ? -1 : known.lifetime();
    }

    /** Who found the best tour, and when. */
    public final Credit credit() {
        return credit;
    }

    /** Takes a tour of the search if it is better. */
    public final boolean offer(Solution found) {
        return offer(found, Source.SEARCH);
    }

    /**
     * The user's own tour gives way only to one that is better by more than the gap. Of equal scores, the longer life
     * wins, and then the shorter tour.
     */
    public final synchronized boolean offer(Solution found, Source finder) {
        double value = found.lifetime() > 0 ? score(found.lifetime(), found.length()) : Double.NEGATIVE_INFINITY;
        double step = Math.abs(value) * (credit.finder() == Source.START ? margin : 1e-12);
        boolean better = value > score + step
                || (value >= score - 1e-12 * Math.abs(value)
                        && (found.lifetime() > lifetime() * (1 + margin) || isShorter(found)));
        if (!better || value == Double.NEGATIVE_INFINITY) {
            return false;
        }
        boolean news = value > lastNews + NEWS * Math.abs(value);
        lastNews = news ? value : lastNews;
        credit = new Credit(finder, news ? clock.elapsed() : credit.foundAfter(), Source.NOBODY);
        best = found;
        score = value;
        return true;
    }

    private boolean isShorter(Solution found) {
        Solution known = best;
        return known != null
                && credit.finder() != Source.START
                && found.lifetime() >= known.lifetime()
                && found.length() < known.length() * (1 - 1e-9);
    }

    /** Whether tours that live no longer can be left out of a proof. If so, that goes on the record. */
    public final boolean prunes(double seconds) {
        return prunes(seconds, 0);
    }

    /** The same for tours that are also no shorter. */
    public final boolean prunes(double seconds, double metres) {
        if (seconds > cutoff() && metres <= longest()) {
            return false;
        }
        giveUp(seconds, metres);
        return true;
    }

    /** Records that such tours will not be looked at. */
    public final void giveUp(double seconds, double metres) {
        double value = score(seconds, metres);
        if (value > score) {
            givenUp.accumulate(value);
        }
    }

    /** An upper limit on the score of all tours, given one on those that are still open. */
    public double bound(double open) {
        return Math.max(open, Math.max(score, givenUp.get()));
    }

    /** The share by which the best tour may miss a bound; 1 without a tour. */
    public final double gap(double bound) {
        double own = score;
        return Double.isInfinite(own - bound) || Double.isNaN(own - bound)
                ? 1
                : (bound - own) / Math.max(Double.MIN_NORMAL, Math.max(bound, -own));
    }

    /** Whether nothing under a bound is worth a look. */
    public final boolean reaches(double bound) {
        return bound == Double.NEGATIVE_INFINITY || gap(bound) <= margin * (1 + 1e-6) || isPerfect(score);
    }

    /** Whether a score needs no proof, as that of a shortest tour which does not leave the base. */
    public final boolean isPerfect(double value) {
        return seeksShortest() && -value < Tour.STANDSTILL;
    }

    private static final class LongestLife extends Incumbent {
        LongestLife(double gap, Clock clock) {
            super(gap, clock);
        }

        @Override
        public double score(double seconds, double metres) {
            return seconds > 0 ? seconds : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double cutoff() {
            return Math.max(0, score() / (1 - margin));
        }

        @Override
        public double longest() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double enough() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double least() {
            return lifetime() * (1 - Math.min(8e-8, margin / 11));
        }
    }

    private static final class ShortestTour extends Incumbent {

        private final double wanted;

        ShortestTour(double wanted, double gap, Clock clock) {
            // Lengths do not get rounded, and a proof to the last digit costs no more.
            super(gap <= 1e-6 ? 0 : gap, clock);
            this.wanted = wanted;
        }

        @Override
        public double score(double seconds, double metres) {
            return seconds >= wanted ? -metres : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double cutoff() {
            return Math.nextDown(wanted);
        }

        @Override
        public double longest() {
            return -score() * (1 - margin) - Double.MIN_NORMAL;
        }

        @Override
        public double enough() {
            return wanted;
        }

        @Override
        public double least() {
            return wanted;
        }

        /** The searches drop what is over the limit on length without a record. */
        @Override
        public double bound(double open) {
            return super.bound(Math.max(open, Math.min(0, -longest())));
        }
    }
}
