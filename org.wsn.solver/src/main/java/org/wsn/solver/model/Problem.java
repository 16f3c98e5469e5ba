package org.wsn.solver.model;

/** One mission in one network: everything that decides the best tour. */
public record Problem(Network network, Mission mission) {
    /** How many places there are. So far they are the sensors, under the same indices. */
    public int places() {
        return network.size();
    }

    public Place place(int index) {
        Sensor host = network.sensor(index);
        return new Place(host.name(), host.position(), index);
    }

    /** Whether this mission's sink may stop at a place. */
    public boolean mayStopAt(int place) {
        return network.sensor(place).stoppable();
    }

    /** Whether the tour repeats. */
    public boolean inRounds() {
        return mission.every().isPresent();
    }

    /** The seconds that the sink takes in each round to collect data that arises at so many bits a second. */
    public double uploadTime(double rate) {
        return mission.every().orElseThrow() * rate / network.radio().bitrate();
    }

    /** How this mission's sink travels. */
    public Travel travel() {
        return Travel.STRAIGHT;
    }

    /** The longest leg that the mission itself allows, in metres. */
    public double maxLeg() {
        return mission.maxLeg()
                .orElse(inRounds() ? Double.POSITIVE_INFINITY : network.radio().range());
    }

    /** How far the sink gets before the first buffer overflows, in metres; infinite without buffers, and in rounds. */
    public double bufferReach() {
        if (inRounds()) {
            return Double.POSITIVE_INFINITY;
        }
        double seconds = Double.POSITIVE_INFINITY;
        for (Sensor sensor : network.sensors()) {
            seconds = Math.min(seconds, sensor.buffer() / Math.abs(sensor.rate()));
        }
        return mission.speed() * seconds;
    }

    /** The limit on every leg, in metres: the tighter of {@link #maxLeg} and {@link #bufferReach}. */
    public double legLimit() {
        return Math.min(maxLeg(), bufferReach());
    }
}
