package org.wsn.solver.internal.search;

import org.wsn.solver.internal.proof.Proofs;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.internal.run.Engine;
import org.wsn.solver.internal.run.Incumbent;
import org.wsn.solver.internal.run.WorkerPool;
import org.wsn.solver.internal.tour.LifetimeModel;

/** The default method. Its threads share one incumbent and two proofs; the first proof to finish ends the solve. */
public final class TourSearch implements Engine {
    /** Small jobs are over before another thread has started. */
    private static final int SMALL_JOB = 10_000;

    /** The fewest cold solves of its LP that a job takes, with the fixed sink and the polishing. */
    private static final int COLD_SOLVES = 10;

    private final LifetimeModel model;
    private final Incumbent incumbent;
    private final Clock clock;
    private final Proofs proofs;

    /** Prepares a search that starts from the incumbent, which must have been offered the model's singles. */
    public TourSearch(LifetimeModel model, Incumbent incumbent, Clock clock) {
        this.model = model;
        this.incumbent = incumbent;
        this.clock = clock;
        proofs = new Proofs(model, incumbent, clock);
    }

    @Override
    public void run(int threads, Runnable tick) {
        WorkerPool.run(threads, workBeforeHelp(), clock, this::finished, tick, this::worker);
    }

    /** The work after which the job has shown that it is not small. Under 0, that is plain from the start. */
    public long workBeforeHelp() {
        return SMALL_JOB - COLD_SOLVES * model.relaxationWork();
    }

    /** One thread's share, which counts its work on that thread's clock. Each run of it is a turn. */
    public Runnable worker(int seed, Clock own) {
        return new SearchWorker(model, incumbent, proofs, own.meter(), seed)::turn;
    }

    public boolean finished() {
        return proofs.finished();
    }

    @Override
    public double bound() {
        return incumbent.bound(proofs.bound());
    }
}
