package org.wsn.formats.export;

import java.util.OptionalInt;
import org.wsn.formats.export.autopilots.Autopilot;

/**
 * What the user says about an export, beyond its format.
 *
 * @param sortie the one trip that a vehicle's mission is for, counted from 1; without it, each gets a mission
 */
public record ExportOptions(Autopilot autopilot, OptionalInt sortie) {
    /** For all sorties. */
    public ExportOptions(Autopilot autopilot) {
        this(autopilot, OptionalInt.empty());
    }
    /** Nothing is said. */
    public static final ExportOptions PLAIN = new ExportOptions(Autopilot.GENERIC);
}
