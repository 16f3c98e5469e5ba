package org.wsn.solver.model;

import java.util.List;

/**
 * The deployment. A sensor is known everywhere by its index in {@code sensors}, and the lower index wins ties.
 *
 * @param base where every tour starts and ends; it relays nothing
 * @param radio the radio that all sensors share
 * @param sensors at least one, and at least one that produces data
 */
public record Network(Point base, Radio radio, List<Sensor> sensors) {
    public Network {
        sensors = List.copyOf(sensors);
        if (sensors.stream().noneMatch(sensor -> sensor.rate() > 0)) {
            throw new IllegalArgumentException("A network needs at least one sensor with a rate above 0");
        }
    }

    /** The sensor with this index. */
    public Sensor sensor(int index) {
        return sensors.get(index);
    }

    /** The number of sensors. */
    public int size() {
        return sensors.size();
    }
}
