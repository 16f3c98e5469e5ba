package org.wsn.formats.positions.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.source.Source;
import org.wsn.gis.crs.Crs;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/** Collects a reader's features, converts them to WGS 84, and refuses those that are nowhere. */
public final class SurveyBuilder {
    private final Source source;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();
    private final StudyArea area;
    private boolean degrees;

    /** Takes whether features without a system are in degrees on WGS 84, and not in metres. */
    public SurveyBuilder(Source source, boolean degrees) throws InputException {
        area = new StudyArea(source);
        this.source = source;
        this.degrees = degrees;
    }

    public Survey build() throws InputException {
        area.report();
        return new Survey(marks, outlines, degrees, OptionalDouble.empty());
    }

    public void add(Mark mark) throws InputException {
        add(mark, Optional.empty());
    }

    /** Adds a mark in the coordinates of a system, or else in those of the survey. */
    public void add(Mark mark, Optional<Crs> system) throws InputException {
        degrees |= system.isPresent();
        // A survey that is yet to be placed by the user's system is picked from once it has been.
        if ((degrees || source.options.crs().isEmpty()) && !area.meets(List.of(mark), system)) {
            return;
        }
        if (marks.size() == Model.MAX_SENSORS + 1) {
            throw source.tooMany(mark.place());
        }
        marks.add(placed(mark, system));
    }

    /** The same for a polygon. */
    public void add(Outline outline, Optional<Crs> system) throws InputException {
        List<List<Mark>> rings = new ArrayList<>();
        for (List<Mark> ring : outline.rings()) {
            List<Mark> corners = new ArrayList<>();
            for (Mark corner : ring) {
                corners.add(placed(corner, system));
            }
            rings.add(corners);
        }
        outlines.add(new Outline(rings, outline.radius(), outline.use()));
    }

    private Mark placed(Mark given, Optional<Crs> system) throws InputException {
        degrees |= system.isPresent();
        Mark mark = system.isPresent() ? onEarth(given, system.get()) : given;
        if (degrees && (Math.abs(mark.north()) > 90 || Math.abs(mark.east()) > 360)) {
            throw source.fault(
                    mark.place(),
                    "Latitude " + Figures.exact(mark.north()) + " and longitude " + Figures.exact(mark.east())
                            + " are no place on Earth. Check whether they are swapped, or are metres of a system to name with --crs.");
        }
        if (mark.position().distanceTo(new Point(0, 0)) > 1e8) {
            throw source.fault(mark.place(), "This position is more than 1e8 m from (0, 0). Check its unit.");
        }
        return mark;
    }

    /** Zeros stay zeros, since they mean that there was no fix. */
    private Mark onEarth(Mark mark, Crs system) throws InputException {
        if ((mark.east() == 0 && mark.north() == 0) || (system.inDegrees() && Math.abs(mark.north()) > 90)) {
            return mark;
        }
        LatLon place = system.toDegrees(mark.east(), mark.north())
                .orElseThrow(() -> source.fault(
                        mark.place(),
                        "This position lies outside " + system
                                + ". Check the system, and the order of the coordinates."));
        return mark.at(place.longitude(), place.latitude());
    }
}
