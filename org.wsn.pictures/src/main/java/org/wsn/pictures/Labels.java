package org.wsn.pictures;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsn.pictures.Shape.Label;

/** Places labels beside points where they cover no mark and no other label, and leaves out those with no room. */
final class Labels {
    private static final int CELL = 3;
    private static final double HEIGHT = 12;

    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    Labels(int width, int height) {
        columns = width / CELL + 1;
        rows = height / CELL + 1;
    }

    void reserve(double left, double top, double width, double height) {
        int from = Math.max(0, (int) (left / CELL));
        int to = (int) Math.min(columns, (left + width) / CELL + 1);
        for (int row = Math.max(0, (int) (top / CELL));
                row < rows && row <= (top + height) / CELL && from < to;
                row++) {
            taken.set(row * columns + from, row * columns + to);
        }
    }

    /** Keeps labels off a line. */
    void reserve(Shape.Line line) {
        double length = Math.max(1e-9, Math.hypot(line.x2() - line.x1(), line.y2() - line.y1()));
        for (double along = 0; along < Math.min(length, 2000); along += CELL) {
            reserve(
                    line.x1() + (line.x2() - line.x1()) * along / length,
                    line.y1() + (line.y2() - line.y1()) * along / length,
                    0,
                    0);
        }
    }

    /** A label stays right by its mark, and only a bold one may step a little further. Of the free places, it takes the one with the least around it, where it is clearest whose label it is. */
    Optional<Label> place(double x, double y, double radius, String text, int colour, boolean bold) {
        double width = Label.width(text, bold);
        for (double distance : bold ? new double[] {radius + 4, radius + 8} : new double[] {radius + 4}) {
            Optional<Label> best = IntStream.range(0, 8)
                    .mapToDouble(eighth -> Math.PI / 4 * eighth)
                    .mapToObj(angle -> new Label(
                            x + Math.cos(angle) * distance + Math.signum(Math.rint(Math.cos(angle) * 2)) * width / 2,
                            y - Math.sin(angle) * (distance + HEIGHT / 2 - 2),
                            text,
                            colour,
                            0.5,
                            bold))
                    .filter(label -> isFree(label.x() - width / 2, label.y() - HEIGHT / 2, width))
                    .min(Comparator.comparingInt(label -> crowding(label, width, x, y, radius + 4)));
            if (best.isPresent()) {
                reserve(best.get().x() - width / 2, best.get().y() - HEIGHT / 2, width, HEIGHT);
                return best;
            }
        }
        return Optional.empty();
    }

    /** The taken cells near a label, apart from those of its own mark. */
    private int crowding(Label label, double width, double x, double y, double own) {
        int count = 0;
        for (int row = (int) Math.max(0, (label.y() - 18) / CELL);
                row < Math.min(rows, (label.y() + 18) / CELL);
                row++) {
            for (int column = (int) Math.max(0, (label.x() - width / 2 - 12) / CELL);
                    column < Math.min(columns, (label.x() + width / 2 + 12) / CELL);
                    column++) {
                count += taken.get(row * columns + column)
                                && Math.max(Math.abs(column * CELL - x), Math.abs(row * CELL - y)) > own
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    private boolean isFree(double left, double top, double width) {
        if (left < 0 || top < 0 || (left + width) / CELL + 1 >= columns || (top + HEIGHT) / CELL + 1 >= rows) {
            return false;
        }
        for (int row = (int) (top / CELL); row <= (top + HEIGHT) / CELL; row++) {
            int next = taken.nextSetBit(row * columns + (int) (left / CELL));
            if (next >= 0 && next <= row * columns + (left + width) / CELL) {
                return false;
            }
        }
        return true;
    }
}
