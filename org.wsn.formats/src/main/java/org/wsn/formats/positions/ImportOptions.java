package org.wsn.formats.positions;

import java.util.OptionalDouble;

/**
 * What the user says about a file of positions, where the file does not.
 *
 * @param range the radio range in metres
 * @param columns a table's columns in order, such as "id,x,y,-,z"; empty to go by its header
 * @param decimalComma whether "1,234" is a number between 1 and 2
 */
public record ImportOptions(OptionalDouble range, Axes axes, String columns, boolean decimalComma) {
    /** Everything is taken from the file. */
    public static final ImportOptions DETECT = new ImportOptions(OptionalDouble.empty(), Axes.AUTO, "", false);

    /** What the two coordinates of a table are. */
    public enum Axes {
        AUTO,
        METRES,
        LATLON,
        LONLAT
    }
}
