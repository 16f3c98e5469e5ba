package org.wsn.solver.internal.proof;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.tour.AnytimeBound;
import org.wsn.solver.internal.tour.LifetimeModel;

/**
 * The two proofs of one search, by insertion and by sets. Each covers all tours, so the better bound holds. The model's
 * rough bound comes first, and says whether they are worth starting.
 */
public final class Proofs {
    /**
     * A dive may stop once it has closed this share of the gap, so that the bound falls evenly. That slows a proof, so
     * it starts early only while the gap is wide, and otherwise once no proof has come in about half of the time.
     */
    private static final double LEVEL = 0.15;

    private static final double WIDE = 0.2;
    private static final double NARROW = 0.02;
    private static final long EARLY = 100_000;
    private static final int MANY_FORCED = 200;

    /**
     * About the work of half a second. The limit counts by this, so that one thread does the same on every run.
     */
    private static final double LATE_PER_SECOND = 75_000;

    /** Past so much work, the nodes that wait after each plunge would take too much memory. */
    private static final long BEST_FIRST = 1_000_000;

    private final Incumbent incumbent;
    private final double late;
    private final LifetimeModel model;
    private volatile double leastLength;
    /** Whether some thread has taken on the bound on the length, which for many forced stops comes after a first tour. */
    private final AtomicBoolean measured;

    /** Whether the {@link TripProof} is still to be tried. */
    private final AtomicBoolean tripsWait;

    private final Frontier byInsertion;

    /** Which trip a stop is on matters, so with several there is no proof by sets. */
    private final Optional<Frontier> bySets;

    private final AnytimeBound rough;
    private final Lock preparing = new ReentrantLock();
    private volatile boolean started;

    public Proofs(LifetimeModel model, Incumbent incumbent, Clock clock) {
        this.incumbent = incumbent;
        late = LATE_PER_SECOND * clock.secondsAllowed();
        this.model = model;
        measured = new AtomicBoolean(model.demands().forced.length <= MANY_FORCED);
        leastLength = measured.get() ? leastLength(clock) : 0;
        byInsertion = new Frontier(
                Subproblem.through(model.limits().empty(model.legs()), model.usable())
                        .noShorterThan(leastLength),
                incumbent);
        bySets = Optional.of(new Frontier(
                        Subproblem.through(model.demands().forced, model.usable())
                                .noShorterThan(leastLength),
                        incumbent))
                .filter(sets -> model.limits().trips() == 1);
        tripsWait = new AtomicBoolean(TripProof.suits(model));
        rough = model.roughBound(clock.forThread());
        started = rough.isNeedless();
    }

    private double leastLength(Clock clock) {
        return incumbent.seeksShortest()
                ? model.demands().leastLength(model.legs(), model.limits(), incumbent.longest(), clock)
                : model.demands().ruleOut(model.legs(), model.limits(), clock) ? Double.POSITIVE_INFINITY : 0;
    }

    public boolean knowsLength() {
        return measured.get();
    }

    public void boundLength(Clock clock) {
        if (!measured.getAndSet(true) && (incumbent.best().isEmpty() || incumbent.seeksShortest())) {
            leastLength = leastLength(clock);
        }
    }

    /** Tries the proof by trips, unless that has been done or the question is no longer one of length. */
    public void priceTrips(Clock clock) {
        if ((incumbent.seeksShortest() || incumbent.best().isEmpty()) && tripsWait.getAndSet(false)) {
            leastLength = Math.max(leastLength, TripProof.leastLength(model, incumbent, clock));
        }
    }

    /** Whether dives are worth their cost. */
    public boolean started() {
        return started;
    }

    public boolean hasSets() {
        return bySets.isPresent();
    }

    /** Takes one step towards the start, unless another thread is doing so. */
    public void prepare() {
        if (preparing.tryLock()) {
            try {
                started = started || rough.improve();
            } finally {
                preparing.unlock();
            }
        }
    }

    /** Gives a proof one turn, and tells whether it has room for more. */
    public boolean advance(InsertionBranching dive, int budget) {
        Subproblem node = byInsertion.take();
        if (node != null) {
            boolean plunge = dive.model.schedule().bestFirst()
                    && dive.clock.work() < BEST_FIRST
                    && !incumbent.seeksShortest()
                    && byInsertion.hasRoom();
            double floor = plunge ? node.bound * (1 - 1e-6) : floor(node.bound, dive.clock.work());
            byInsertion.replace(node, dive.run(node, budget, floor, plunge));
        }
        return !byInsertion.isAbandoned();
    }

    private double floor(double bound, long work) {
        double gap = 1 - incumbent.cutoff() / bound;
        boolean even = work > EARLY
                && gap > (work > late ? NARROW : WIDE)
                && Double.isFinite(bound)
                && incumbent.enough() > bound
                && byInsertion.hasRoom();
        return even ? bound * (1 - LEVEL * gap) : 0;
    }

    public boolean advance(SetBranching dive, int budget) {
        Subproblem node = bySets.orElseThrow().take();
        if (node != null) {
            bySets.get().replace(node, dive.run(node, budget));
        }
        return !bySets.get().isAbandoned() && !dive.isStuck();
    }

    public boolean finished() {
        return byInsertion.exhausted()
                || bySets.filter(Frontier::exhausted).isPresent()
                || incumbent.reaches(roughly());
    }

    private double roughly() {
        return Double.isInfinite(leastLength) ? Double.NEGATIVE_INFINITY : incumbent.score(rough.bound(), leastLength);
    }

    /** An upper limit on the score of the tours that are still open. */
    public double bound() {
        return Math.min(
                roughly(), Math.min(bySets.map(Frontier::bound).orElse(Double.POSITIVE_INFINITY), byInsertion.bound()));
    }
}
