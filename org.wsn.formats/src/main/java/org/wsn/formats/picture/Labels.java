package org.wsn.formats.picture;

import java.util.BitSet;
import java.util.Optional;
import org.wsn.formats.picture.Shape.Label;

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

    Optional<Label> place(double x, double y, double radius, String text, int colour, boolean bold) {
        double width = Label.width(text, bold);
        for (int attempt = 0; attempt < 24; attempt++) {
            double angle = Math.PI / 4 * (attempt % 2 == 0 ? attempt % 8 / 2 * 2 : attempt % 8);
            double distance = radius + 2 * CELL + (attempt < 8 ? 0 : attempt < 16 ? 4 : 9);
            double middleX = x + Math.cos(angle) * distance + Math.signum(Math.rint(Math.cos(angle) * 2)) * width / 2;
            double middleY = y - Math.sin(angle) * (distance + HEIGHT / 2);
            if (isFree(middleX - width / 2, middleY - HEIGHT / 2, width)) {
                reserve(middleX - width / 2, middleY - HEIGHT / 2, width, HEIGHT);
                return Optional.of(new Label(middleX, middleY, text, colour, 0.5, bold));
            }
        }
        return Optional.empty();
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
