package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsn.dsl.text.InputException;

/** A GeoTIFF of one band, in tiles or in strips, which are tiles as wide as the image. */
final class GeoTiff implements Raster {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final long LARGEST_BLOCK = 128 << 20;
    private static final String CONVERT =
            " Convert it with gdal_translate -ot Float32 -co COMPRESS=DEFLATE -co TILED=YES.";

    private final TiffDirectory tags;
    private final Georeference georeference;
    private final TiffCompression compression;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    private final int size;
    private final int format;
    private final int predictor;
    private final float missing;
    private final double scale;
    private final double offset;

    GeoTiff(TiffDirectory tags) throws EOFException, InputException {
        this.tags = tags;
        int columns = tags.whole(WIDTH, 0);
        int rows = tags.whole(HEIGHT, 0);
        tiled = tags.count(TILE_OFFSETS) > 0;
        blockWidth = tiled ? tags.whole(TILE_WIDTH, 0) : columns;
        blockHeight = tiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(rows, tags.whole(STRIP_ROWS, rows));
        if (IntStream.of(columns, rows, blockWidth, blockHeight).anyMatch(count -> count <= 0 || count > 1 << 28)) {
            throw new EOFException();
        }
        if (tags.whole(BANDS, 1) != 1) {
            throw new InputException(
                    "It has " + tags.whole(BANDS, 1)
                            + " bands, as a picture does. Name a raster of heights, or pick their band with gdal_translate -b 1.");
        }
        compression = TiffCompression.of(tags.whole(COMPRESSION, 1))
                .orElseThrow(() -> new InputException(
                        "It is packed with something other than deflate, LZW or PackBits." + CONVERT));
        int bits = tags.whole(BITS, 1);
        size = bits / 8;
        format = tags.whole(SAMPLE_FORMAT, 1);
        predictor = compression == TiffCompression.LZW || compression == TiffCompression.DEFLATE
                ? tags.whole(PREDICTOR, 1)
                : 1;
        if (!Set.of(8, 16, 32, 64).contains(bits)
                || format > FLOATING
                || (format == FLOATING && size < 4)
                || predictor > FLOATING
                || (long) blockWidth * blockHeight * size > LARGEST_BLOCK) {
            throw new InputException(
                    "Its numbers are of a kind, or in blocks of a size, that is not read here." + CONVERT);
        }
        GeoKeys keys = new GeoKeys(tags);
        georeference = keys.georeference(columns, rows);
        missing = (float) number(tags.text(GDAL_NO_DATA), Double.NaN);
        double unit = keys.verticalUnit().orElse(metadata("unittype").matches("(?i).*(ft|foot|feet).*") ? 0.3048 : 1);
        scale = unit * number(metadata("scale"), 1);
        offset = unit * number(metadata("offset"), 0);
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
    public float[] read(FileChannel file, Window window) throws IOException {
        float[] cells = new float[(int) window.cells()];
        Arrays.fill(cells, Float.NaN);
        int bottom = window.row() + window.height();
        int right = window.column() + window.width();
        long across = (georeference.columns() - 1) / blockWidth + 1L;
        for (int top = window.row() / blockHeight * blockHeight; top < bottom; top += blockHeight) {
            for (int left = window.column() / blockWidth * blockWidth; left < right; left += blockWidth) {
                int rows = Math.min(blockHeight, bottom - top);
                byte[] block = block(file, top / blockHeight * across + left / blockWidth, rows);
                for (int row = Math.max(top, window.row()); block.length > 0 && row < top + rows; row++) {
                    ByteBuffer line = undoPredictor(Arrays.copyOfRange(
                            block, (row - top) * blockWidth * size, (row - top + 1) * blockWidth * size));
                    for (int column = Math.max(left, window.column());
                            column < Math.min(right, left + blockWidth);
                            column++) {
                        cells[(row - window.row()) * window.width() + column - window.column()] =
                                height(line, (column - left) * size);
                    }
                }
            }
        }
        return cells;
    }

    /** The first rows of a block; none for one that a sparse file leaves out. */
    private byte[] block(FileChannel file, long number, int rows) throws IOException {
        long bytes = (long) tags.number(tiled ? TILE_BYTES : STRIP_BYTES, number);
        byte[] packed = Raster.bytes(
                        file,
                        (long) tags.number(tiled ? TILE_OFFSETS : STRIP_OFFSETS, number),
                        Math.min(bytes, 2 * LARGEST_BLOCK))
                .array();
        byte[] plain = new byte[bytes == 0 ? 0 : rows * blockWidth * size];
        compression.unpack(packed, plain);
        return plain;
    }

    private ByteBuffer undoPredictor(byte[] line) {
        if (predictor == FLOATING) {
            // Each byte is a difference, and the bytes of equal weight stand together, the heaviest first.
            byte[] joined = new byte[line.length];
            byte sum = 0;
            for (int i = 0; i < line.length; i++) {
                sum = (byte) (sum + line[i]);
                joined[i % blockWidth * size + i / blockWidth] = sum;
            }
            return ByteBuffer.wrap(joined);
        }
        ByteBuffer values = ByteBuffer.wrap(line).order(tags.order);
        for (int at = size; predictor == 2 && at < line.length; at += size) {
            long sum = TiffDirectory.unsigned(values, at - size, size) + TiffDirectory.unsigned(values, at, size);
            for (int i = 0; i < size; i++) {
                line[at + (tags.order.equals(ByteOrder.LITTLE_ENDIAN) ? i : size - 1 - i)] = (byte) (sum >> (8 * i));
            }
        }
        return values;
    }

    private float height(ByteBuffer line, int at) {
        int spare = format == SIGNED ? 64 - 8 * size : 0;
        double value = format != FLOATING
                ? (double) (TiffDirectory.unsigned(line, at, size) << spare >> spare)
                : size == 4 ? line.getFloat(at) : line.getDouble(at);
        return (float) value == missing ? Float.NaN : Raster.metres(value * scale + offset);
    }
}
