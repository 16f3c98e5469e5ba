package org.wsn.formats.positions.readers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Survey;

/** Opens a file: archives within a limit, the binary formats, and text in any encoding. */
public final class Containers {
    /** Many times a workbook or KMZ of the largest network, and inflated in well under a second. */
    private static final long MAX_UNPACKED = 100L << 20;

    private static final int MAX_ENTRIES = 10_000;

    private Containers() {}

    public static Content open(Path path, Source source) throws InputException {
        // A layer is read where it lies, so that a part can be picked from one of any size.
        byte[] start = new byte[0];
        if (Files.isRegularFile(path)) {
            try (InputStream stream = Files.newInputStream(path)) {
                start = stream.readNBytes(32);
            } catch (IOException e) {
                throw InputException.of(path, "read", e);
            }
        }
        if (start.length > 0 && GisReader.recognises(path, start)) {
            return new Content.Layer(GisReader.read(path, start, source));
        }
        byte[] bytes = SourceFile.bytes(path);
        return startsWith(bytes, "PK\3\4") ? unpack(path, bytes, source) : plain(path, bytes, source);
    }

    private static Content plain(Path path, byte[] bytes, Source source) throws InputException {
        if (startsWith(bytes, GisReader.SQLITE)) {
            return new Content.Layer(unpackedGeoPackage(bytes, source));
        }
        if (bytes.length > SourceFile.MAX_BYTES) {
            throw source.fault(
                    "",
                    "This archive holds a text of more than " + (SourceFile.MAX_BYTES >> 20)
                            + " MB, which is the limit. Save only the positions that you need, or save them as a GeoPackage.");
        }
        refuseForeign(path, bytes, source);
        return new Content.Text(SourceFile.text(path, bytes));
    }

    /** SQLite reads only files. */
    private static Survey unpackedGeoPackage(byte[] bytes, Source source) throws InputException {
        try {
            Path copy = Files.createTempFile("wsn", ".gpkg");
            try {
                return GisReader.geoPackage(Files.write(copy, bytes), source);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw source.fault(
                    "", "Its GeoPackage cannot be unpacked into a temporary file. Unpack it, and import that.");
        }
    }

    /** Refuses an old workbook or a packed file, with the command that converts it. */
    private static void refuseForeign(Path path, byte[] bytes, Source source) throws InputException {
        String name = path.toString();

        if (startsWith(bytes, "\320\317\21\340")) {
            throw convert("an old Excel workbook (xls), or one with a password", toXlsx(name), source);
        }
        if (startsWith(bytes, "\37\213")) {
            throw convert("packed with gzip", "gunzip -k " + quoted(name), source);
        }
    }

    /** Reads a workbook or a Shapefile, or the one file of positions in any other archive. */
    private static Content unpack(Path path, byte[] bytes, Source source) throws InputException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .toList();
            requireSmall(zip, entries, source);
            if (zip.getEntry("xl/workbook.xml") != null) {
                return new Content.Sheet(Workbook.read(bytes, source));
            }
            if (!named(entries, ".*\\.shp").isEmpty()) {
                Map<String, byte[]> files = new HashMap<>();
                for (ZipArchiveEntry entry : named(entries, ".*\\.(shp|dbf|prj|cpg)")) {
                    try (InputStream stream = zip.getInputStream(entry)) {
                        files.put(entry.getName(), stream.readAllBytes());
                    }
                }
                return new Content.Layer(GisReader.zipped(files, source));
            }
            if (!named(entries, "content\\.xml|xl/workbook\\.bin").isEmpty()) {
                throw convert("an OpenDocument or binary workbook", toXlsx(path.toString()), source);
            }
            List<ZipArchiveEntry> candidates = Stream.of("doc\\.kml", ".*\\.kml", ".*")
                    .map(pattern -> named(entries, pattern))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (candidates.size() != 1) {
                throw source.fault(
                        "",
                        "This archive is neither xlsx nor KMZ, and holds " + Figures.count(candidates.size(), "file")
                                + " that could be meant. Unpack it, and import one.");
            }
            if (named(entries, ".*\\.kml").size() > 1) {
                source.notes.add("Only doc.kml was read; the archive holds other KML files too.");
            }
            try (InputStream stream = zip.getInputStream(candidates.get(0))) {
                return plain(path, stream.readAllBytes(), source);
            }
        } catch (IOException e) {
            throw source.fault("", "This archive is damaged, cut short or has a password. Save it again without one.");
        }
    }

    /** An archive can lie about its sizes, so they are measured. */
    private static void requireSmall(ZipFile zip, List<ZipArchiveEntry> entries, Source source)
            throws IOException, InputException {
        long left = entries.size() > MAX_ENTRIES ? -1 : MAX_UNPACKED;
        byte[] buffer = new byte[1 << 16];
        for (int i = 0; i < entries.size() && left >= 0; i++) {
            try (InputStream stream = zip.getInputStream(entries.get(i))) {
                for (int read = 0; read >= 0 && left >= 0; read = stream.read(buffer)) {
                    left -= read;
                }
            }
        }
        if (left < 0) {
            throw source.fault(
                    "",
                    "This archive unpacks to more than " + (MAX_UNPACKED >> 20) + " MB or " + MAX_ENTRIES
                            + " files, which is the limit. Save only the positions.");
        }
    }

    private static List<ZipArchiveEntry> named(List<ZipArchiveEntry> entries, String pattern) {
        return entries.stream()
                .filter(entry -> entry.getName().matches("(?i)(?!__MACOSX/)(" + pattern + ")"))
                .toList();
    }

    private static InputException convert(String format, String command, Source source) {
        return source.fault(
                "",
                "This file is " + format + ", which cannot be read directly. Convert it, and import the result: "
                        + command);
    }

    private static String toXlsx(String file) {
        return "soffice --headless --convert-to xlsx " + quoted(file);
    }

    /** A file's name as one harmless word for a shell. */
    private static String quoted(String file) {
        String name = (file.startsWith("-") ? "./" + file : file).replaceAll("\\p{Cc}", "?");
        return name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }

    static boolean startsWith(byte[] bytes, String magic) {
        return bytes.length >= magic.length()
                && new String(bytes, 0, magic.length(), StandardCharsets.ISO_8859_1).equals(magic);
    }
}
