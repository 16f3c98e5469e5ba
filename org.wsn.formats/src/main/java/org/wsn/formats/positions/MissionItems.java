package org.wsn.formats.positions;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;

/** Reads a MAVLink mission: home is the base, and each place that the vehicle goes to is a sensor. */
final class MissionItems {
    /** Waypoint, the three ways to loiter, and spline waypoint. */
    private static final Set<String> VISITS = Set.of("16", "17", "18", "19", "82");

    /** The frames that count heights from the sea; the others count from home or from the ground. */
    private static final Set<String> ABSOLUTE = Set.of("0", "5");

    private final Survey survey;
    private final Set<List<Double>> seen = new HashSet<>();
    private double homeHeight;
    private int others;

    MissionItems(Survey survey) {
        this.survey = survey;
        survey.degrees = true;
    }

    static boolean recognises(String text) {
        return text.stripLeading().regionMatches(true, 0, "QGC WPL", 0, 7);
    }

    /** Reads the QGC WPL form. */
    static void read(String text, Survey survey) throws InputException {
        MissionItems items = new MissionItems(survey);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            String place = Survey.line(++number);
            if (line.isBlank() || line.strip().startsWith("#") || recognises(line)) {
                continue;
            }
            List<String> cells = Cells.words(line);
            if (cells.size() != 12) {
                throw survey.fault(
                        place,
                        "A mission item has 12 fields, but this line has " + cells.size()
                                + ". Correct it or remove it.");
            }
            if (cells.get(0).equals("0")) {
                items.home(place, cells.subList(8, 11));
            } else {
                items.add(place, cells.get(0), cells.get(2), cells.get(3), cells.subList(8, 11));
            }
        }
        items.finish();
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
                ? mark(place, "wp" + number, position, ABSOLUTE.contains(frame) ? 0 : homeHeight)
                : Optional.empty();
        if (mark.isPresent()
                && seen.add(List.of(
                        mark.get().east(),
                        mark.get().north(),
                        mark.get().position().z()))) {
            survey.add(mark.get());
        } else {
            others++;
        }
    }

    private Optional<Mark> mark(String place, String id, List<String> position, double ground) throws InputException {
        if (position.size() < 3 || position.get(0).isEmpty()) {
            return Optional.empty();
        }
        Mark mark = new Mark(
                place,
                id,
                survey.number(place, "The longitude", position.get(1).replace(',', '.')),
                survey.number(place, "The latitude", position.get(0).replace(',', '.')),
                survey.optionalNumber(place, "The height", position.get(2).replace(',', '.')).stream()
                        .map(height -> height + ground)
                        .findFirst());
        return Optional.of(mark).filter(found -> found.east() != 0 || found.north() != 0);
    }

    void finish() {
        survey.notes.add("Each waypoint was taken for a sensor at the waypoint's height.");
        if (others > 0) {
            survey.notes.add("Skipped " + Figures.count(others, "item")
                    + " with no new position, such as waits and the return.");
        }
    }
}
