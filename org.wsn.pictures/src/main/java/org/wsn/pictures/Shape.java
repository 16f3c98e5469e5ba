package org.wsn.pictures;

import java.util.List;
import java.util.stream.Stream;
import org.wsn.dsl.text.Paragraph;

/** One thing to draw, in pixels from the top left. Colours are 0xRRGGBB, or {@link #NONE}. */
public sealed interface Shape {
    /** No fill or no outline. */
    int NONE = -1;

    /** A straight line. */
    record Line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed)
            implements Shape {}

    /** A circle, with a text for the pointer to show or an empty one. */
    record Disc(double x, double y, double radius, int fill, int outline, double width, String tip) implements Shape {}

    /** A rectangle. */
    record Box(double x, double y, double width, double height, int fill, int outline) implements Shape {}

    /** A filled polygon less its holes, with the corners of each as x and y by turns. */
    record Area(List<Double> corners, List<List<Double>> holes, int fill, int outline, String tip, double opacity)
            implements Shape {
        /** One whose fill hides what is under it. */
        public Area(List<Double> corners, List<List<Double>> holes, int fill, int outline, String tip) {
            this(corners, holes, fill, outline, tip, 1);
        }

        /** One without holes. */
        public Area(List<Double> corners, int fill, int outline, String tip) {
            this(corners, List.of(), fill, outline, tip);
        }

        /** Its outline, and then those of its holes. */
        public List<List<Double>> rings() {
            return Stream.concat(Stream.of(corners), holes.stream())
                    .filter(ring -> !ring.isEmpty())
                    .toList();
        }
    }

    /** A bitmap, stretched over a rectangle. */
    record Image(double x, double y, double width, double height, Bitmap bitmap) implements Shape {}

    /** A filled triangle that is centred on a point and points in a direction, given in radians. */
    record Arrow(double x, double y, double angle, double size, int fill) implements Shape {
        /** The corners, as x and y by turns. */
        public double[] corners() {
            double[] corners = new double[6];
            for (int i = 0; i < 3; i++) {
                double direction = angle + (i == 0 ? 0 : i == 1 ? 2.4 : -2.4);
                corners[2 * i] = x + size * Math.cos(direction);
                corners[2 * i + 1] = y + size * Math.sin(direction);
            }
            return corners;
        }
    }

    /**
     * One line of text, centred on {@code y}.
     *
     * @param anchor the share of its width that lies left of {@code x}: 0, 0.5 or 1
     */
    record Label(double x, double y, String text, int colour, double anchor, boolean bold) implements Shape {
        /** The size of all text, in pixels. */
        public static final int SIZE = 11;

        /** Breaks a text into lines of at most so many pixels. */
        public static List<String> wrap(String text, double pixels) {
            return Paragraph.wrap(text, line -> width(line, false) <= pixels);
        }

        /** The width of a text in a wide sans-serif font, estimated so that layout needs no fonts. */
        public static double width(String text, boolean bold) {
            return text.chars()
                            .mapToDouble(character -> " .,:;il·()'".indexOf(character) >= 0
                                    ? 3.8
                                    : "mwMW%".indexOf(character) >= 0 || character > 0x2E7F ? 10.8 : 6.8)
                            .sum()
                    * (bold ? 1.13 : 1);
        }
    }
}
