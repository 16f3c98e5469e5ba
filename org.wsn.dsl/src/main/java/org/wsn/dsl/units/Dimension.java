package org.wsn.dsl.units;

import java.util.List;

/** What a quantity measures. */
public enum Dimension {
    LENGTH("a length", "m", "m", "km", "ft"),
    TIME("a time", "s", "s", "min", "h", "d"),
    SPEED("a speed", "m/s", "m/s", "km/h", "kn"),
    ACCELERATION("an acceleration", "m/s2", "m/s2", "ft/s2"),
    ENERGY("an energy", "J", "J", "mJ", "kJ", "Wh"),
    CHARGE("a charge", "C", "mAh", "Ah"),
    CURRENT("a current", "A", "mA", "uA"),
    SHARE("a share", "", "%"),
    SHARE_PER_TIME("a share per time", "/s", "%/y", "%/d"),
    FREQUENCY("a frequency", "Hz", "MHz", "GHz"),
    VOLTAGE("a voltage", "V", "V", "mV"),
    POWER("a power", "W", "uW", "mW", "W"),
    DATA("an amount of data", "bit", "kB", "B", "bit", "MB"),
    DATA_RATE("a data rate", "bit/s", "bit/s", "kbit/s", "B/s", "B/min"),
    ENERGY_PER_BIT("an energy per bit", "J/bit", "nJ/bit", "pJ/bit"),
    FREE_SPACE("an energy per bit and square metre", "J/bit/m2", "pJ/bit/m2", "nJ/bit/m2"),
    MULTIPATH("an energy per bit and metre to the fourth", "J/bit/m4", "pJ/bit/m4", "fJ/bit/m4");

    private final String phrase;
    private final String si;
    private final String usual;

    Dimension(String phrase, String si, String... usual) {
        this.phrase = phrase;
        this.si = si;
        this.usual = String.join(" ", usual);
    }

    /** Its name in a sentence, with the article. */
    public String phrase() {
        return phrase;
    }

    public String si() {
        return si;
    }

    /** The units to suggest, the most usual first. */
    public List<String> usualUnits() {
        return List.of(usual.split(" "));
    }
}
