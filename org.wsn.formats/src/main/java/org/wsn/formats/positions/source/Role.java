package org.wsn.formats.positions.source;

import java.util.Locale;

/** What a column can hold. */
public enum Role {
    ID,
    X,
    Y,
    Z,
    /** A height above the ground. */
    MOUNT,
    LAT,
    LON,
    /** Both coordinates in one cell. */
    PAIR,
    ENERGY,
    /** An energy, a charge or only a state of charge: its unit decides. */
    BATTERY,
    VOLTAGE,
    RATE,
    /** The kind of device, by which a base is known. */
    TYPE,
    /** Marks the one row that is the base. */
    BASE,
    ZONE,
    BAND,
    NS,
    EW,
    EPSG,
    LAT_MIN,
    LAT_SEC,
    LON_MIN,
    LON_SEC;

    /** Its name in {@code --columns} and in words.txt. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
