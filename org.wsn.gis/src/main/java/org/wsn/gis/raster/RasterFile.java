package org.wsn.gis.raster;

import static java.util.stream.Collectors.joining;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsn.gis.GdalCommand;
import org.wsn.gis.GisException;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.LatLon;

/**
 * A raster on disk as it was at one moment. What has been read of the last few is kept, since an editor asks after every key.
 *
 * @param name that of a file in the folder, or with a * for any letters that of several tiles
 * @param unit the metres in one unit of its heights, if the user gives those
 * @param code the EPSG code of its system, if the user gives that
 * @param stamp differs once a file has changed, come or gone
 */
public record RasterFile(Path folder, String name, OptionalDouble unit, OptionalInt code, String stamp) {
    /** The most cells that are read: three SRTM tiles, in 160 MB. */
    public static final long MAX_CELLS = 40_000_000;

    private static final int MAX_TILES = 2000;

    /** An outline may move by so many cells without a new reading. */
    private static final int SPARE = 128;

    private static final Cache<RasterFile, Heights> RECENT =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(3).build();

    /** The raster as it is now. */
    public static RasterFile at(Path folder, String name, OptionalDouble unit, OptionalInt code) {
        String stamp = files(folder, name).stream()
                .map(file -> stampOf(file) + " " + stampOf(AsciiGrid.prjOf(file)))
                .collect(joining(" "));
        return new RasterFile(folder, name, unit, code, stamp);
    }

    private static List<Path> files(Path folder, String name) {
        if (!name.contains("*")) {
            return Stream.of(folder.resolve(name)).filter(Files::isRegularFile).toList();
        }
        Pattern names = Pattern.compile(
                Stream.of(name.split("\\*+", 4)).map(Pattern::quote).collect(joining(".*")));
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> members = Files.newDirectoryStream(
                folder,
                file -> names.matcher(String.valueOf(file.getFileName())).matches())) {
            members.forEach(found::add);
        } catch (IOException missing) {
            return List.of();
        }
        return found.stream().filter(Files::isRegularFile).sorted().toList();
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.size() + "," + facts.lastModifiedTime() + "," + facts.fileKey();
        } catch (IOException missing) {
            return "none";
        }
    }

    public boolean hasChanged() {
        return !equals(at(folder, name, unit, code));
    }

    /** The heights within an outline, and some way around it. */
    public Heights heights(List<LatLon> outline) throws GisException {
        synchronized (RECENT) {
            Heights known = RECENT.getIfPresent(this);
            if (known == null || !known.window.holds(known.georeference.under(outline, 1))) {
                RECENT.asMap().keySet().removeIf(other -> other.folder.equals(folder) && other.name.equals(name));
                known = read(outline);
                RECENT.put(this, known);
            }
            return known;
        }
    }

    private Heights read(List<LatLon> outline) throws GisException {
        List<Path> files = files(folder, name);
        if (files.isEmpty() || files.size() > MAX_TILES) {
            throw new GisException(
                    files.isEmpty()
                            ? "There is no such file as " + name + " in "
                                    + folder.toAbsolutePath().normalize() + ". Put it there, or correct the name."
                            : "It has " + files.size() + " tiles, but the limit is " + MAX_TILES
                                    + ". Keep only those of this area.");
        }
        try {
            Optional<Crs> system = code.isPresent() ? Optional.of(Crs.of(code.getAsInt())) : Optional.empty();
            List<Tile> tiles = new ArrayList<>();
            for (Path file : files) {
                tiles.add(new Tile(Raster.open(file, system), unit));
            }
            Mosaic mosaic = new Mosaic(tiles);
            Window window = mosaic.georeference.under(outline, SPARE);
            if (window.cells() > MAX_CELLS) {
                throw new GisException("The area covers " + window.cells() / 1_000_000
                        + " million of its cells, but the limit is " + MAX_CELLS / 1_000_000
                        + " million. Make them larger with " + GdalCommand.COARSER + ".");
            }
            return new Heights(
                    mosaic.georeference,
                    window,
                    mosaic.read(window),
                    tiles.get(0).raster.scaling().unit());
        } catch (EOFException e) {
            throw new GisException("It is damaged or cut short. Download or export it again.");
        } catch (IOException e) {
            throw new GisException("It cannot be read: " + e.getMessage() + ". Check its permissions.");
        }
    }
}
