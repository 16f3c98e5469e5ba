package org.wsn.solver.model;

/**
 * A radio by its data sheet. Distance costs nothing, and data moves in full packets that are acknowledged.
 *
 * @param transmit watts while sending
 * @param receive watts while receiving or listening
 * @param payload bits of data in a packet
 * @param overhead further bits on the air in each packet
 * @param ack bits of an acknowledgement
 * @param gap seconds between two packets
 * @param listen the share of time spent listening to silence
 * @param overhearing whether a radio receives all that is sent in its range, or a schedule wakes only the addressee
 * @param awake seconds for which a sender's receiver is on for each packet, besides the acknowledgement
 * @param dutyCycle the share of any hour in which a sensor or the sink may send; 1 for no limit
 */
public record Datasheet(
        double transmit,
        double receive,
        double payload,
        double overhead,
        double ack,
        double gap,
        double listen,
        boolean overhearing,
        double awake,
        double dutyCycle) {
    public Datasheet {
        Require.positive("transmit", transmit);
        Require.positive("receive", receive);
        Require.positive("payload", payload);
        Require.notNegative("overhead", overhead);
        Require.notNegative("ack", ack);
        Require.notNegative("gap", gap);
        Require.share("listen", listen);
        Require.notNegative("awake", awake);
        Require.share("dutyCycle", dutyCycle);
    }

    /** A radio that is on only while it sends or receives, and may send at all times. */
    public Datasheet(
            double transmit,
            double receive,
            double payload,
            double overhead,
            double ack,
            double gap,
            double listen,
            boolean overhearing) {
        this(transmit, receive, payload, overhead, ack, gap, listen, overhearing, 0, 1);
    }

    public Datasheet withDutyCycle(double share) {
        return new Datasheet(transmit, receive, payload, overhead, ack, gap, listen, overhearing, awake, share);
    }

    public Datasheet withListen(double share) {
        return new Datasheet(transmit, receive, payload, overhead, ack, gap, share, overhearing, awake, dutyCycle);
    }
}
