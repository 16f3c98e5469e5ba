package org.wsn.formats.export;

import java.util.Optional;
import java.util.OptionalInt;
import org.wsn.formats.export.autopilots.Aircraft;
import org.wsn.formats.export.autopilots.Autopilot;
import org.wsn.pictures.tiles.TileSource;

/**
 * What the user says about an export, beyond its format.
 *
 * @param sortie the one trip that a vehicle's mission is for, counted from 1; without it, each gets a mission
 * @param tiles the background of a map
 * @param aircraft the one that a DJI mission names
 */
public record ExportOptions(
        Autopilot autopilot, OptionalInt sortie, Optional<TileSource> tiles, Optional<Aircraft> aircraft) {
    /** Nothing is said. */
    public static final ExportOptions PLAIN =
            new ExportOptions(Autopilot.GENERIC, OptionalInt.empty(), Optional.empty(), Optional.empty());
}
