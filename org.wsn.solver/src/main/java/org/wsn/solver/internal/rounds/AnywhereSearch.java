package org.wsn.solver.internal.rounds;

import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Crew;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.model.Ending;

/**
 * The search for a sink that may stop anywhere. Each thread takes turns at the search over sensors and sites, until
 * that has nothing better to offer, and at moving the stops of the best tour freely.
 */
public final class AnywhereSearch implements Engine {
    private static final int WORK_BEFORE_HELP = 3000;

    /** It has settled once no tour has gained this share for twice the work before, and at least so much. */
    private static final double GAIN = 3e-3;

    private static final long PATIENCE = 150_000;

    private final Rounds rounds;
    private final BestRound best;
    private final Clock clock;
    private final RoundsSearch named;
    private final Discs discs;
    private volatile double ceiling = Double.POSITIVE_INFINITY;
    private volatile boolean settled;

    public AnywhereSearch(Rounds rounds, BestRound best, Clock clock) {
        this.rounds = rounds;
        this.best = best;
        this.clock = clock;
        named = new RoundsSearch(rounds, best, clock);
        discs = new Discs(rounds.problem, rounds.links.grid);
    }

    @Override
    public void run(int threads, Runnable tick) {
        ceiling = new FreeBound(rounds, FreeBound.THOROUGH, clock).lifetime(clock);
        Crew.run(
                threads,
                WORK_BEFORE_HELP,
                clock,
                () -> settled || ceiling <= Math.max(0, best.incumbent.cutoff()),
                tick,
                Rover::new);
    }

    @Override
    public double bound() {
        return Math.max(best.incumbent.lifetime(), ceiling);
    }

    @Override
    public Ending ending() {
        return settled ? Ending.SETTLED : Ending.ORDINARY;
    }

    private final class Rover implements Crew.Hand {
        private final Crew.Hand amongPlaces;
        private final Roaming roaming;
        private double lastLifetime;
        private long lastGain;

        Rover(int seed) {
            amongPlaces = named.new Worker(seed);
            roaming = new Roaming(rounds, discs, clock, seed, best::offer);
        }

        @Override
        public void turn() {
            if (!named.finished() && amongPlaces.work() <= roaming.work()) {
                amongPlaces.turn();
                return;
            }
            best.get().ifPresent(roaming::consider);
            roaming.turn();
            if (best.incumbent.lifetime() > lastLifetime * (1 + GAIN)) {
                lastLifetime = best.incumbent.lifetime();
                lastGain = roaming.work();
            }
            if (lastLifetime > 0 && named.finished() && roaming.work() > 3 * lastGain + PATIENCE) {
                settled = true;
            }
        }

        @Override
        public long work() {
            return amongPlaces.work() + roaming.work();
        }
    }
}
