package org.wsn.formats.positions.survey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.Source;
import org.wsn.gis.crs.Crs;

/** Picks the features that the user wants from a large file, as they are read: by a column's value, and by where they lie. */
public final class StudyArea {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int NAMED = 8;

    private final Source source;
    private final String column;
    private final String value;

    /** Some of the columns that were seen, and some of the wanted column's values. */
    private final Set<String> columns = new TreeSet<>();

    private final Set<String> values = new TreeSet<>();
    private long kept;
    private long passed;

    public StudyArea(Source source) throws InputException {
        this.source = source;
        String[] parts = source.options.selection().where().split("=", 2);
        if (parts.length < 2 && !parts[0].isBlank()) {
            throw source.fault("", "--where takes a column and a value, as in --where site=north.");
        }
        column = parts[0].strip();
        value = parts.length < 2 ? "" : parts[1].strip();
    }

    /** Whether a feature has the wanted value, in any letter case. */
    public boolean matches(Map<String, String> properties) {
        if (column.isEmpty()) {
            return true;
        }
        Optional<String> own = properties.keySet().stream()
                .filter(column::equalsIgnoreCase)
                .findFirst()
                .map(properties::get)
                .map(String::strip);
        properties.keySet().stream().filter(any -> columns.size() <= NAMED).forEach(columns::add);
        own.filter(any -> values.size() <= NAMED).ifPresent(values::add);
        return count(own.filter(text -> text.equalsIgnoreCase(value) || text.equals(value + ".0"))
                .isPresent());
    }

    /** Whether the box around some marks meets the area. A mark that is nowhere does, so that it is refused later. */
    public boolean meets(List<Mark> marks, Optional<Crs> system) {
        if (source.area().isEmpty()) {
            return true;
        }
        Envelope box = new Envelope();
        for (Mark mark : marks) {
            if (system.isEmpty()) {
                box.expandToInclude(mark.east(), mark.north());
            } else {
                system.get()
                        .toDegrees(mark.east(), mark.north())
                        .ifPresent(place -> box.expandToInclude(place.longitude(), place.latitude()));
            }
        }
        return count(box.isNull() || source.area().get().intersects(FACTORY.toGeometry(box)));
    }

    private boolean count(boolean wanted) {
        kept += wanted ? 1 : 0;
        passed += wanted ? 0 : 1;
        return wanted;
    }

    /** Says what was left out, and refuses a value that nothing has. */
    public void report() throws InputException {
        if (!column.isEmpty() && kept == 0 && passed > 0) {
            throw source.fault(
                    "",
                    values.isEmpty()
                            ? "There is no column " + Names.show(column) + ". Choose among " + listed(columns) + "."
                            : "Nothing has " + Names.show(value) + " as its " + Names.show(column) + ". Choose among "
                                    + listed(values) + ".");
        }
        if (passed > 0) {
            source.notes.add("Left out " + Figures.count(passed, "feature") + " outside the study area.");
        }
    }

    private static String listed(Set<String> words) {
        return String.join(", ", words.stream().limit(NAMED).map(Names::show).toList())
                + (words.size() > NAMED ? " and others" : "");
    }
}
