package org.wsn.formats.export;

import java.util.List;
import java.util.Optional;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.geo.Projection;
import org.wsn.formats.picture.Picture;
import org.wsn.formats.picture.Scene;
import org.wsn.solver.milp.ModelTooLargeException;

/** Writes a mission in a format. All output has LF line ends and decimal points, and is meant to be saved as UTF-8. */
public final class Exporter {
    private static final int MAP_WIDTH = 900;

    private Exporter() {}

    /** Solves a mission whose file holds no current tour. */
    @FunctionalInterface
    public interface TourSource {
        Itinerary solve() throws InputException;
    }

    /**
     * Exports the model, or the tour in the file; {@code source} is asked only if there is none, or it is stale or
     * broken.
     *
     * @throws InputException if the model lacks what the format needs, or is too large for it
     */
    public static String export(Format format, Model model, MissionModel mission, TourSource source)
            throws InputException {
        if ((format == Format.GEOJSON || format == Format.QGC) && model.origin().isEmpty()) {
            throw new InputException(
                    "The " + format.word()
                            + " format needs to know where the network is on Earth. Add a line such as 'origin latitude 47.376 longitude 8.548'.");
        }
        if (!format.needsTour()) {
            return program(format, model, mission);
        }
        Itinerary tour = mission.current().isPresent() ? mission.current().get() : source.solve();
        String title = model.name() + ", " + mission.name();
        String text =
                switch (format) {
                    case CSV -> Tables.csv(Tables.timetable(tour));
                    case SVG -> map(model, tour, title + ": " + tour.headline()).svg(title);
                    case HTML -> HtmlReport.of(title, tour, map(model, tour, "").svg("Map"));
                    case GEOJSON ->
                        GeoJsonWriter.of(new Projection(model.origin().orElseThrow()), tour);
                    case NS2 -> Traces.ns2(tour);
                    case BONNMOTION -> Traces.bonnMotion(tour);
                    case COOJA -> Traces.cooja(tour);
                    default -> Waypoints.of(new Projection(model.origin().orElseThrow()), tour);
                };
        return text.replace("\r\n", "\n");
    }

    private static Picture map(Model model, Itinerary tour, String caption) {
        return Scene.of(model).with(Optional.of(tour), caption).picture(MAP_WIDTH);
    }

    private static String program(Format format, Model model, MissionModel mission) throws InputException {
        try {
            Program program =
                    format == Format.MATRICES ? Program.paper(mission.problem()) : Program.compact(mission.problem());
            List<String> comments = program.comments(
                    model.name() + ", " + mission.name(), mission.problem().network());
            String text =
                    switch (format) {
                        case LP -> ProgramText.lp(program.matrices(), comments);
                        case MPS -> ProgramText.mps(program.matrices(), comments);
                        default -> ProgramText.matrixMarket(program.matrices(), comments);
                    };
            return text.replace("\r\n", "\n");
        } catch (ModelTooLargeException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }
}
