package org.wsn.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.Additions;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.gis.crs.Crs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wsn import}. */
@Command(
        name = "import",
        description =
                "Make a network from a table, xlsx, Shapefile, GeoPackage, GeoJSON, KML, KMZ, GPX, TSPLIB, a QGC mission, or the positions in Cooja, ns-2 or OMNeT++.",
        footer = {
            "  wsn import motes.csv -o lab.wsn",
            "  wsn import survey.txt --coordinates latlon --range 120m",
            "  wsn import trees.xlsx --crs EPSG:25832 --base barn --voltage 3.6V",
            "  wsn import ponds.kml --into farm.wsn --as zones",
            "  wsn import measured.csv --into lab.wsn",
            "  wsn import levels.csv --into lab.wsn --as batteries"
        })
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "POSITIONS", description = "The file; its format is recognised by content.")
    Path path = Path.of("");

    @Option(
            names = "--range",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "The radio range (default: the file's, or the smallest round one that connects).")
    @Nullable
    Double range;

    @Option(
            names = "--chip",
            paramLabel = "NAME",
            converter = Values.KnownChip.class,
            description = "The sensors' radio, such as cc2420 or sx1276 (default: the paper's model).")
    @Nullable
    Chip chip;

    @Option(
            names = "--elevation",
            paramLabel = "RASTER",
            description = "The ground, as GeoTIFF, .hgt or .asc; 'tiles/*.tif' takes several.")
    @Nullable
    String elevation;

    @Option(
            names = "--every",
            paramLabel = "TIME",
            converter = Values.Time.class,
            description = "Make the mission rounds, which keep the range even where it leaves islands.")
    @Nullable
    Duration every;

    @Option(
            names = "--into",
            paramLabel = "NETWORK",
            description =
                    "Add the file's polygons and fences as zones, its points as sites, or its links or battery levels to this .wsn file.")
    @Nullable
    Path into;

    @Option(
            names = "--as",
            paramLabel = "zones|sites|both|links|batteries",
            description = "With --into, what to add (default: both, or links if the header says so).")
    Additions.Kind kind = Additions.Kind.BOTH;

    @Mixin
    Output output = new Output();

    @Option(
            names = "--base",
            paramLabel = "ID",
            description = "The row that is the base (default: a gateway, base or sink row).")
    String base = "";

    @Option(
            names = "--coordinates",
            paramLabel = "metres|latlon|lonlat",
            description = "What a table's coordinates are.")
    ImportOptions.Axes axes = ImportOptions.Axes.AUTO;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description =
                    "A table's columns in order, from id, x, y, z, mount, lat, lon, pair, energy, battery, voltage, rate, type, zone and - to skip.")
    String columns = "";

    @Option(
            names = "--crs",
            paramLabel = "EPSG:CODE",
            converter = Values.Epsg.class,
            description = "The coordinates' system (default: the file's own).")
    @Nullable
    Integer crs;

    @Option(names = "--decimal-comma", description = "Read 1,234 as a number between 1 and 2.")
    boolean decimalComma;

    @Option(
            names = "--voltage",
            paramLabel = "VOLTAGE",
            converter = Values.Volts.class,
            description = "Of batteries that are given in mAh.")
    @Nullable
    Double voltage;

    @Option(
            names = "--heights",
            paramLabel = "m|ft|raster",
            description = "The unit of the file's heights, or raster to take them all from that.")
    ImportOptions.Heights heights = ImportOptions.Heights.AUTO;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer to read, where a GeoPackage or an archive of Shapefiles has several.")
    String layer = "";

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Take only the rows or features with this value.")
    String where = "";

    @Option(
            names = "--within",
            paramLabel = "ZONE|FILE",
            description = "Take only what lies in a zone of the network, or in a file's polygons.")
    String within = "";

    @Option(
            names = "--line-width",
            paramLabel = "LENGTH",
            converter = Values.Metres.class,
            description = "Make each line, such as a road, a zone of this width.")
    @Nullable
    Double lineWidth;

    @Option(
            names = "--elevation-unit",
            paramLabel = "m|ft",
            description = "Of the raster's heights, if it states none.")
    @Nullable
    HeightUnit elevationUnit;

    @Option(
            names = "--elevation-crs",
            paramLabel = "EPSG:CODE",
            converter = Values.Epsg.class,
            description = "The raster's system, if it states none.")
    @Nullable
    Integer elevationCrs;

    @Option(
            names = "--one-way",
            paramLabel = "same|zero",
            description = "What a link delivers in a direction that is not listed.")
    ImportOptions.OneWay oneWay = ImportOptions.OneWay.AUTO;

    private enum HeightUnit {
        M,
        FT
    }

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        output.requireOtherThan(path);
        if (into == null && (kind == Additions.Kind.LINKS || kind == Additions.Kind.BATTERIES)) {
            throw new InputException("Links and battery levels are added to a network. Name its file with --into.");
        }
        ImportOptions options = new ImportOptions(
                range == null ? OptionalDouble.empty() : OptionalDouble.of(range),
                axes,
                columns,
                decimalComma,
                crs == null ? OptionalInt.empty() : OptionalInt.of(crs),
                base,
                voltage == null ? OptionalDouble.empty() : OptionalDouble.of(voltage),
                every == null ? OptionalDouble.empty() : OptionalDouble.of(every.toMillis() / 1e3),
                Optional.ofNullable(elevation)
                        .map(raster -> ImportOptions.raster(
                                raster,
                                elevationUnit == null
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(elevationUnit == HeightUnit.M ? 1 : Crs.FOOT),
                                elevationCrs == null ? OptionalInt.empty() : OptionalInt.of(elevationCrs))),
                Stream.of(into, output.file)
                        .filter(Objects::nonNull)
                        .map(file -> file.toAbsolutePath().getParent())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(Path.of("")),
                new ImportOptions.Selection(layer, where, within),
                Optional.ofNullable(chip),
                heights,
                lineWidth == null ? OptionalDouble.empty() : OptionalDouble.of(lineWidth),
                oneWay);
        if (into != null && elevation != null) {
            throw new InputException("--elevation is for a new network. Give " + into
                    + " a line such as 'elevation \"hills.tif\"' instead.");
        }
        SourceFile network = into == null ? null : SourceFile.read(into);
        Importer.Result result =
                network == null ? Importer.read(path, options) : Additions.read(path, options, network.text(), kind);
        if (network != null && output.file == null) {
            terminal.rewrite(network, result.text());
        } else {
            terminal.deliver(result.text(), output.file);
        }
        result.notes().forEach(note -> terminal.err.println("note: " + note));
        result.warnings().forEach(warning -> terminal.err.println("warning: " + warning));
        if (network == null) {
            terminal.err.println("Imported " + Figures.count(result.sensors(), "sensor") + ".");
        }
        return Cli.DONE;
    }
}
