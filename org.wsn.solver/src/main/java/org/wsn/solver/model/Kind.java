package org.wsn.solver.model;

/** Whether the sink parks, or repeats a round. */
public sealed interface Kind {

    /** The longest leg where a mission states none, in metres. */
    double usualLeg(Radio radio);

    /** The seconds for which the sink may be on its way before the first buffer overflows. */
    double timeOnTheWay(Network network);

    /** Whether data takes a forwarding tree, so that the sensors must be connected and all relay. */
    boolean needsTrees();

    /** One tour, on which the sink stays at each stop for a part of the network's life. */
    record Parked() implements Kind {
        @Override
        public double usualLeg(Radio radio) {
            return radio.range();
        }

        @Override
        public double timeOnTheWay(Network network) {
            double seconds = Double.POSITIVE_INFINITY;
            for (Sensor sensor : network.sensors()) {
                seconds = Math.min(seconds, sensor.buffer() / Math.abs(sensor.rate()));
            }
            return seconds;
        }

        @Override
        public boolean needsTrees() {
            return true;
        }
    }

    /**
     * A tour that repeats, while collectors store the data.
     *
     * @param every the seconds after which it repeats
     * @param sorties how it may be split into trips
     */
    record Rounds(double every, Sorties sorties) implements Kind {
        public Rounds {
            Require.positive("every", every);
        }

        @Override
        public double usualLeg(Radio radio) {
            return Double.POSITIVE_INFINITY;
        }

        /** A buffer limits what its sensor collects instead. */
        @Override
        public double timeOnTheWay(Network network) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean needsTrees() {
            return false;
        }
    }
}
