package org.wsn.dsl.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.transform.Elevation;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.wsn.Network;
import org.wsn.gis.raster.RasterFile;

/** The findings of a text, with its syntax. */
public final class Analysis extends Findings {
    private final Syntax syntax;
    private final boolean cutShort;
    private final Optional<Path> folder;
    private final Elevation elevation;

    Analysis(
            Syntax syntax,
            Optional<Network> root,
            Optional<Model> model,
            List<Diagnostic> diagnostics,
            boolean solvable,
            Optional<Path> folder,
            @Nullable Evaluation evaluation) {
        super(syntax.text(), root, model, diagnostics, tours(syntax), solvable);
        this.syntax = syntax;
        this.folder = folder;
        cutShort = evaluation != null && evaluation.isCutShort();
        elevation = evaluation == null ? Elevation.none() : evaluation.elevation();
    }

    /** A text of which nothing could be made. */
    Analysis(Syntax syntax, Optional<Path> folder, List<Diagnostic> diagnostics) {
        this(syntax, Optional.empty(), Optional.empty(), diagnostics, false, folder, null);
    }

    /** The folder of its file, if it has one. */
    public Optional<Path> folder() {
        return folder;
    }

    /** The raster that its text names. */
    public Optional<RasterFile> raster() {
        return elevation.file();
    }

    /** Whether it still holds for a text: that is the same, and so is the raster that it names. */
    public boolean holdsFor(String text) {
        return text().equals(text) && raster().filter(RasterFile::hasChanged).isEmpty();
    }

    private static Map<Span, String> tours(Syntax syntax) {
        Map<Span, String> tours = new HashMap<>();
        for (Item mission : syntax.all("mission")) {
            mission.all("tour")
                    .forEach(tour -> tours.put(
                            tour.span(),
                            mission.name().map(name -> Names.read(name.text())).orElse("")));
        }
        return tours;
    }

    public Syntax syntax() {
        return syntax;
    }

    /** Whether a slow check ran out of time or was cancelled. */
    public boolean isCutShort() {
        return cutShort;
    }
}
