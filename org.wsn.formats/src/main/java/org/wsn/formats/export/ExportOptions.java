package org.wsn.formats.export;

import java.util.Optional;
import java.util.OptionalInt;
import org.wsn.formats.export.autopilots.Aircraft;
import org.wsn.formats.export.autopilots.Autopilot;
import org.wsn.pictures.tiles.TileSource;

/**
 * What the user says about an export, beyond its format.
 *
 * @param sortie the one trip to export, counted from 1
 * @param tiles the background of a map
 * @param aircraft the one that a DJI mission names
 * @param missed the visits that were missed. Above 0, the round that catches up is exported.
 */
public record ExportOptions(
        Autopilot autopilot, OptionalInt sortie, Optional<TileSource> tiles, Optional<Aircraft> aircraft, int missed) {
    /** Nothing is said. */
    public static final ExportOptions PLAIN =
            new ExportOptions(Autopilot.GENERIC, OptionalInt.empty(), Optional.empty(), Optional.empty(), 0);
}
