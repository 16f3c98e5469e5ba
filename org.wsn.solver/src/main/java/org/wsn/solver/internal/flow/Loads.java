package org.wsn.solver.internal.flow;

/** Bits a second on hops, summed up by radio. */
final class Loads {
    final double[] out;
    final double[] uploaded;

    /** By {@link FlowNetwork#receiver}. */
    final double[] in;

    private final FlowNetwork net;
    private final double[] sending;

    /** As {@link #out} and {@link #in}, with every try. */
    private final double[] sent;

    private final double[] taken;

    Loads(FlowNetwork net) {
        this.net = net;
        out = new double[net.sensors];
        uploaded = new double[net.sensors];
        sending = new double[net.sensors];
        in = new double[net.overhearing.listeners.length];
        sent = new double[out.length];
        taken = new double[in.length];
    }

    void add(int hop, double rate) {
        int sender = net.from[hop];
        out[sender] += rate;
        uploaded[sender] += net.to[hop] < 0 ? rate : 0;
        sending[sender] += net.senderPays[hop] * rate;
        in[net.receiver(hop)] += rate;
        sent[sender] += net.tries[hop] * rate;
        taken[net.receiver(hop)] += net.tries[hop] * rate;
    }

    /** What each sensor draws. */
    double[] watts() {
        double[] watts = new double[net.sensors];
        for (int j = 0; j < watts.length; j++) {
            watts[j] = net.standing[j] + sending[j] + net.receiverPays * taken[j];
        }
        Overhearing others = net.overhearing;
        for (int radio : others.heard) {
            double each = (radio < out.length ? others.sent * sent[radio] : 0) + others.taken * taken[radio];
            for (int listener : others.listeners[radio]) {
                watts[listener] += each;
            }
        }
        return watts;
    }

    /** How much of each limit on time on the air they use. */
    double[] air() {
        double[] rows = new double[net.air.count];
        for (int radio = 0; rows.length > 0 && radio < taken.length; radio++) {
            boolean sensor = radio < sent.length;
            net.air.ofRadio(
                    radio,
                    sensor ? sent[radio] : 0,
                    taken[radio],
                    sensor ? uploaded[radio] : 0,
                    (row, share) -> rows[row] += share);
        }
        return rows;
    }
}
