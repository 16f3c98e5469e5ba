package org.wsn.solver.check;

import java.util.List;

/**
 * What a tour asks of the radios, by sensor.
 *
 * @param joules over the whole lifetime; rebuilds count as overhead
 * @param busy the share of time in which the sensor or a radio in its range sends, at the worst stop of a sink that
 *     parks; 0 for a first-order radio
 * @param sending the share of its busiest hour in which the sensor itself sends
 */
public record RadioUse(List<Spending> joules, List<Double> busy, List<Double> sending) {
    public RadioUse {
        joules = List.copyOf(joules);
        busy = List.copyOf(busy);
        sending = List.copyOf(sending);
    }
}
