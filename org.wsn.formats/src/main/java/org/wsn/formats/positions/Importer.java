package org.wsn.formats.positions;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.LatLon;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.SourceFile;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.formats.geo.Projection;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.model.Point;

/** Turns a file of positions into a network that solves as it stands. The format is recognised by its content. */
public final class Importer {
    private static final double WIDE = 20_000;
    private static final double LONG_RANGE = 500;
    private static final int LONGEST_ID = 180;

    /** The tour limit leaves about this many stops in reach, so that the first solve ends with a proof. */
    private static final int STOPS_IN_REACH = 60;

    private final Survey survey;
    private final List<String> warnings = new ArrayList<>();

    /**
     * An imported network.
     *
     * @param text a valid {@code .wsn} file
     * @param notes what was assumed or left out; the text says so too
     * @param warnings what may make its results meaningless
     */
    public record Result(String text, int sensors, List<String> notes, List<String> warnings) {}

    private Importer(Survey survey) {
        this.survey = survey;
    }

    public static Result read(Path path, ImportOptions options) throws InputException {
        SourceFile file = SourceFile.read(path);
        String text = file.text();
        Survey survey = new Survey(path.toString());
        file.doubt().ifPresent(survey.notes::add);
        String start = text.stripLeading();
        if (start.startsWith("{") || start.matches("(?s)\\[\\s*[{\\[].*")) {
            GeoJsonReader.read(text, survey);
        } else if (start.matches("(?s)<([?!]|(\\w+:)?(kml|simconf|Document|Folder|gpx|html)\\b).*")) {
            readXml(Xml.parse(text, survey), survey);
        } else if (TsplibReader.recognises(text)) {
            TsplibReader.read(text, survey);
        } else {
            TableReader.read(text, options, survey);
        }
        if (survey.entries.isEmpty()) {
            throw survey.fault("", "The file holds no points. Export the sensors as points and try again.");
        }
        return new Importer(survey).finish(String.valueOf(path.getFileName()), options);
    }

    private static void readXml(Xml root, Survey survey) throws InputException {
        switch (root.name()) {
            case "simconf" -> CoojaReader.read(root, survey);
            case "kml", "Document", "Folder" -> KmlReader.read(root, survey);
            default ->
                throw survey.fault(
                        root.place(),
                        "This XML file starts with " + Names.show(root.name())
                                + ", so it is neither KML nor a Cooja simulation. Convert it to one of them or to a table.");
        }
    }

    private Result finish(String file, ImportOptions options) throws InputException {
        Optional<Projection> projection = survey.degrees
                ? Optional.of(Projection.around(survey.entries.stream()
                        .map(entry -> place(entry.position()))
                        .toList()))
                : Optional.empty();
        List<Survey.Entry> nodes = nodes(projection);
        List<Point> points = nodes.stream().map(Survey.Entry::position).toList();
        Field box = Field.around(points);
        double spread = Math.hypot(box.width(), box.height());
        if (projection.isPresent()) {
            survey.notes.add("Degrees were projected to metres east and north of the origin.");
        }
        if (projection.isPresent() && Math.max(box.width(), box.height()) > WIDE) {
            warnings.add("The positions spread over " + Figures.metres(spread)
                    + ". Past 20 km a flat map distorts distances, here by up to "
                    + Figures.percent(Math.pow(spread / 2 / 6_371_000, 2) / 6) + ".");
        }
        double range = range(points, options);
        Point middle = new Point(
                points.stream().mapToDouble(Point::x).average().orElseThrow(),
                points.stream().mapToDouble(Point::y).average().orElseThrow());
        Survey.Entry central = Collections.min(
                nodes, Comparator.comparingDouble(node -> node.position().distanceTo(middle)));
        double reach = points.stream()
                .mapToDouble(central.position()::distanceTo)
                .sorted()
                .skip(STOPS_IN_REACH)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        String maxTour = Figures.quantity(
                reach > 0 ? Math.min(5 * range, 2 * reach) : range, Dimension.LENGTH, 2, RoundingMode.CEILING);
        survey.notes.add("Assumed: a base at the most central sensor, " + Names.show(central.id())
                + "; a tour limit of " + maxTour + "; the default battery and rate.");
        List<String> comments = Stream.of(List.of("Imported from " + file + "."), survey.notes, warnings)
                .flatMap(List::stream)
                .toList();
        String name = clean(file.replaceFirst("(?<=.)\\.[^.]*$", ""));
        String text = DraftText.of(new Draft(
                name.isEmpty() ? "imported" : name,
                comments,
                Optional.empty(),
                projection.map(Projection::origin),
                central.position(),
                List.of("range " + Figures.exact(range) + " m"),
                nodes,
                List.of("maxTour " + maxTour)));
        Optional<Diagnostic> blocker = Wsn.analyse(text).blocker();
        if (blocker.isPresent()) {
            throw survey.fault("", blocker.get().message());
        }
        return new Result(text, nodes.size(), List.copyOf(survey.notes), List.copyOf(warnings));
    }

    private List<Survey.Entry> nodes(Optional<Projection> projection) {
        Set<String> taken =
                survey.entries.stream().map(entry -> clean(entry.id())).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> uses = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        List<Survey.Entry> nodes = new ArrayList<>();
        for (Survey.Entry entry : survey.entries) {
            String id = clean(entry.id());
            int use = uses.merge(id, 1, Integer::sum);
            String name = id.isEmpty()
                    ? Names.unused("n" + (nodes.size() + 1), taken)
                    : use > 1 ? Names.unused(id + "_" + use, taken) : id;
            taken.add(name);
            if (use > 1 && !id.isEmpty()) {
                renamed.add(Names.show(name));
            }
            Point given = entry.position();
            Point position = projection
                    .map(map -> map.toMetres(place(given), given.z()))
                    .map(point ->
                            new Point(Math.rint(point.x() * 1e4) / 1e4, Math.rint(point.y() * 1e4) / 1e4, point.z()))
                    .orElse(given);
            nodes.add(new Survey.Entry(name, position, entry.settings()));
        }
        if (!renamed.isEmpty()) {
            survey.notes.add("Repeated ids were numbered: " + Names.list(renamed, "and", 6) + ".");
        }
        return nodes;
    }

    private double range(List<Point> points, ImportOptions options) throws InputException {
        double joining = Grid.joiningRadius(points);
        double round = joining > Point.SLACK
                ? Double.parseDouble(Figures.number(joining - Point.SLACK / 2, 2, RoundingMode.CEILING))
                : Key.RANGE.presetValue();
        OptionalDouble stated = options.range().isPresent() ? options.range() : survey.range;
        if (stated.isPresent() && joining <= stated.getAsDouble() + Point.SLACK) {
            return stated.getAsDouble();
        }
        if (options.range().isPresent()) {
            throw survey.fault(
                    "",
                    "A range of " + Figures.metres(stated.getAsDouble())
                            + " leaves the network disconnected. Use --range " + Figures.exact(round)
                            + "m or more, or leave it out.");
        }
        survey.notes.add(
                stated.isPresent()
                        ? "The file's range of " + Figures.metres(stated.getAsDouble())
                                + " leaves the network disconnected, so it was raised."
                        : "Assumed: a range of " + Figures.metres(round)
                                + ", the smallest round one that connects the network.");
        if (round > LONG_RANGE) {
            warnings.add("The default radio constants describe links of about 100 m. With a range of "
                    + Figures.metres(round) + ", set your own before trusting a lifetime.");
        }
        return round;
    }

    private static LatLon place(Point degrees) {
        return new LatLon(degrees.y(), degrees.x());
    }

    private static String clean(String id) {
        String line = Names.read(Names.write(id.replaceAll("[\\p{Cc}\\s]+", " ").strip()));
        return line.length() > LONGEST_ID ? line.substring(0, LONGEST_ID) : line;
    }
}
