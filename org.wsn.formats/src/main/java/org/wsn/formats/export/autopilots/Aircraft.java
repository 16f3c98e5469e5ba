package org.wsn.formats.export.autopilots;

/** The DJI aircraft that the WPML specification lists. */
public enum Aircraft {
    M3E(77, 0),
    M3T(77, 1),
    M3M(77, 2),
    M3D(91, 0),
    M3TD(91, 1),
    M30(67, 0),
    M30T(67, 1),
    M300(60, 0),
    M350(89, 0);

    /** Its numbers there. */
    final int type;

    final int subtype;

    Aircraft(int type, int subtype) {
        this.type = type;
        this.subtype = subtype;
    }
}
