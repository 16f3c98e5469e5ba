package org.wsn.planning.compare;

import java.util.Locale;

/** A way to collect a network's data. */
public enum Strategy {
    /** A sink that stays at the best place in reach, with the network's own receiver. */
    FIXED,
    /** The same with a radio of its own. */
    GATEWAY,
    RANDOM,
    GREEDY,
    /** Only in rounds. */
    RENDEZVOUS,
    /** The tour in the file, as it stands. */
    WRITTEN,
    BEST;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
