package org.wsn.formats.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.formats.export.autopilots.Aircraft;
import org.wsn.formats.export.autopilots.PlanFile;
import org.wsn.formats.export.autopilots.Preflight;
import org.wsn.formats.export.autopilots.VehicleMission;
import org.wsn.formats.export.autopilots.WaypointFile;
import org.wsn.formats.export.autopilots.WpmlFile;
import org.wsn.formats.export.gis.GeoJsonWriter;
import org.wsn.formats.export.reports.HtmlReport;
import org.wsn.formats.export.reports.PilotSheet;
import org.wsn.formats.export.reports.Tables;
import org.wsn.formats.export.simulators.Ns3Program;
import org.wsn.formats.export.simulators.Replay;
import org.wsn.formats.export.simulators.Traces;
import org.wsn.formats.export.solvers.Program;
import org.wsn.formats.export.solvers.ProgramText;
import org.wsn.pictures.Backdrop;
import org.wsn.pictures.Chart;
import org.wsn.pictures.ProfileChart;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Theme;
import org.wsn.pictures.tiles.TileLayer;
import org.wsn.planning.files.Relocation;
import org.wsn.planning.report.TourText;
import org.wsn.planning.service.CatchUp;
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

    /** The content of a file, or of one for each sortie, and what its user must know before loading it. */
    public record Result(List<byte[]> files, List<String> warnings) {
        Result(String text, List<String> warnings) {
            this(List.of(bytes(text)), warnings);
        }

        /** The text of the first or only file. */
        public String text() {
            return new String(files.get(0), StandardCharsets.UTF_8);
        }
    }

    /**
     * Exports the model, or the tour in the file; {@code source} is asked only if there is none, or it is stale or
     * broken.
     *
     * @throws InputException if the model lacks what the format needs, or is too large for it
     */
    public static Result export(Format format, Model model, MissionModel mission, TourSource source)
            throws InputException {
        return export(format, model, mission, source, ExportOptions.PLAIN);
    }

    /** The same with options. */
    public static Result export(
            Format format, Model model, MissionModel mission, TourSource source, ExportOptions options)
            throws InputException {
        if (format.needsOrigin() && model.origin().isEmpty()) {
            throw new InputException(
                    "The " + format.word()
                            + " format needs to know where the network is on Earth. Add a line such as 'origin latitude 47.376 longitude 8.548'.");
        }
        OptionalDouble offset = Model.offsetFromOrigin(model.network());
        if (format.needsOrigin() && offset.isPresent()) {
            throw new InputException(
                    "The nodes lie " + Figures.metres(offset.getAsDouble()) + " from the origin, so the "
                            + format.word()
                            + " file would be in the wrong place. Count the positions from the origin, or import them with --crs.");
        }
        if (format == Format.ROUTES && !mission.problem().inRounds()) {
            throw new InputException("Only a mission in rounds has routes. Add a line such as 'every 6 h' to it.");
        }
        if (format == Format.WPML && !mission.problem().mission().isFlight()) {
            throw new InputException(
                    "A DJI mission is a flight. Give the mission 'every' and 'height', or export a plan for a rover or boat.");
        }
        if (format == Format.NS3) {
            Replay.requireFit(model.network());
        }
        if (!format.needsTour()) {
            return new Result(program(format, model, mission), List.of());
        }
        Optional<CatchUp> backlog =
                options.missed() > 0 ? Optional.of(CatchUp.of(mission, options.missed())) : Optional.empty();
        Optional<Itinerary> known = backlog.map(CatchUp::tour).or(mission::current);
        Itinerary tour = known.isPresent() ? known.get() : source.solve();
        Result result = written(format, model, mission.name(), tour, options);
        return new Result(
                result.files,
                Stream.concat(
                                backlog.filter(round -> !round.lost().isEmpty()).map(CatchUp::overflows).stream(),
                                result.warnings.stream())
                        .toList());
    }

    private static Result written(Format format, Model model, String mission, Itinerary tour, ExportOptions options)
            throws InputException {
        if (format.hasFilePerSortie()) {
            return vehicle(format, new Projection(model.origin().orElseThrow()), tour, options);
        }
        String title = model.name() + ", " + mission
                + (options.missed() > 0 ? ", after " + Figures.count(options.missed(), "missed visit") : "");
        List<String> warnings = new ArrayList<>();
        Optional<TileLayer> tiles = options.tiles().map(TileLayer::waiting);
        Function<String, Scene> map = caption -> Scene.of(model)
                .with(Optional.of(tour), caption)
                .beside(Optional.empty(), tiles.isPresent() ? tiles.get() : Backdrop.NONE);
        String text =
                switch (format) {
                    case CSV -> Tables.csv(Tables.timetable(model, tour, sorties(tour, options)));
                    case ROUTES -> Tables.csv(Tables.routes(tour));
                    case SVG ->
                        map.apply(title + ": " + TourText.headline(tour))
                                .picture(MAP_WIDTH)
                                .svg(title);
                    case SHEET -> PilotSheet.of(title, map.apply(""), flights(model, tour, options));
                    case HTML ->
                        HtmlReport.of(
                                title,
                                model,
                                mission,
                                tour,
                                map.apply("").picture(MAP_WIDTH),
                                ProfileChart.of(tour, 0)
                                        .map(chart -> Chart.draw(List.of(chart), MAP_WIDTH, 240, Theme.LIGHT)));
                    case GEOJSON ->
                        GeoJsonWriter.of(new Projection(model.origin().orElseThrow()), tour, model.zones());
                    case NS2 -> Traces.ns2(tour, warnings);
                    case BONNMOTION -> Traces.bonnMotion(tour, warnings);
                    case COOJA -> Traces.cooja(tour, warnings);
                    default -> Ns3Program.of(title, new Replay(tour));
                };
        tiles.flatMap(layer -> model.origin().isEmpty()
                        ? Optional.of("The map has no background, since the network has no origin.")
                        : layer.fault())
                .ifPresent(warnings::add);
        return new Result(text, List.copyOf(warnings));
    }

    /**
     * Exports in a format that needs no mission.
     *
     * @param from the folder of the network
     * @param to the folder of the export, from which its raster must be found
     * @throws InputException if the file has errors that XMI cannot hold
     */
    public static Result export(Format format, Findings findings, Optional<Path> from, Optional<Path> to)
            throws InputException {
        if (format == Format.ECORE) {
            return new Result(Xmi.metamodel(), List.of());
        }
        Optional<Diagnostic> fault = findings.blocker()
                .or(() -> findings.diagnostics().stream()
                        .filter(found -> found.severity() == Severity.ERROR
                                && (findings.root().isEmpty()
                                        || found.code() == Code.UNKNOWN_STOP
                                        || found.code() == Code.BAD_LINK))
                        .findFirst());
        if (fault.isPresent()) {
            throw new InputException("Line "
                    + (new Lines(findings.text()).line(fault.get().span().start()) + 1) + " cannot be written as XMI. "
                    + fault.get().message());
        }
        Network network = EcoreUtil.copy(findings.root().orElseThrow());
        Optional.ofNullable(network.getElevation())
                .ifPresent(raster -> network.setElevation(Relocation.raster(raster, from, to)));
        return new Result(Xmi.of(network), List.of());
    }

    private static Result vehicle(Format format, Projection projection, Itinerary tour, ExportOptions options)
            throws InputException {
        List<Itinerary> trips = tour.sorties();
        List<byte[]> files = new ArrayList<>();
        Map<String, List<String>> warned = new LinkedHashMap<>();
        for (int sortie : sorties(tour, options)) {
            VehicleMission vehicle = new VehicleMission(projection, trips.get(sortie - 1));
            files.add(
                    switch (format) {
                        case PLAN -> bytes(PlanFile.of(vehicle, options.autopilot()));
                        case WPML -> WpmlFile.of(vehicle, options.aircraft().orElse(Aircraft.M3E));
                        default -> bytes(WaypointFile.of(vehicle));
                    });
            (format == Format.WPML
                            ? Preflight.warningsForDji(vehicle, options.aircraft())
                            : Preflight.warnings(vehicle, options.autopilot()))
                    .forEach(warning -> warned.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(Integer.toString(files.size())));
        }
        return new Result(
                files,
                warned.entrySet().stream()
                        .map(warning -> (warning.getValue().size() == files.size()
                                        ? ""
                                        : "Sortie " + String.join(", ", warning.getValue()) + ": ")
                                + warning.getKey())
                        .toList());
    }

    /** The numbers of the sorties that are wanted. */
    private static List<Integer> sorties(Itinerary tour, ExportOptions options) throws InputException {
        int trips = tour.tour().trips().size();
        int chosen = options.sortie().orElse(1);
        if (chosen < 1 || chosen > trips) {
            throw new InputException("There is no sortie " + chosen + ". The tour has " + Figures.count(trips, "sortie")
                    + ", counted from 1.");
        }
        return IntStream.rangeClosed(chosen, options.sortie().orElse(trips))
                .boxed()
                .toList();
    }

    /** Each sortie with what its autopilot's mission would be exported with. Only a round that is placed on Earth has such a mission. */
    private static List<PilotSheet.Flight> flights(Model model, Itinerary tour, ExportOptions options)
            throws InputException {
        List<PilotSheet.Flight> flights = new ArrayList<>();
        for (int sortie : sorties(tour, options)) {
            flights.add(new PilotSheet.Flight(
                    sortie,
                    model.origin().isEmpty() || tour.round().isEmpty()
                            ? List.of()
                            : Preflight.warnings(
                                    new VehicleMission(
                                            new Projection(model.origin().get()),
                                            tour.sorties().get(sortie - 1)),
                                    options.autopilot())));
        }
        return flights;
    }

    private static String program(Format format, Model model, MissionModel mission) throws InputException {
        try {
            Program program =
                    format == Format.MATRICES ? Program.paper(mission.problem()) : Program.compact(mission.problem());
            List<String> comments = program.comments(
                    model.name() + ", " + mission.name(), mission.problem().network());
            return switch (format) {
                case LP -> ProgramText.lp(program.matrices(), comments);
                case MPS -> ProgramText.mps(program.matrices(), comments);
                default -> ProgramText.matrixMarket(program.matrices(), comments);
            };
        } catch (ModelTooLargeException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    private static byte[] bytes(String text) {
        return text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
    }
}
