package org.wsn.solver.internal.guide;

/**
 * What one run on the {@link Throughput} anneals on: the data that a tour misses with batteries that are to last a
 * little longer than with the best tour. Once a tour misses none, they are to last longer still.
 */
final class FlowAim {
    /** The estimate's exponent stays within this. */
    private static final double EXTREME = 600;

    private final GuidedRounds model;
    private final Throughput flow;
    private final double ambition;
    /** What the start misses, in which everything else is counted. */
    private final double unit;

    private final double perMetre;
    private double seconds;
    private double missed;
    /** What raising the aim has taken off the estimate's exponent. */
    private double raised;

    /** Takes about the lifetime that the flow gives the start. */
    FlowAim(GuidedRounds model, Throughput flow, int[] start, double lifetime, FlowSettings settings) {
        this.model = model;
        this.flow = flow;
        ambition = settings.ambition();
        seconds = lifetime * (1 + ambition);
        missed = flow.start(start, seconds);
        raise(start);
        unit = Math.max(missed, ambition / model.net().sensors);
        perMetre = settings.thrift() / (1 + model.legs().length(start));
    }

    /** About the lifetime that the flow gives the last tour. None lives longer than the share of its data that gets out allows. */
    double lifetime() {
        return seconds * Math.max(0.5, Math.min(1 / (1 + ambition), 1 - missed));
    }

    private void raise(int[] tour) {
        for (double step = ambition; missed == 0 && seconds < model.net().ceiling; step *= 2) {
            seconds *= 1 + step;
            missed = flow.start(tour, seconds);
        }
    }

    /** As a guide's. */
    double estimate(int[] tour, double cutoff) {
        double exponent = raised - perMetre * model.legs().length(tour);
        missed = flow.missed(tour, cutoff > 0 ? unit * (exponent - Math.log(cutoff)) : 1);
        return Math.exp(Math.max(-EXTREME, Math.min(EXTREME, exponent - missed / unit)));
    }

    /** Goes on from the last tour, whose estimate stays as it is. */
    void accept(int[] tour) {
        flow.keep();
        double before = missed;
        raise(tour);
        raised += (missed - before) / unit;
    }
}
