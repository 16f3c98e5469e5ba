package org.wsn.dsl.ui.core;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.InputException;
import org.wsn.pictures.Backdrop;
import org.wsn.pictures.tiles.TileLayer;
import org.wsn.pictures.tiles.TileSource;

/**
 * The user's choice of a background. It is kept with the workspace and never in a network, so no file causes a request.
 */
public final class Backgrounds {
    private static final String SOURCE = "tiles";
    private static final String CREDIT = "attribution";
    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.ID);
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    /** OpenStreetMap's tile policy frowns on many connections at once. */
    private static final Executor LOADER = Executors.newFixedThreadPool(2, task -> {
        Thread thread = new Thread(task, "Loading tiles");
        thread.setDaemon(true);
        return thread;
    });

    private static @Nullable Backdrop backdrop;

    private Backgrounds() {}

    /** As {@link TileSource#of} takes it; empty for none. */
    public static String source() {
        return STORE.getString(SOURCE);
    }

    public static String credit() {
        return STORE.getString(CREDIT);
    }

    public static Optional<TileSource> tiles() throws InputException {
        return source().isEmpty() ? Optional.empty() : Optional.of(TileSource.of(source(), credit()));
    }

    public static synchronized void choose(String source, String credit) {
        STORE.setValue(SOURCE, source);
        STORE.setValue(CREDIT, credit);
        backdrop = null;
        changed();
    }

    /** It may read a folder, so the UI thread should not call it. */
    public static synchronized Backdrop backdrop() {
        if (backdrop == null) {
            try {
                backdrop = tiles().<Backdrop>map(source -> new TileLayer(source, LOADER, Backgrounds::changed))
                        .orElse(Backdrop.NONE);
            } catch (InputException e) {
                Ui.later(() -> Editors.status("The map has no background. " + e.getMessage(), true));
                backdrop = Backdrop.NONE;
            }
        }
        return backdrop;
    }

    /** The listeners are called on the UI thread when there is another source, or another tile. */
    public static List<Runnable> listeners() {
        return LISTENERS;
    }

    private static void changed() {
        Ui.later(() -> LISTENERS.forEach(Runnable::run));
    }
}
