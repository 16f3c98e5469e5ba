package org.wsn.dsl.ui.core;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Pointer;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.planning.service.PlanChanges;

/**
 * An open network: its latest analysis, what the user points at, and the solve that is running on it. Editors and
 * views listen to it and to nothing else. Listeners are called on the UI thread.
 */
public final class LiveDocument {
    private static final int PAUSE_MILLIS = 120;

    /** How often the raster of a network is looked at, which another program may replace. */
    private static final int WATCH_MILLIS = 1000;

    /** The document holds its live document through a listener, so both go when the last editor closes. */
    private static final Map<IDocument, WeakReference<LiveDocument>> OPEN = new WeakHashMap<>();

    private final IDocument document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Analysis>> waiting = new ArrayList<>();
    private final AtomicInteger version = new AtomicInteger();
    private final Job job = Job.createSystem("Checking a network", (ICoreRunnable) monitor -> check());
    private final Job watch = Job.createSystem("Watching a raster", (ICoreRunnable) monitor -> watchRaster());
    private volatile @Nullable Analysis latest;
    private int checkedVersion = -1;
    private int caret = -1;
    private boolean caretMoved;
    private String mission = "";
    private String second = "";
    private Optional<Activity> activity = Optional.empty();
    private int sortie;
    /** What the last solve changed, by mission. The next edit makes it void. */
    private volatile Map<String, PlanChanges> changes = Map.of();

    /**
     * What a solve has to say about a mission.
     *
     * @param running whether it is still at work
     * @param tour its best tour while it runs
     */
    public record Activity(String mission, boolean running, String message, Optional<Itinerary> tour) {}

    private LiveDocument(IDocument document) {
        this.document = document;
        job.setPriority(Job.SHORT);
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                version.incrementAndGet();
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                version.incrementAndGet();
                activity = activity.filter(Activity::running);
                changes = Map.of();
                job.schedule(PAUSE_MILLIS);
            }
        });
    }

    public static synchronized LiveDocument of(IDocument document) {
        LiveDocument live = OPEN.containsKey(document) ? OPEN.get(document).get() : null;
        if (live == null) {
            live = new LiveDocument(document);
            OPEN.put(document, new WeakReference<>(live));
            live.job.schedule();
        }
        return live;
    }

    public IDocument document() {
        return document;
    }

    /** The analysis of the text as it is now. It may take a while, so the UI thread must not call it. */
    public Analysis analyse() {
        String text = document.get();
        Analysis known = latest;
        return known != null && known.holdsFor(text) ? known : Wsn.analyse(text, folder(), Evaluation.PATIENCE);
    }

    /** The folder of its file, if it has one. */
    public Optional<Path> folder() {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(ITextFileBuffer::getFileStore)
                .map(store -> store.toURI())
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> Path.of(uri).getParent());
    }

    private void watchRaster() {
        Analysis known = latest;
        if (known != null
                && folder().isPresent()
                && !known.syntax().all("elevation").isEmpty()) {
            if (known.holdsFor(known.text())) {
                watch.schedule(WATCH_MILLIS);
            } else {
                job.schedule();
            }
        }
    }

    private void check() {
        int checked = version.get();
        String text = document.get();
        BooleanSupplier outdated = () -> checked != version.get();
        Consumer<List<Diagnostic>> mark = found -> {
            if (!outdated.getAsBoolean()) {
                Markers.show(document, text, found);
            }
        };
        latest().filter(known -> known.holdsFor(text))
                .or(() -> Wsn.analyseInSteps(text, folder(), mark, outdated))
                .ifPresent(analysis -> {
                    mark.accept(analysis.diagnostics());
                    publish(analysis, checked);
                });
    }

    private void publish(Analysis analysis, int checked) {
        Ui.later(() -> {
            latest = analysis;
            checkedVersion = checked;
            watch.schedule(WATCH_MILLIS);
            notifyListeners();
            while (current().isPresent() && !waiting.isEmpty()) {
                waiting.remove(0).accept(analysis);
            }
        });
    }

    /** The last analysis, which may be of an earlier text. */
    public Optional<Analysis> latest() {
        return Optional.ofNullable(latest);
    }

    /** The last analysis if it is of the text as it is now. */
    public Optional<Analysis> current() {
        return latest().filter(analysis -> checkedVersion == version.get());
    }

    /** Runs an action on the UI thread as soon as the analysis has caught up with the text. */
    public void whenCurrent(Consumer<Analysis> action) {
        current().ifPresentOrElse(action, () -> waiting.add(action));
    }

    /** The offset that the user points at; -1 for none. */
    public int caret() {
        return caret;
    }

    public void point(int offset) {
        if (offset != caret) {
            caret = offset;
            caretMoved = true;
            notifyListeners();
        }
    }

    /** Turns the views to a mission. */
    public void choose(String name) {
        sortie = 0;
        mission = name;
        listeners.forEach(Runnable::run);
    }

    /** The mission that was last chosen, solved or entered by the caret. */
    public String mission() {
        return mission;
    }

    /** The mission whose tour the map shows faintly as well; empty for none. */
    public String second() {
        return second;
    }

    public void compare(String name) {
        second = name;
        listeners.forEach(Runnable::run);
    }

    /** The sortie that the views bring out, counted from 1; 0 for none. */
    public int sortie() {
        return sortie;
    }

    public void bringOut(int number) {
        sortie = number;
        listeners.forEach(Runnable::run);
    }

    public Optional<PlanChanges> changes(String name) {
        return Optional.ofNullable(changes.get(name));
    }

    public void changed(Map<String, PlanChanges> byMission) {
        changes = Map.copyOf(byMission);
        listeners.forEach(Runnable::run);
    }

    public Optional<Activity> activity() {
        return activity;
    }

    public void report(Activity news) {
        // The views turn to a mission when its solve starts or ends; in between, the user may look at another.
        if (activity.filter(old -> old.mission.equals(news.mission) && old.running == news.running)
                .isEmpty()) {
            mission = news.mission;
        }
        activity = Optional.of(news);
        listeners.forEach(Runnable::run);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void notifyListeners() {
        if (caretMoved && current().isPresent()) {
            caretMoved = false;
            Pointer.missionAt(current().get().syntax(), caret).ifPresent(name -> mission = name);
        }
        listeners.forEach(Runnable::run);
    }
}
