package org.wsn.formats.positions.readers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads the coordinates of a TSPLIB file. */
final class TsplibReader {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?im)^[ \\t]*(EDGE_WEIGHT_TYPE[ \\t]*:|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|TOUR_SECTION)");
    private static final Set<String> SECTIONS = Set.of("NODE_COORD_SECTION", "DISPLAY_DATA_SECTION");

    private TsplibReader() {}

    static boolean recognises(String text) {
        return KEYWORD.matcher(text).find();
    }

    static Survey read(String text, Source source) throws InputException {
        Map<String, String> header = new HashMap<>();
        List<Row> nodes = new ArrayList<>();
        boolean inside = false;
        int number = 0;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            String line = raw.strip().toUpperCase(Locale.ROOT);
            number++;
            if (line.matches("EOF|[A-Z_]+_SECTION\\s*:?|[A-Z_]+\\s*:.*")) {
                String[] parts = line.split("\\s*:\\s*", 2);
                header.put(parts[0], parts.length > 1 ? parts[1] : "");
                inside = SECTIONS.contains(parts[0]) && nodes.isEmpty();
            } else if (inside && !line.isEmpty()) {
                nodes.add(new Row(number, Cells.words(line)));
            }
        }
        boolean degrees = "GEO".equals(header.get("EDGE_WEIGHT_TYPE"));
        SurveyBuilder survey = new SurveyBuilder(source, degrees);
        for (Row node : nodes) {
            survey.add(mark(node.cells(), node.place(), degrees, source));
        }
        if (nodes.isEmpty()) {
            throw source.fault(
                    "",
                    "This TSPLIB file has no coordinates (its EDGE_WEIGHT_TYPE is "
                            + Names.show(header.getOrDefault("EDGE_WEIGHT_TYPE", "missing"))
                            + "), and distances alone do not place sensors. Use one with a NODE_COORD_SECTION or a DISPLAY_DATA_SECTION.");
        }
        String dimension = header.getOrDefault("DIMENSION", "");
        if (dimension.matches("\\d{1,9}") && Integer.parseInt(dimension) != nodes.size()) {
            throw source.fault(
                    "",
                    "DIMENSION is " + dimension + ", but there are " + nodes.size()
                            + " nodes. Check whether the file is cut short, or correct DIMENSION.");
        }
        source.notes.add(
                degrees
                        ? "GEO coordinates were read as degrees.minutes, latitude first."
                        : "TSPLIB coordinates have no unit, and were read as metres.");
        return survey.build();
    }

    private static Mark mark(List<String> words, String place, boolean degrees, Source source) throws InputException {
        if (words.size() < 3 || words.size() > 4) {
            throw source.fault(
                    place, "A node's line needs an id and two or three coordinates. Correct it or remove it.");
        }
        double first = source.number(place, "The first coordinate", words.get(1).replace(',', '.'));
        double second =
                source.number(place, "The second coordinate", words.get(2).replace(',', '.'));
        double height = words.size() == 4
                ? source.number(place, "The height", words.get(3).replace(',', '.'))
                : 0;
        return degrees
                ? new Mark(place, words.get(0), degrees(second), degrees(first), OptionalDouble.empty())
                : new Mark(place, words.get(0), first, second, OptionalDouble.of(height));
    }

    /** 38.24 is 38 degrees and 24 minutes. */
    private static double degrees(double value) {
        double whole = (double) (long) value;
        return whole + (value - whole) * 100 / 60;
    }
}
