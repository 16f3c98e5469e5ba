package org.wsn.gis.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** A GeoTIFF of one band, in tiles or in strips, which are tiles as wide as the image. TwelveMonkeys unpacks it. */
final class GeoTiff implements Raster {
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    /** None, LZW, deflate under its two codes, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32_946, 32_773);

    private static final int LARGEST_SIDE = 1 << 20;

    private final Path path;
    private final TiffTags tags;
    private final Georeference georeference;
    private final Scaling scaling;
    private final int blockWidth;
    private final int blockHeight;
    private final int offsets;
    private final int sizes;
    private final int bits;
    private final int format;
    private final float missing;

    GeoTiff(Path path, Optional<Crs> system) throws IOException, GisException {
        this.path = path;
        try (ImageInputStream stream = new FileImageInputStream(path.toFile())) {
            tags = new TiffTags(stream);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        int columns = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
        int rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
        boolean tiled = tags.count(TIFF.TAG_TILE_OFFSETS) > 0;
        offsets = tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS;
        sizes = tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS;
        blockWidth = tiled ? tags.whole(TIFF.TAG_TILE_WIDTH, 0) : columns;
        blockHeight =
                tiled ? tags.whole(TIFF.TAG_TILE_HEIGTH, 0) : Math.min(rows, tags.whole(TIFF.TAG_ROWS_PER_STRIP, rows));
        if (IntStream.of(columns, rows, blockWidth, blockHeight)
                .anyMatch(count -> count <= 0 || count > LARGEST_SIDE)) {
            throw new EOFException();
        }
        bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
        format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
        requireReadable();
        GeoKeys keys = new GeoKeys(tags);
        georeference = keys.georeference(columns, rows, system);
        missing = (float) number(tags.text(GDAL_NO_DATA), Double.NaN);
        OptionalDouble unit = unit(metadata("unittype"));
        double scale = number(metadata("scale"), 1);
        double offset = number(metadata("offset"), 0);
        unit = unit.isPresent() ? unit : keys.heightUnit();
        unit = unit.isPresent() ? unit : georeference.system().heightUnit();
        scaling =
                new Scaling(scale, offset, unit, tags.count(GDAL_NO_DATA) > 0, bits == 8 && scale == 1 && offset == 0);
    }

    /** The library reports a damaged file by whatever exception it runs into. */
    private static EOFException damaged(Exception cause) {
        EOFException damaged = new EOFException();
        damaged.initCause(cause);
        return damaged;
    }

    private void requireReadable() throws EOFException, GisException {
        int bands = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        if (bands != 1) {
            throw new GisException(
                    "It has " + bands + " bands, as a picture does. Name a raster of heights, or pick their band with "
                            + GdalCommand.FIRST_BAND + ".");
        }
        if (!COMPRESSIONS.contains(tags.whole(TIFF.TAG_COMPRESSION, 1))) {
            throw new GisException("It is packed with something other than deflate, LZW or PackBits. Convert it with "
                    + GdalCommand.TO_GEOTIFF + ".");
        }
        if (!(format == FLOATING ? Set.of(32, 64) : Set.of(8, 16, 32)).contains(bits) || format > FLOATING) {
            throw new GisException(
                    "Its numbers are of a kind that is not read here. Convert it with " + GdalCommand.TO_GEOTIFF + ".");
        }
    }

    /** The metres in the unit that GDAL's metadata name; nothing if they name none. */
    private static OptionalDouble unit(String name) {
        if (name.matches("(?i).*(ft|foot|feet).*")) {
            return OptionalDouble.of(name.matches("(?i).*(us|survey).*") ? Crs.US_FOOT : Crs.FOOT);
        }
        Matcher metres =
                Pattern.compile("(?i)(d|deci|c|centi|m|milli)?m(et(er|re)s?)?").matcher(name.strip());
        if (!metres.matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                metres.group(1) == null
                        ? 1
                        : Math.pow(
                                10,
                                -1
                                        - "dcm"
                                                .indexOf(Character.toLowerCase(
                                                        metres.group(1).charAt(0)))));
    }

    private String metadata(String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\">([^<]{0,100})<").matcher(tags.text(GDAL_METADATA));
        return item.find() ? item.group(1) : "";
    }

    private static double number(String text, double otherwise) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException none) {
            return otherwise;
        }
    }

    @Override
    public Georeference georeference() {
        return georeference;
    }

    @Override
    public Scaling scaling() {
        return scaling;
    }

    @Override
    public float[] read(Window window) throws IOException {
        float[] cells = window.blank();
        int across = (georeference.columns() - 1) / blockWidth + 1;
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        try (ImageInputStream stream = new FileImageInputStream(path.toFile())) {
            for (int row = window.row() / blockHeight; row * blockHeight < window.row() + window.height(); row++) {
                for (int column = window.column() / blockWidth;
                        column * blockWidth < window.column() + window.width();
                        column++) {
                    int block = row * across + column;
                    int bytes = (int) tags.number(sizes, block);
                    // A sparse file leaves out the blocks that have no data.
                    if (bytes > 0) {
                        Window part = new Window(column * blockWidth, row * blockHeight, blockWidth, blockHeight)
                                .within(window);
                        Window inside = part.moved(-column * blockWidth, -row * blockHeight);
                        reader.setInput(new TiffBlock(
                                stream,
                                tags,
                                blockWidth,
                                inside.row() + inside.height(),
                                (long) tags.number(offsets, block),
                                bytes));
                        part.copy(unpack(reader, inside), window, cells);
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        } finally {
            reader.dispose();
        }
        return cells;
    }

    private float[] unpack(ImageReader reader, Window part) throws IOException {
        ImageReadParam region = reader.getDefaultReadParam();
        region.setSourceRegion(new Rectangle(part.column(), part.row(), part.width(), part.height()));
        float[] values = reader.readRaster(0, region).getSamples(0, 0, part.width(), part.height(), 0, (float[]) null);
        // Java's rasters have no signed bytes and no unsigned whole numbers of 32 bits.
        double range = Math.pow(2, bits);
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            value -= format == SIGNED && bits < 32 && value >= range / 2 ? range : 0;
            value += format == UNSIGNED && value < 0 ? range : 0;
            values[i] = (float) value == missing ? Float.NaN : (float) value;
        }
        return values;
    }
}
