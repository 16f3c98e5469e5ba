package org.wsn.formats.positions.readers;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.Cells;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads a MAVLink mission: home is the base, and each place that the vehicle goes to is a sensor. */
final class MissionItems {
    /** Waypoint, the three ways to loiter, and spline waypoint. */
    private static final Set<String> VISITS = Set.of("16", "17", "18", "19", "82");

    /** The frames that count heights from the sea; the others count from home or from the ground. */
    private static final Set<String> ABSOLUTE = Set.of("0", "5");

    /** The frames that count them from the ground. */
    private static final Set<String> TERRAIN = Set.of("10", "11");

    private final Source source;
    private final SurveyBuilder survey;
    private final Set<List<Double>> seen = new HashSet<>();
    private double homeHeight;
    private final Map<String, Integer> skipped = new LinkedHashMap<>();
    private boolean visits;

    MissionItems(Source source, SurveyBuilder survey) {
        this.source = source;
        this.survey = survey;
    }

    static boolean recognises(String text) {
        return text.stripLeading().regionMatches(true, 0, "QGC WPL", 0, 7);
    }

    /** Reads the QGC WPL form. */
    static Survey read(String text, Source source) throws InputException {
        SurveyBuilder survey = new SurveyBuilder(source, true);
        MissionItems items = new MissionItems(source, survey);
        Fences fences = new Fences(source, survey);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            String place = Source.line(++number);
            if (line.isBlank() || line.strip().startsWith("#") || recognises(line)) {
                continue;
            }
            List<String> cells = Cells.words(line);
            if (cells.size() != 12) {
                throw source.fault(
                        place,
                        "A mission item has 12 fields, but this line has " + cells.size()
                                + ". Correct it or remove it.");
            }
            if (Fences.isFence(cells.get(3))) {
                fences.item(place, cells.get(3), cells.get(4), cells.subList(8, 10));
            } else if (cells.get(0).equals("0") && !cells.get(3).matches("5\\d{3}")) {
                items.home(place, cells.subList(8, 11));
            } else {
                items.add(place, cells.get(0), cells.get(2), cells.get(3), cells.subList(8, 11));
            }
        }
        fences.finish(Source.line(number));
        items.finish();
        return survey.build();
    }

    /** Takes a latitude, a longitude and a height. A mission planned without a vehicle has zeros there. */
    void home(String place, List<String> position) throws InputException {
        Optional<Mark> home = mark(place, "home", position, 0);
        if (home.isPresent()) {
            homeHeight = home.get().position().z();
            survey.add(home.get().asBase());
        }
    }

    void add(String place, String number, String frame, String command, List<String> position) throws InputException {
        Optional<Mark> mark = VISITS.contains(command)
                ? mark(
                        place,
                        "wp" + number,
                        position,
                        ABSOLUTE.contains(frame) || TERRAIN.contains(frame) ? 0 : homeHeight)
                : Optional.empty();
        if (mark.isPresent()
                && seen.add(List.of(
                        mark.get().east(),
                        mark.get().north(),
                        mark.get().position().z()))) {
            survey.add(TERRAIN.contains(frame) ? mark.get().mounted() : mark.get());
            visits = true;
        } else {
            skip(
                    command.equals("5100")
                            ? "rally point"
                            : command.equals("5000")
                                    ? "return point"
                                    : command.isEmpty() ? "survey or other pattern" : "",
                    1);
        }
    }

    /** Counts what is not used, by its kind; an empty one stands for items that lead nowhere new. */
    void skip(String kind, int count) {
        if (count > 0) {
            skipped.merge(kind, count, Integer::sum);
        }
    }

    private Optional<Mark> mark(String place, String id, List<String> position, double ground) throws InputException {
        if (position.size() < 3 || position.get(0).isEmpty()) {
            return Optional.empty();
        }
        Mark mark = new Mark(
                place,
                id,
                source.number(place, "The longitude", position.get(1).replace(',', '.')),
                source.number(place, "The latitude", position.get(0).replace(',', '.')),
                source.optionalNumber(place, "The height", position.get(2).replace(',', '.')).stream()
                        .map(height -> height + ground)
                        .findFirst());
        return Optional.of(mark).filter(found -> found.east() != 0 || found.north() != 0);
    }

    void finish() {
        if (visits) {
            source.notes.add("Each waypoint was taken for a place at the waypoint's height.");
        }
        skipped.forEach((kind, count) -> source.notes.add("Skipped "
                + (kind.isEmpty()
                        ? Figures.count(count, "item") + " with no new position, such as waits and the return"
                        : Figures.count(count, kind))
                + "."));
    }
}
