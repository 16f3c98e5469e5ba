package org.wsn.formats.positions.source;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wsn.dsl.meta.Chip;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.raster.RasterFile;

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
 * @param selection the part of a large file that is wanted
 * @param chip the sensors' radio; without one, the paper's model
 * @param lineWidth the metres across the zone that a line becomes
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
        Optional<RasterFile> elevation,
        Path folder,
        Selection selection,
        Optional<Chip> chip,
        Heights heights,
        OptionalDouble lineWidth,
        OneWay oneWay) {
    /** Everything is taken from the file. */
    public static final ImportOptions DETECT =
            table(OptionalDouble.empty(), Axes.AUTO, "", OptionalInt.empty(), "", OptionalDouble.empty());

    /** What a survey's heights are in, where they name no unit; or that the raster's take their place. */
    public enum Heights {
        AUTO,
        M,
        FT,
        RASTER
    }

    /** What a link delivers in a direction that its table does not list: the same as in the other, or nothing. */
    public enum OneWay {
        AUTO,
        SAME,
        ZERO
    }

    /**
     * A part of a file. Each text is empty where all is wanted.
     *
     * @param layer the layer to read where a file has several
     * @param where a column and its value, as in "site=north"
     * @param within a zone of the network that is added to, or a file of polygons
     */
    public record Selection(String layer, String where, String within) {
        public static final Selection ALL = new Selection("", "", "");
    }

    /** The options that concern a plain table. */
    public static ImportOptions table(
            OptionalDouble range, Axes axes, String columns, OptionalInt crs, String base, OptionalDouble voltage) {
        return new ImportOptions(
                range,
                axes,
                columns,
                false,
                crs,
                base,
                voltage,
                OptionalDouble.empty(),
                Optional.empty(),
                Path.of(""),
                Selection.ALL,
                Optional.empty(),
                Heights.AUTO,
                OptionalDouble.empty(),
                OneWay.AUTO);
    }

    /** The same for a network in a folder. */
    public ImportOptions in(Path place) {
        return new ImportOptions(
                range,
                axes,
                columns,
                decimalComma,
                crs,
                base,
                voltage,
                every,
                elevation,
                place,
                selection,
                chip,
                heights,
                lineWidth,
                oneWay);
    }

    /** The raster at a path whose last part may have a *, with the unit of its heights and the code of its system if they are given. */
    public static RasterFile raster(String path, OptionalDouble unit, OptionalInt code) {
        int last = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1;
        return RasterFile.at(Path.of(path.substring(0, last)), path.substring(last), unit, code);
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
