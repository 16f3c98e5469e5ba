package org.wsn.pictures.tiles;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.pictures.Bitmap;

/** Where tiles come from: a template of addresses, or a folder. Thread-safe. */
public final class TileSource {
    /** The word for OpenStreetMap's standard tiles. */
    public static final String OPEN_STREET_MAP = "osm";

    private static final String OSM_TEMPLATE = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    private static final int DEEPEST_ON_THE_WEB = 19;
    private static final int LARGEST = 1024;

    final int lowest;
    final int highest;
    final String credit;
    private final String template;
    private final Store store;

    /** Gives the file at an address; nothing if there is none. */
    interface Store {
        Optional<byte[]> read(String address) throws IOException;
    }

    private TileSource(String template, Store store, IntSummaryStatistics zooms, String credit) {
        this.template = template;
        this.store = store;
        lowest = zooms.getMin();
        highest = zooms.getMax();
        this.credit = credit;
    }

    /**
     * Takes {@link #OPEN_STREET_MAP}, a template with {z}, {x} and {y}, or a folder. It makes no request.
     *
     * @param credit the attribution; empty for OpenStreetMap's own or the server's name
     */
    public static TileSource of(String given, String credit) throws InputException {
        String template = given.strip().equalsIgnoreCase(OPEN_STREET_MAP)
                ? OSM_TEMPLATE
                : given.strip().replace("%7B", "{").replace("%7D", "}").replace("{s}", "a");
        try {
            if (!template.matches("(?is)https?://.*")) {
                return inFolder(template, credit);
            }
            requirePlaceholders(template);
            String host =
                    URI.create(template.replaceAll("\\{-?[xyz]}", "0")).toURL().getHost();
            return new TileSource(
                    template,
                    new TileServer(TileServer.usualCache()),
                    IntStream.of(0, DEEPEST_ON_THE_WEB).summaryStatistics(),
                    host.matches("(?i).*\\bopenstreetmap\\.\\w+")
                            ? ("© OpenStreetMap contributors " + credit).strip()
                            : credit.isEmpty() ? "Tiles: " + host : credit);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    Names.show(given)
                            + " is no address or folder that can be read. Write it like https://example.org/{z}/{x}/{y}.png, or name a folder from gdal2tiles.");
        }
    }

    private static void requirePlaceholders(String template) throws InputException {
        if (!(template.contains("{z}") && template.contains("{x}") && template.matches("(?s).*\\{-?y}.*"))) {
            throw new InputException(
                    "A template of tiles needs {z}, {x} and {y}, as in https://example.org/{z}/{x}/{y}.png.");
        }
    }

    /** Unless it is told --xyz, gdal2tiles counts its rows from the south and leaves a file that says so. */
    private static TileSource inFolder(String given, String credit) throws IOException, InputException {
        int cut = given.contains("{z}") ? given.indexOf("{z}") : given.length();
        String start = given.substring(0, cut);
        Path folder = (start.startsWith("file:")
                        ? Path.of(URI.create(start.replace(" ", "%20"))
                                .getSchemeSpecificPart()
                                .replaceFirst("^//(localhost)?(/(?=\\w:))?", ""))
                        : Path.of(start))
                .toAbsolutePath();
        List<Path> levels;
        try (Stream<Path> all = Files.list(folder)) {
            levels = all.filter(level ->
                            String.valueOf(level.getFileName()).matches("[12]?\\d") && Files.isDirectory(level))
                    .toList();
        }
        if (levels.isEmpty()) {
            throw new InputException(
                    folder + " has no folders of tiles, such as 17 and 18. Name the one that gdal2tiles has filled.");
        }
        String rest = cut < given.length() ? given.substring(cut) : "{z}/{x}/{y}." + extension(levels.get(0));
        requirePlaceholders(rest);
        return new TileSource(
                Files.exists(folder.resolve("tilemapresource.xml")) ? rest.replace("{y}", "{-y}") : rest,
                name -> {
                    Path file = folder.resolve(name);
                    return Files.isRegularFile(file) && Files.size(file) <= TileServer.MOST_BYTES
                            ? Optional.of(Files.readAllBytes(file))
                            : Optional.empty();
                },
                levels.stream()
                        .mapToInt(level -> Integer.parseInt(String.valueOf(level.getFileName())))
                        .summaryStatistics(),
                credit);
    }

    private static String extension(Path level) throws IOException {
        try (Stream<Path> files = Files.walk(level, 2)) {
            return files.map(Path::toString)
                    .filter(name -> name.matches("(?i).*\\.(png|jpe?g)"))
                    .map(name -> name.substring(name.lastIndexOf('.') + 1))
                    .findFirst()
                    .orElse("png");
        }
    }

    /** Nothing if there is no such tile, or it is no picture. It may take seconds. */
    Optional<Bitmap> load(Tile tile) throws IOException {
        return store.read(template.replace("{z}", Integer.toString(tile.zoom()))
                        .replace("{x}", Integer.toString(tile.x()))
                        .replace("{y}", Integer.toString(tile.y()))
                        .replace("{-y}", Integer.toString((1 << tile.zoom()) - 1 - tile.y())))
                .flatMap(file -> Bitmap.read(file, LARGEST));
    }
}
