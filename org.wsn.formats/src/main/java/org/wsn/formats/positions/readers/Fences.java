package org.wsn.formats.positions.readers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Outline;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/**
 * Reads the fences of an autopilot: from a plan, from the items of a waypoint file, or from ArduPilot's list of points.
 */
final class Fences {
    private static final String CORNER_IN = "5001";
    private static final String CORNER_OUT = "5002";
    private static final String CIRCLE_IN = "5003";
    private static final String CIRCLE_OUT = "5004";

    private final Source source;
    private final SurveyBuilder survey;

    /** The corners so far of the polygon that a waypoint file is listing. */
    private final List<List<String>> corners = new ArrayList<>();

    private List<String> listed = List.of();

    Fences(Source source, SurveyBuilder survey) {
        this.source = source;
        this.survey = survey;
    }

    /** Adds a polygon from the latitude and longitude of each corner, or with a radius a circle from its centre. */
    void add(String place, List<List<String>> positions, String radius, boolean keepIn) throws InputException {
        double metres = radius.isEmpty() ? 0 : source.number(place, "The radius", radius.replace(',', '.'));
        if (radius.isEmpty() ? positions.size() < 3 : !(metres > 0 && metres < 1e6)) {
            throw source.fault(
                    place,
                    "A fence needs three corners or more, or a radius above 0 and under 1,000 km. Correct it or remove it.");
        }
        List<Mark> ring = new ArrayList<>();
        for (List<String> position : positions) {
            ring.add(new Mark(
                    place,
                    keepIn ? "fence" : "keepOut",
                    source.number(
                            place,
                            "The longitude",
                            position.size() < 2 ? "" : position.get(1).replace(',', '.')),
                    source.number(place, "The latitude", position.get(0).replace(',', '.')),
                    OptionalDouble.empty()));
        }
        survey.add(
                new Outline(List.of(ring), metres, keepIn ? Outline.Use.KEEP_IN : Outline.Use.AVOID), Optional.empty());
    }

    /** Whether a mission item is a part of a fence. */
    static boolean isFence(String command) {
        return Set.of(CORNER_IN, CORNER_OUT, CIRCLE_IN, CIRCLE_OUT).contains(command);
    }

    /** Takes such an item. Its first parameter is a radius, or the number of corners of its polygon. */
    void item(String place, String command, String first, List<String> position) throws InputException {
        if (!listed.equals(List.of(command, first))) {
            finish(place);
        }
        if (command.equals(CIRCLE_IN) || command.equals(CIRCLE_OUT)) {
            add(place, List.of(position), first, command.equals(CIRCLE_IN));
            return;
        }
        listed = List.of(command, first);
        corners.add(position);
        if (corners.size() == source.number(place, "The number of corners", first.replace(',', '.'))) {
            add(place, corners, "", command.equals(CORNER_IN));
            corners.clear();
        }
    }

    /** Refuses a polygon that has not got all its corners. */
    void finish(String place) throws InputException {
        if (!corners.isEmpty()) {
            throw source.fault(
                    place,
                    "A fence ends after " + Figures.count(corners.size(), "corner") + ", but says that it has "
                            + listed.get(1) + ". Save the fence again.");
        }
    }

    /**
     * Whether a file is a fence or polygon as Mission Planner and MAVProxy save them: a latitude and a longitude on
     * each line.
     */
    static boolean isPointList(Path path, String text) {
        return !MissionItems.recognises(text)
                && (path.toString().matches("(?i).*\\.fen")
                        || Cells.plain(text).stripLeading().matches("(?is)#\\s*saved by (APM|Mission) Planner.*"));
    }

    static Survey readPointList(Path path, String text, Source source) throws InputException {
        List<List<String>> points = Cells.plain(text)
                .lines()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .map(Cells::words)
                .filter(words -> !words.isEmpty())
                .toList();
        // A fence has its return point before its closed outline.
        boolean returns = points.size() > 4 && points.get(1).equals(points.get(points.size() - 1));
        SurveyBuilder survey = new SurveyBuilder(source, true);
        new Fences(source, survey)
                .add(": " + path.getFileName(), points.subList(returns ? 1 : 0, points.size()), "", true);
        if (returns) {
            source.notes.add("The fence's return point was not used.");
        }
        return survey.build();
    }
}
