package org.wsn.pictures.tiles;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wsn.dsl.text.InputException;
import org.wsn.pictures.Bitmap;
import org.wsn.planning.files.AtomicFile;

/**
 * Fetches tiles as OpenStreetMap's tile policy asks: it says who it is, keeps each tile on disk for a week. Older ones are
 * deleted as soon as the server answers, and stand in while it does not. Thread-safe.
 */
final class TileServer implements TileSource.Store {
    static final int MOST_BYTES = 4 << 20;

    private static final String AGENT = "WSN-Workbench/0.3 (a planner for mobile sinks in sensor networks)";
    private static final Duration FRESH = Duration.ofDays(7);
    private static final int PATIENCE_MILLIS = 8000;

    /** A server that has failed is left alone for so long. */
    private static final Duration REST = Duration.ofSeconds(30);

    private final Path cache;
    private final AtomicBoolean evicted = new AtomicBoolean();
    private volatile Instant restsUntil = Instant.MIN;

    TileServer(Path cache) {
        this.cache = cache;
    }

    /** Deletes the tiles that have not been fetched or confirmed for a week, once the server has shown that it answers. */
    private void evict(Path spared) throws IOException {
        if (!evicted.getAndSet(true)) {
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(cache, "????????-????-????-????-????????????")) {
                for (Path file : files) {
                    if (!file.equals(spared)
                            && Files.getLastModifiedTime(file)
                                    .toInstant()
                                    .plus(FRESH)
                                    .isBefore(Instant.now())) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }

    static Path usualCache() {
        return Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("wsn")
                .resolve("tiles");
    }

    @Override
    public Optional<byte[]> read(String address) throws IOException {
        // An address may hold a key, which a file's name should not show.
        Path file = cache.resolve(
                UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
        Optional<Instant> kept = Files.isRegularFile(file)
                ? Optional.of(Files.getLastModifiedTime(file).toInstant())
                : Optional.empty();
        if (kept.filter(time -> time.plus(FRESH).isAfter(Instant.now())).isPresent()) {
            return Optional.of(Files.readAllBytes(file));
        }
        try {
            return fetch(address, file, kept);
        } catch (IOException failure) {
            if (kept.isEmpty()) {
                throw failure;
            }
            return Optional.of(Files.readAllBytes(file));
        }
    }

    private Optional<byte[]> fetch(String address, Path file, Optional<Instant> kept) throws IOException {
        if (Instant.now().isBefore(restsUntil)) {
            throw new IOException("The server has just failed.");
        }
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection();
        connection.setRequestProperty("User-Agent", AGENT);
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        kept.ifPresent(time -> connection.setIfModifiedSince(time.toEpochMilli()));
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_NO_CONTENT) {
                return Optional.empty();
            }
            try (InputStream stream = status == HttpURLConnection.HTTP_NOT_MODIFIED
                    ? Files.newInputStream(file)
                    : connection.getInputStream()) {
                return Optional.of(stream.readNBytes(MOST_BYTES))
                        .filter(bytes -> Bitmap.read(bytes, 4096).isPresent())
                        .map(bytes -> keep(bytes, file));
            }
        } catch (IOException failure) {
            restsUntil = Instant.now().plus(REST);
            throw failure;
        }
    }

    /** A cache that cannot be written costs only time. */
    private byte[] keep(byte[] bytes, Path file) {
        try {
            Files.createDirectories(cache);
            AtomicFile.write(file, bytes);
            evict(file);
            return bytes;
        } catch (IOException | InputException unwritable) {
            return bytes;
        }
    }
}
