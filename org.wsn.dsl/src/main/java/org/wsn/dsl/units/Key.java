package org.wsn.dsl.units;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of the language: their words, dimensions, defaults and meanings. */
public enum Key {
    RANGE(
            "range",
            Dimension.LENGTH,
            "35 m",
            "The longest radio link. Two sensors are linked when they are at most this far apart."),
    ELECTRONICS(
            "electronics",
            Dimension.ENERGY_PER_BIT,
            "50 nJ/bit",
            "What the radio spends to send or receive one bit, amplifier aside."),
    FREE_SPACE(
            "freeSpace",
            Dimension.FREE_SPACE,
            "10 pJ/bit/m2",
            "The amplifier's cost on short links. It grows with the square of the distance."),
    MULTIPATH(
            "multipath",
            Dimension.MULTIPATH,
            "0.0013 pJ/bit/m4",
            "The amplifier's cost on long links. It grows with the fourth power of the distance."),
    REBUILD(
            "rebuild",
            Dimension.ENERGY,
            "0 J",
            "What every sensor spends at each stop to rebuild the forwarding tree."),
    RECEIVER("receiver", null, "node", "Who takes in the data at a stop: the host node, or the sink's own radio."),
    ENERGY(
            "energy",
            Dimension.ENERGY,
            "50 J",
            "The battery: an energy, or a charge and a voltage such as 2400 mAh at 3 V."),
    RATE("rate", Dimension.DATA_RATE, "40 bit/s", "The data that a sensor produces; 0 for a pure relay."),
    IDLE("idle", Dimension.POWER, "0 W", "What a sensor draws all the time, apart from its radio."),
    BUFFER(
            "buffer",
            Dimension.DATA,
            "unlimited",
            "The data that a sensor can hold while the sink drives. It limits the legs."),
    NO_STOP("noStop", null, "", "The sink may not stop at this sensor. It still relays."),
    MAX_TOUR("maxTour", Dimension.LENGTH, "", "The longest tour, from the base and back. Every mission needs it."),
    MAX_LEG(
            "maxLeg",
            Dimension.LENGTH,
            "the radio range",
            "The longest leg between stops, the first and the last included."),
    MIN_SOJOURN("minSojourn", Dimension.TIME, "0 s", "The shortest stay at any stop."),
    SPEED(
            "speed",
            Dimension.SPEED,
            "1 m/s",
            "The sink's speed. It sets the timetable and, with a buffer, the longest leg."),
    STATUS("status", null, "", "What Solve established: optimal is proven, feasible was cut short."),
    LIFETIME("lifetime", Dimension.TIME, "", "The sum of the stays: the time until the first battery is empty."),
    BOUND("bound", Dimension.TIME, "", "A proven upper limit on the lifetime of any tour."),
    LENGTH("length", Dimension.LENGTH, "", "The length of the tour."),
    FIXED_SINK(
            "fixedSink",
            Dimension.TIME,
            "",
            "The lifetime of a sink that never moves, at the best stop in the mission's reach."),
    INPUTS("inputs", null, "", "A fingerprint of what was solved, by which a stale tour is noticed.");

    private final String word;
    private final @Nullable Dimension dimension;
    private final String preset;
    private final String meaning;

    Key(String word, @Nullable Dimension dimension, String preset, String meaning) {
        this.word = word;
        this.dimension = dimension;
        this.preset = preset;
        this.meaning = meaning;
    }

    public static Optional<Key> of(String word) {
        return Arrays.stream(values()).filter(key -> key.word.equals(word)).findFirst();
    }

    public String word() {
        return word;
    }

    /** Nothing for a setting that takes no quantity. */
    public Optional<Dimension> dimension() {
        return Optional.ofNullable(dimension);
    }

    /** The default, as the user would read it. */
    public Optional<String> preset() {
        return Optional.of(preset).filter(text -> !text.isEmpty());
    }

    /** The default in SI units, for a setting whose default is a quantity. */
    public double presetValue() {
        return Unit.quantity(preset, dimension().orElseThrow()).orElseThrow();
    }

    public String meaning() {
        return meaning;
    }

    /** Whether 0 makes sense. */
    public boolean allowsZero() {
        return switch (this) {
            case REBUILD, RATE, IDLE, MIN_SOJOURN, LIFETIME, BOUND, LENGTH, FIXED_SINK -> true;
            default -> false;
        };
    }
}
