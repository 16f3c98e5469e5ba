package org.wsn.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.pictures.Theme;
import org.wsn.planning.report.TourText;
import org.wsn.solver.model.Sensor;

/** The annotations in the text: Solve and the result above each mission, and its part in the tour beside each node. */
public final class InlineResults extends AbstractCodeMiningProvider {
    /** In a larger network only stops and the first to die are annotated, which keeps typing quick. */
    private static final int MOST_NODES = 150;

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        CompletableFuture<List<? extends ICodeMining>> result = new CompletableFuture<>();
        IDocument document = viewer.getDocument();
        if (document == null) {
            return CompletableFuture.completedFuture(List.of());
        }
        LiveDocument live = LiveDocument.of(document);
        Ui.later(() -> live.whenCurrent(analysis -> {
            try {
                result.complete(annotate(live, analysis));
            } catch (BadLocationException e) {
                result.completeExceptionally(e);
            }
        }));
        return result;
    }

    private List<ICodeMining> annotate(LiveDocument live, Analysis analysis) throws BadLocationException {
        List<ICodeMining> annotations = new ArrayList<>();
        IDocument document = live.document();
        for (Item item : analysis.syntax().all("mission")) {
            String name = item.name().map(token -> Names.read(token.text())).orElse("");
            int line = document.getLineOfOffset(item.span().start());
            boolean running = live.activity()
                    .filter(activity -> activity.running() && activity.mission().equals(name))
                    .isPresent();
            annotations.add(new Header(
                    line,
                    document,
                    running ? "■ Stop" : "▶ Solve",
                    false,
                    running ? click -> SolveJob.cancelAll() : click -> SolveJob.start(live, Optional.of(name))));
            Optional<Itinerary> tour =
                    analysis.sketch().flatMap(model -> model.mission(name)).flatMap(MissionModel::written);
            if (tour.isPresent() && !running) {
                annotations.add(new Header(line, document, TourText.summary(tour.get()), isDoubtful(tour.get()), null));
            }
        }
        Optional<Itinerary> shown = analysis.sketch()
                .flatMap(model -> Focus.mission(model, live.mission()))
                .flatMap(MissionModel::written);
        if (shown.isPresent()) {
            Map<String, Item> nodes = new HashMap<>();
            analysis.syntax()
                    .all("node")
                    .forEach(node -> node.name().ifPresent(name -> nodes.putIfAbsent(Names.read(name.text()), node)));
            List<Sensor> sensors = shown.get().problem().network().sensors();
            Set<Integer> notable = new HashSet<>(shown.get().tour().places());
            shown.get().audit().firstToDie().stream().limit(MOST_NODES).forEach(notable::add);
            for (int j = 0; j < sensors.size(); j++) {
                Item node = nodes.get(sensors.get(j).name());
                if (node != null && (sensors.size() <= MOST_NODES || notable.contains(j))) {
                    annotations.add(new Beside(
                            document.getLineOfOffset(node.span().end()),
                            document,
                            Hovers.use(shown.get(), j),
                            isDoubtful(shown.get())));
                }
            }
        }
        return annotations;
    }

    private static boolean isDoubtful(Itinerary tour) {
        return tour.stale() || !tour.audit().valid();
    }

    /** Draws a label; a stale one is struck through. */
    private static Point paint(GC gc, String label, boolean stale, int colour, int x, int y) {
        gc.setForeground(Ui.colour(colour));
        gc.drawString(label, x, y, true);
        Point size = gc.stringExtent(label);
        if (stale) {
            gc.drawLine(
                    x + gc.stringExtent(label.substring(0, label.indexOf('·') + 1)).x + 4,
                    y + size.y / 2,
                    x + size.x,
                    y + size.y / 2);
        }
        return size;
    }

    /** Above a mission. */
    private final class Header extends LineHeaderCodeMining {
        private final boolean stale;

        Header(int line, IDocument document, String label, boolean stale, @Nullable Consumer<MouseEvent> action)
                throws BadLocationException {
            super(line, document, InlineResults.this, action);
            this.stale = stale;
            setLabel(label);
        }

        @Override
        public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
            Theme theme = Ui.themeOn(text);
            return paint(
                    gc,
                    getLabel(),
                    stale,
                    getAction() != null ? theme.accent() : stale ? theme.alarm() : theme.muted(),
                    x,
                    y);
        }
    }

    /** At the end of a node's line. */
    private final class Beside extends LineEndCodeMining {
        private final boolean stale;

        Beside(int line, IDocument document, String label, boolean stale) throws BadLocationException {
            super(document, line, InlineResults.this);
            this.stale = stale;
            setLabel("  " + (stale ? "stale · " : "") + label);
        }

        @Override
        public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
            return paint(gc, getLabel(), stale, Ui.themeOn(text).muted(), x, y);
        }
    }
}
