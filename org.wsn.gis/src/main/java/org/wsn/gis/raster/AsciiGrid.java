package org.wsn.gis.raster;

import com.google.common.io.CharStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.mozilla.universalchardet.ReaderFactory;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;

/** An ESRI ASCII grid, with its coordinate system in a .prj file beside it. */
final class AsciiGrid implements Raster {
    private static final Pattern KEY =
            Pattern.compile("(?i)ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value");
    private static final int LONGEST_WORD = 400;

    private final Map<String, Double> head = new HashMap<>();
    private final Path path;
    private final Georeference georeference;

    AsciiGrid(Path path, Optional<Crs> given) throws IOException, GisException {
        this.path = path;
        try (FileChannel file = FileChannel.open(path)) {
            Words words = new Words(file);
            for (String key = words.next(); KEY.matcher(key).matches(); key = words.next()) {
                if (head.put(key.toLowerCase(Locale.ROOT), number(words.next())) != null) {
                    throw new GisException("Its head gives " + key + " twice. Keep one.");
                }
            }
        }
        int columns = (int) value("ncols");
        int rows = (int) value("nrows");
        double width = value(head.containsKey("dx") ? "dx" : "cellsize");
        double height = value(head.containsKey("dy") ? "dy" : "cellsize");
        if (columns <= 0 || rows <= 0 || !(width > 0 && height > 0) || 2L * columns * rows > Files.size(path)) {
            throw new EOFException();
        }
        Coordinate corner = new Coordinate(edge("x", width), edge("y", height) + rows * height);
        georeference = Georeference.upright(
                columns, rows, given.isPresent() ? given.get() : system(path, corner, width), corner, width, height);
    }

    static boolean recognises(String start) {
        return KEY.matcher(start.replace("\0", "").replaceFirst("^[^a-zA-Z]{0,20}", ""))
                .lookingAt();
    }

    /** The file that holds a grid's coordinate system, whether or not it is there. */
    static Path prjOf(Path grid) {
        String stem = String.valueOf(grid.getFileName()).replaceFirst("\\.[^.]*$", "");
        return grid.resolveSibling(stem + (Files.exists(grid.resolveSibling(stem + ".PRJ")) ? ".PRJ" : ".prj"));
    }

    private static Crs system(Path path, Coordinate corner, double width) throws IOException, GisException {
        Path prj = prjOf(path);
        if (Files.isRegularFile(prj)) {
            try (InputStream stream = Files.newInputStream(prj)) {
                return Crs.described(CharStreams.toString(
                        ReaderFactory.createBufferedReader(stream.readNBytes(1 << 16), StandardCharsets.ISO_8859_1)));
            } catch (GisException e) {
                throw new GisException(
                        e.getMessage() + " That is in " + prj.getFileName() + ".", GisException.Need.SYSTEM);
            }
        }
        if (width < 0.05 && Math.abs(corner.x) <= 361 && Math.abs(corner.y) <= 91) {
            return Crs.wgs84();
        }
        throw new GisException(
                "It is not in degrees, and there is no " + prj.getFileName() + " to say what it is in.",
                GisException.Need.SYSTEM);
    }

    private double edge(String axis, double step) throws GisException {
        return head.containsKey(axis + "llcenter") ? value(axis + "llcenter") - step / 2 : value(axis + "llcorner");
    }

    private double value(String key) throws GisException {
        double value = head.getOrDefault(key, Double.NaN);
        if (!(Math.abs(value) < 1e12)) {
            throw new GisException("Its head has no usable " + key + ". Export the grid again.");
        }
        return value;
    }

    /** ArcGIS writes the decimal mark of its user's language. */
    private static double number(String word) throws GisException {
        try {
            return word.matches("(?i)-?nan|null|\\*") ? Double.NaN : Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new GisException(
                    "It has " + GisException.quoted(word) + " where a number belongs. Export the grid again.");
        }
    }

    @Override
    public Georeference georeference() {
        return georeference;
    }

    @Override
    public Scaling scaling() {
        return new Scaling(1, 0, georeference.system().heightUnit(), head.containsKey("nodata_value"), false);
    }

    @Override
    public float[] read(Window window) throws IOException, GisException {
        try (FileChannel file = FileChannel.open(path)) {
            return read(new Words(file), window);
        }
    }

    private float[] read(Words words, Window window) throws IOException, GisException {
        words.skip(2L * head.size() + (long) window.row() * georeference.columns());
        float missing = head.getOrDefault("nodata_value", -9999.0).floatValue();
        float[] cells = new float[(int) window.cells()];
        for (int row = 0; row < window.height(); row++) {
            words.skip(window.column());
            for (int column = 0; column < window.width(); column++) {
                double value = number(words.next());
                cells[row * window.width() + column] = (float) value == missing ? Float.NaN : (float) value;
            }
            words.skip(georeference.columns() - window.column() - window.width());
        }
        // A value too few or too many would shift all after it, and shows only at the end.
        words.skip((long) (georeference.rows() - window.row() - window.height()) * georeference.columns());
        if (words.advance()) {
            throw new GisException("It has more values than ncols and nrows say. Export the grid again.");
        }
        return cells;
    }

    /** The words of a file in ASCII, UTF-8 or UTF-16, in which all that matters is ASCII. */
    private static final class Words {
        private final FileChannel file;
        private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
        private final byte[] word = new byte[LONGEST_WORD];
        private int length;
        private long offset;

        Words(FileChannel file) {
            this.file = file;
        }

        String next() throws IOException {
            skip(1);
            return new String(word, 0, length, StandardCharsets.US_ASCII);
        }

        void skip(long count) throws IOException {
            for (long i = 0; i < count; i++) {
                if (!advance()) {
                    throw new EOFException();
                }
            }
        }

        boolean advance() throws IOException {
            length = 0;
            while (buffer.hasRemaining() || fill()) {
                byte next = buffer.get();
                if (next > ' ' && length < LONGEST_WORD) {
                    word[length++] = next;
                } else if (next > 0 && length > 0) {
                    break;
                }
            }
            return length > 0;
        }

        private boolean fill() throws IOException {
            offset += Math.max(0, file.read(buffer.clear(), offset));
            return buffer.flip().hasRemaining();
        }
    }
}
