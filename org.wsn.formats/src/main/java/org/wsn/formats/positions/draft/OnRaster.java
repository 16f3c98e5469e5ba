package org.wsn.formats.positions.draft;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wsn.dsl.elevation.HeightMismatch;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** Gives the marks of a survey their heights on a raster. A mark that is left without one stands on the ground. */
public final class OnRaster {
    /** Heights under this many metres, on ground that is twice as high, can only count from the ground. */
    private static final double TALLEST_MAST = 50;

    private OnRaster() {}

    /** Takes marks in local metres. */
    public static List<Mark> heights(List<Mark> marks, Ground ground, Source source) throws InputException {
        ToDoubleFunction<Mark> under = mark -> ground.height(mark.east(), mark.north());
        Optional<Mark> off = marks.stream()
                .filter(mark -> Double.isNaN(under.applyAsDouble(mark)))
                .findFirst();
        if (off.isPresent()) {
            throw source.fault(
                    off.get().place(),
                    "The raster has no height at this position. Use one that covers the whole survey, or remove the entry.");
        }
        List<Mark> measured =
                marks.stream().filter(mark -> mark.height().isPresent()).toList();
        boolean relative = !measured.isEmpty()
                && measured.stream()
                        .allMatch(mark -> Math.abs(mark.position().z()) < TALLEST_MAST
                                && under.applyAsDouble(mark) > 2 * TALLEST_MAST);
        List<Mark> read = marks.stream()
                .map(mark -> relative && mark.mount().isEmpty() ? mark.mounted() : mark)
                .toList();
        if (read.stream().anyMatch(mark -> mark.mount().orElse(0) != 0)) {
            source.notes.add("Heights above the ground were added to the raster's"
                    + (relative ? "; the file's are too low to be anything else." : "."));
        }
        List<Point> afloat = read.stream()
                .filter(mark -> mark.mount().isEmpty()
                        && mark.height().isPresent()
                        && Math.abs(mark.position().z() - under.applyAsDouble(mark)) > HeightMismatch.FAR_OFF)
                .map(Mark::position)
                .toList();
        if (!afloat.isEmpty()) {
            source.warnings.add(
                    HeightMismatch.describe(afloat, ground) + " --heights raster takes all heights from the raster.");
        }
        return read.stream()
                .map(mark -> mark.mount().isEmpty()
                        ? mark
                        : mark.withHeight(mark.mount().stream()
                                .filter(mount -> mount != 0)
                                .map(mount -> Math.rint((under.applyAsDouble(mark) + mount) * 100) / 100)
                                .findFirst()))
                .toList();
    }

    /** A position that has a z only if the mark has a height. */
    public static org.wsn.dsl.wsn.Position position(Mark mark) {
        org.wsn.dsl.wsn.Position position = Values.position(mark.position());
        mark.height().ifPresent(position::setZ);
        return position;
    }
}
