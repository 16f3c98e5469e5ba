package org.wsn.dsl.elevation;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.wsn.dsl.text.InputException;

/** A file of heights, of which only the head has been read. */
interface Raster {
    /** Where its cells lie. */
    Georeference georeference();

    /** The metres of some cells, row by row from the top; NaN where there are no data. */
    float[] read(FileChannel file, Window window) throws IOException, InputException;

    /** Recognises the format by the content, or where that says nothing by the name. */
    static Raster open(Path path, FileChannel file) throws IOException, InputException {
        String start = StandardCharsets.ISO_8859_1
                .decode(bytes(file, 0, Math.min(2000, file.size())))
                .toString();
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return new GeoTiff(new TiffDirectory(file));
        }
        if (AsciiGrid.recognises(start)) {
            return new AsciiGrid(path, file);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\37\213")) {
            throw new InputException("It is an archive. Unpack it, and name the raster in it.");
        }
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".hgt")) {
            return new SrtmTile(String.valueOf(path.getFileName()), file.size());
        }
        throw new InputException(
                "It is no GeoTIFF, SRTM .hgt or ESRI ASCII grid. Convert it with gdal_translate -of GTiff.");
    }

    /** A stretch of a file, which must have it. */
    static ByteBuffer bytes(FileChannel file, long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > Integer.MAX_VALUE || offset > file.size() - length) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    /** A value as a height. Files mark missing data with huge numbers, and do not always say so. */
    static float metres(double value) {
        return Math.abs(value) < 20_000 ? (float) value : Float.NaN;
    }
}
