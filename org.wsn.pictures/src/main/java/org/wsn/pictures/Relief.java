package org.wsn.pictures;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Field;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Point;

/**
 * The ground as a shade over any paper: lit from the north-west, and browner the higher it is.
 *
 * @param area what the bitmap covers
 */
public record Relief(Field area, Bitmap shade, double lowest, double highest) {
    private static final int PIXELS = 220;
    static final int LOW = 0x7FB069;
    static final int HIGH = 0xB5834F;

    /** Nothing for level ground, or for ground that is nowhere known. */
    static Optional<Relief> of(Ground ground, Field around) {
        double step = 1.12 * Math.max(around.width(), around.height()) / PIXELS;
        if (ground.isLevel() || step == 0) {
            return Optional.empty();
        }
        int width = (int) (around.width() / step) + PIXELS / 8;
        int height = (int) (around.height() / step) + PIXELS / 8;
        double west = around.west() + (around.width() - width * step) / 2;
        double north = around.north() - (around.height() - height * step) / 2;
        double[] heights = IntStream.range(0, width * height)
                .mapToDouble(i ->
                        ground.height(west + (i % width + 0.5) * step, north - (Math.floorDiv(i, width) + 0.5) * step))
                .toArray();
        DoubleSummaryStatistics known =
                DoubleStream.of(heights).filter(Double::isFinite).summaryStatistics();
        double range = known.getMax() - known.getMin();
        if (!(range > 0)) {
            return Optional.empty();
        }
        int[] pixels = new int[heights.length];
        for (int i = 0; i < pixels.length; i++) {
            // The rise along the light, against that of an even slope across the whole map.
            int before = i % width > 0 && i >= width ? i - width - 1 : i;
            int after = i % width < width - 1 && i + width < pixels.length ? i + width + 1 : i;
            double light = Math.tanh((heights[after] - heights[before]) / range * PIXELS / 16);
            int tint = Theme.mix(LOW, HIGH, (heights[i] - known.getMin()) / range);
            int lit = Double.isNaN(light) ? tint : Theme.mix(tint, light > 0 ? 0xFFFFFF : 0, 0.7 * Math.abs(light));
            pixels[i] = Double.isNaN(heights[i]) ? 0 : 0x70000000 | lit;
        }
        return Optional.of(new Relief(
                new Field(west, north - height * step, west + width * step, north),
                new Bitmap(width, pixels),
                known.getMin(),
                known.getMax()));
    }

    Shape draw(Viewport view) {
        Point corner = new Point(area.west(), area.north());
        return new Shape.Image(
                view.x(corner), view.y(corner), area.width() * view.scale(), area.height() * view.scale(), shade);
    }
}
