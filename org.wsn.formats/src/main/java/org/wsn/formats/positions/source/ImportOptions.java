package org.wsn.formats.positions.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wsn.dsl.geo.Crs;
import org.wsn.dsl.meta.Chip;

/**
 * What the user says about a file of positions, where the file does not.
 *
 * @param range the radio range in metres
 * @param columns a table's columns in order, such as "id,x,y,-,z"; empty to go by its header
 * @param decimalComma whether "1,234" is a number between 1 and 2
 * @param crs the EPSG code of the coordinates
 * @param base the id of the row that is the base; empty to go by the file
 * @param voltage that of batteries which are given as a charge
 * @param every the seconds between rounds, for a mission in rounds
 * @param elevation a raster of the ground
 * @param folder where the network's file is or will be
 * @param layer the layer to read where a file has several; otherwise empty
 * @param chip the sensors' radio; without one, the paper's model
 */
public record ImportOptions(
        OptionalDouble range,
        Axes axes,
        String columns,
        boolean decimalComma,
        OptionalInt crs,
        String base,
        OptionalDouble voltage,
        OptionalDouble every,
        Optional<Path> elevation,
        Path folder,
        String layer,
        Optional<Chip> chip) {
    /** Everything is taken from the file. */
    public static final ImportOptions DETECT = new ImportOptions(OptionalDouble.empty(), Axes.AUTO, "", false);

    public ImportOptions(OptionalDouble range, Axes axes, String columns, boolean decimalComma) {
        this(range, axes, columns, decimalComma, OptionalInt.empty(), "", OptionalDouble.empty());
    }

    public ImportOptions(
            OptionalDouble range,
            Axes axes,
            String columns,
            boolean decimalComma,
            OptionalInt crs,
            String base,
            OptionalDouble voltage) {
        this(range, axes, columns, decimalComma, crs, base, voltage, OptionalDouble.empty());
    }

    public ImportOptions(
            OptionalDouble range,
            Axes axes,
            String columns,
            boolean decimalComma,
            OptionalInt crs,
            String base,
            OptionalDouble voltage,
            OptionalDouble every) {
        this(
                range,
                axes,
                columns,
                decimalComma,
                crs,
                base,
                voltage,
                every,
                Optional.empty(),
                Path.of(""),
                "",
                Optional.empty());
    }

    /** The same for a network in a folder. */
    public ImportOptions in(Path place) {
        return new ImportOptions(
                range, axes, columns, decimalComma, crs, base, voltage, every, elevation, place, layer, chip);
    }

    /** The code in "EPSG:25832" or "25832". */
    public static OptionalInt code(String text) {
        return Crs.codeIn(text.strip().matches("\\d+") ? "EPSG:" + text.strip() : text.strip());
    }

    /** What the two coordinates of a table are. */
    public enum Axes {
        AUTO,
        METRES,
        LATLON,
        LONLAT
    }
}
