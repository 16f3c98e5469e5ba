package org.wsn.pictures.tiles;

import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.wsn.dsl.geo.Projection;
import org.wsn.pictures.Backdrop;
import org.wsn.pictures.Bitmap;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Viewport;

/** The tiles of the views that are drawn, with a coarser one in the place of each that is missing. Thread-safe. */
public final class TileLayer implements Backdrop {
    /** Two screens full, at a quarter of a megabyte each. */
    private static final int REMEMBERED = 200;

    private static final int COARSEST = 5;
    private static final Duration RETRY = Duration.ofSeconds(30);

    private final TileSource source;
    private final Executor loader;
    private final Runnable loaded;

    /** Nothing for a tile that the source has not got. */
    private final Map<Tile, Optional<Bitmap>> known = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(REMEMBERED)
            .<Tile, Optional<Bitmap>>build()
            .asMap();

    private final Set<Tile> waiting = new HashSet<>();
    private final Map<Tile, Instant> failed = new HashMap<>();
    private Set<Tile> wanted = new HashSet<>();
    private boolean bare;

    /** Loads through an executor, and calls back from there after each tile. */
    public TileLayer(TileSource source, Executor loader, Runnable loaded) {
        this.source = source;
        this.loader = loader;
        this.loaded = loaded;
    }

    /** One that has loaded its tiles when it has drawn. */
    public static TileLayer waiting(TileSource source) {
        return new TileLayer(source, Runnable::run, () -> {});
    }

    @Override
    public synchronized List<Shape.Image> draw(Viewport view, Projection plane) {
        wanted = new HashSet<>();
        failed.values().removeIf(time -> time.plus(RETRY).isBefore(Instant.now()));
        Map<Tile, Bitmap> found = new LinkedHashMap<>();
        for (Tile needed : Tile.covering(view, plane, source.lowest, source.highest)) {
            // A coarser tile is asked for only where the source has no finer one, and otherwise used if it is at hand.
            boolean ask = true;
            for (Tile tile = needed;
                    tile.zoom() >= Math.max(source.lowest, needed.zoom() - COARSEST);
                    tile = tile.parent()) {
                if (ask) {
                    request(tile);
                }
                Optional<Bitmap> bitmap = known.getOrDefault(tile, Optional.empty());
                if (bitmap.isPresent()) {
                    found.put(tile, bitmap.get());
                    break;
                }
                ask &= known.containsKey(tile);
            }
        }
        bare = found.isEmpty() && waiting.isEmpty();
        return found.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().zoom()))
                .map(entry -> entry.getKey().on(view, plane, entry.getValue()))
                .toList();
    }

    private void request(Tile tile) {
        wanted.add(tile);
        if (!known.containsKey(tile) && !failed.containsKey(tile) && waiting.add(tile)) {
            loader.execute(() -> load(tile));
        }
    }

    private void load(Tile tile) {
        synchronized (this) {
            // It may have been panned out of view while it waited.
            if (!wanted.contains(tile)) {
                waiting.remove(tile);
                return;
            }
        }
        try {
            remember(tile, source.load(tile));
        } catch (IOException failure) {
            synchronized (this) {
                failed.put(tile, Instant.now());
                waiting.remove(tile);
            }
        }
        loaded.run();
    }

    private synchronized void remember(Tile tile, Optional<Bitmap> bitmap) {
        known.put(tile, bitmap);
        waiting.remove(tile);
    }

    /** What has gone wrong with the last view. */
    public synchronized Optional<String> fault() {
        return failed.keySet().stream().anyMatch(wanted::contains)
                ? Optional.of("Some tiles could not be loaded.")
                : Optional.of("The background has no tiles for this view.").filter(any -> bare);
    }

    @Override
    public String credit() {
        return (source.credit + fault().map(fault -> " " + fault).orElse("")).strip();
    }
}
