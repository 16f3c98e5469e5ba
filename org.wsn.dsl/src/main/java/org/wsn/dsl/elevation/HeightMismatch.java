package org.wsn.dsl.elevation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/** Says how surveyed heights differ from a raster's: by a factor, as feet do from metres, or by an offset, as a GPS receiver's do. */
public final class HeightMismatch {
    /** A height that is more metres off the ground than this is suspect. */
    public static final double FAR_OFF = 10;

    private static final double FEET_PER_METRE = 3.28;

    private HeightMismatch() {}

    /** A sentence about places that are all far off the ground. */
    public static String describe(List<Point> places, Ground ground) {
        DoubleSummaryStatistics ratios = places.stream()
                .mapToDouble(at -> at.z() / ground.height(at.x(), at.y()))
                .summaryStatistics();
        DoubleSummaryStatistics offsets = places.stream()
                .mapToDouble(at -> at.z() - ground.height(at.x(), at.y()))
                .summaryStatistics();
        String subject = "The heights of " + Figures.count(places.size(), "place");
        for (double factor : List.of(FEET_PER_METRE, 1 / FEET_PER_METRE)) {
            if (ratios.getMin() > 0.95 * factor && ratios.getMax() < 1.05 * factor) {
                return subject + " are " + Figures.number(ratios.getAverage(), 3) + " times the raster's, as if "
                        + (factor > 1 ? "they were" : "the raster's were") + " feet.";
            }
        }
        return offsets.getMax() - offsets.getMin() < Math.abs(offsets.getAverage())
                ? subject + " are about " + Figures.number(Math.abs(offsets.getAverage()), 3) + " m "
                        + (offsets.getAverage() > 0 ? "above" : "below")
                        + " the raster's, as if they counted from another zero."
                : subject + " are up to " + Figures.number(Math.max(offsets.getMax(), -offsets.getMin()), 3)
                        + " m off the raster's.";
    }
}
