package org.wsn.formats.positions;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.assist.Placements;
import org.wsn.dsl.elevation.RasterGround;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Site;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.formats.levels.LevelImport;
import org.wsn.formats.links.LinkImport;
import org.wsn.formats.positions.draft.FirstDraft;
import org.wsn.formats.positions.draft.OnRaster;
import org.wsn.formats.positions.draft.Outlines;
import org.wsn.formats.positions.readers.Containers;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.readers.Readers;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.gis.GisException;
import org.wsn.solver.model.Ground;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;

/**
 * Adds a file's polygons as zones, its points as sites, its links or its battery levels to a network. Nothing else in its text changes.
 */
public final class Additions {
    private static final double FAR = 50_000;

    /** What to add. A table that says that it is one of links needs no more than {@code BOTH}. */
    public enum Kind {
        ZONES,
        SITES,
        BOTH,
        LINKS,
        BATTERIES
    }

    private Additions() {}

    public static Importer.Result read(Path path, ImportOptions options, String text, Kind kind) throws InputException {
        Analysis analysis = Wsn.analyse(text, Optional.of(options.folder()), Duration.ZERO);
        if (analysis.sketch().isEmpty() || !analysis.syntax().errors().isEmpty()) {
            throw new InputException("The network to add to cannot be read: "
                    + analysis.blocker().map(Diagnostic::message).orElse("It has a syntax error.")
                    + " Correct it and try again.");
        }
        Source source = new Source(path.toString(), options, kind != Kind.SITES);
        Within.restrict(source, analysis.sketch());
        Content content = Containers.open(path, source);
        if (content instanceof Content.Text whole && Xmi.recognises(whole.text())) {
            throw source.fault(
                    "", "This XMI holds a whole network. Import it by itself, and copy its sites and zones.");
        }
        if (kind == Kind.BATTERIES) {
            return result(LevelImport.into(analysis, content, source), analysis, source);
        }
        Optional<String> linked = kind == Kind.LINKS || kind == Kind.BOTH
                ? LinkImport.into(analysis.syntax(), content, kind == Kind.LINKS, source)
                : Optional.empty();
        return result(
                linked.isPresent()
                        ? linked.get()
                        : withShapes(analysis, Readers.read(path, content, source), source, kind),
                analysis,
                source);
    }

    /** What a file adds to a network, if it cannot make one of its own: zones without points, links or battery levels. */
    public static Optional<Kind> recognise(Path path, ImportOptions options, String text) {
        Source source = new Source(path.toString(), options, true);
        try {
            Content content = Containers.open(path, source);
            return LinkImport.recognises(content, source)
                    ? Optional.of(Kind.LINKS)
                    : Optional.of(Readers.read(path, content, source))
                            .filter(survey -> !survey.outlines().isEmpty()
                                    && survey.marks().stream().allMatch(mark -> mark.kind() == Mark.Kind.STOP))
                            .map(any -> Kind.ZONES);
        } catch (InputException noPositions) {
            return Optional.of(Kind.BATTERIES).filter(levels -> fits(path, options, text, levels));
        }
    }

    private static boolean fits(Path path, ImportOptions options, String text, Kind kind) {
        try {
            return !read(path, options, text, kind).text().isEmpty();
        } catch (InputException refused) {
            return false;
        }
    }

    private static String withShapes(Analysis analysis, Survey all, Source source, Kind kind) throws InputException {
        Model model = analysis.sketch().orElseThrow();
        Survey survey = wanted(all, source, kind);
        if (survey.degrees() && model.origin().isEmpty()) {
            throw source.fault(
                    "",
                    "These positions are on Earth, but the network does not say where it is. Give it a line such as 'origin latitude 47.376 longitude 8.548'.");
        }
        Optional<Projection> projection =
                model.origin().filter(origin -> survey.degrees()).map(Projection::new);
        Set<String> taken = new HashSet<>(Placements.names(analysis.syntax()));
        Outlines outlines =
                new Outlines(survey, source, projection, taken, model.network().base());
        List<Region> zones = outlines.zones;
        List<Site> sites = sites(survey, source, projection, analysis, taken);
        if (zones.isEmpty() && sites.isEmpty()) {
            throw source.fault(
                    "",
                    "The file holds no "
                            + (kind == Kind.ZONES
                                    ? "usable polygons"
                                    : kind == Kind.SITES ? "points" : "points or usable polygons")
                            + ". "
                            + source.warnings.stream()
                                    .map(warning -> warning + " ")
                                    .collect(joining()) + "Choose another file.");
        }
        requireNear(
                Stream.concat(
                        sites.stream().map(site -> ModelToProblem.point(site.getPosition())),
                        zones.stream().map(zone -> zone.corners().get(0))),
                model.network().base(),
                source);
        String more = written(analysis.syntax(), sites, outlines, source);
        source.notes.add(
                "Added " + Figures.count(zones.size(), "zone") + " and " + Figures.count(sites.size(), "site") + ".");
        return more;
    }

    private static Importer.Result result(String more, Analysis before, Source source) throws InputException {
        Analysis after = Wsn.analyse(more, before.folder(), Duration.ZERO);
        after.diagnostics().stream()
                .filter(found -> Set.of(Code.BASE_IN_ZONE, Code.DISCONNECTED, Code.CUT_OFF)
                        .contains(found.code()))
                .forEach(found -> source.warnings.add(found.message()));
        return new Importer.Result(
                more,
                after.sketch()
                        .orElseThrow(() ->
                                source.fault("", after.blocker().orElseThrow().message())),
                List.copyOf(source.notes),
                List.copyOf(source.warnings));
    }

    private static void requireNear(Stream<Point> added, Point base, Source source) throws InputException {
        if (added.allMatch(point -> point.distanceTo(base) > FAR)) {
            throw source.fault(
                    "",
                    "All of it lies more than " + Figures.metres(FAR)
                            + " from the base. Check the network's origin, or name the file's system with --crs.");
        }
    }

    private static String written(Syntax syntax, List<Site> sites, Outlines outlines, Source source) {
        List<Edit> edits = new ArrayList<>(List.of(
                Placements.add(
                        syntax,
                        "site",
                        sites.stream()
                                .map(site -> "site " + Names.write(site.getName()) + " at "
                                        + ModelToText.text(site.getPosition()))
                                .toList()),
                Placements.add(
                        syntax,
                        "zone",
                        outlines.zones.stream()
                                .map(zone -> ModelToText.block(zone.element()))
                                .toList())));
        for (Item mission : syntax.all("mission")) {
            outlines.lines().stream()
                    .filter(line -> !(line.startsWith("avoid ") && Placements.avoidsAll(syntax, mission)))
                    .forEach(line -> edits.add(new ModelText(syntax).insertion(mission, line)));
            if (!outlines.boundary.isEmpty() && !mission.all("within").isEmpty()) {
                source.warnings.add(
                        "Mission " + mission.headline().in(syntax.text())
                                + " had a boundary already, and may now go anywhere in either. Remove one within to keep it inside the other.");
            }
        }
        return Edit.apply(syntax.text(), edits);
    }

    /**
     * A survey without what is not to be added, which gets a note. Where it has sites of its own, only those are sites.
     */
    private static Survey wanted(Survey survey, Source source, Kind kind) {
        int points = survey.marks().size();
        boolean marked = survey.marks().stream().anyMatch(mark -> mark.kind() == Mark.Kind.SITE);
        List<Mark> kept = survey.marks().stream()
                .filter(mark -> kind != Kind.ZONES
                        && mark.kind() != Mark.Kind.STOP
                        && (!marked || mark.kind() == Mark.Kind.SITE))
                .toList();
        if (kept.size() < points) {
            source.notes.removeIf(note -> note.startsWith("Each waypoint"));
            source.notes.add("Not added: " + Figures.count(points - kept.size(), "point")
                    + (kind == Kind.ZONES ? ", which --as sites would take." : " that the file does not call sites."));
        }
        if (kind == Kind.SITES && !survey.outlines().isEmpty()) {
            source.notes.add("Not added: " + Figures.count(survey.outlines().size(), "polygon")
                    + ", fences included, which --as zones would take.");
        }
        return new Survey(kept, kind == Kind.SITES ? List.of() : survey.outlines(), survey.degrees(), survey.range());
    }

    private static List<Site> sites(
            Survey survey, Source source, Optional<Projection> projection, Analysis analysis, Set<String> taken)
            throws InputException {
        Model model = analysis.sketch().orElseThrow();
        List<Mark> marks = survey.marks().stream()
                .map(mark -> {
                    Point flat = Outlines.local(mark, projection);
                    return mark.at(flat.x(), flat.y());
                })
                .toList();
        boolean raster = model.network().ground().isMeasured() && !marks.isEmpty();
        List<Site> sites = new ArrayList<>();
        for (Mark mark : raster ? OnRaster.heights(marks, ground(analysis, marks), source) : marks) {
            Site site = WsnFactory.eINSTANCE.createSite();
            String id = FirstDraft.clean(mark.id());
            site.setName(Names.unused(id.isEmpty() ? "s" + (sites.size() + 1) : id, taken));
            site.setPosition(
                    raster
                            ? OnRaster.position(mark)
                            : Values.position(
                                    new Point(mark.east(), mark.north(), height(mark, model.network(), source))));
            taken.add(site.getName());
            sites.add(site);
        }
        return sites;
    }

    /** The network's raster, read around the new places. */
    private static Ground ground(Analysis analysis, List<Mark> marks) throws InputException {
        try {
            return RasterGround.of(
                    analysis.raster().orElseThrow(),
                    analysis.sketch().orElseThrow().origin().orElseThrow(),
                    marks.stream().map(Mark::position).toList(),
                    1,
                    List.of());
        } catch (GisException e) {
            throw new InputException("The network's raster cannot be used. " + e.getMessage());
        }
    }

    /** A site without an altitude, or in a network without any, stands on the surface through the network's heights. */
    private static double height(Mark mark, Network network, Source source) {
        boolean level = network.ground().isLevel() && network.base().z() == 0;
        if (level && mark.height().orElse(0) != 0) {
            source.notes.add("The heights were not used, since the network has none.");
        }
        return mark.height().isPresent() && !level
                ? mark.position().z()
                : Math.rint((network.ground().height(mark.east(), mark.north())
                                        + mark.mount().orElse(0))
                                * 1e3)
                        / 1e3;
    }
}
