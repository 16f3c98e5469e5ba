package org.wsn.formats.positions.draft;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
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
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Joining;
import org.wsn.dsl.model.Region;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Origin;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Site;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.gis.crs.LatLon;
import org.wsn.gis.raster.RasterFile;
import org.wsn.planning.files.Relocation;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.graph.Reach;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;

/** Makes a site into a network that solves as it stands, by choosing the range, base and limits that its file lacks. */
public final class FirstDraft {
    private static final double LONG_RANGE = 500;
    private static final int LONGEST_ID = 180;

    /** The tour limit leaves about this many stops in reach, so that the first solve ends with a proof. */
    private static final int STOPS_IN_REACH = 60;

    /** Past this many times the cost of the electronics, the longest links decide the lifetime. */
    private static final double AMPLIFIER_DECIDES = 10;

    /**
     * Sensors that only a longer range would connect are taken for loggers, which are visited every so many seconds.
     */
    private static final double IMPLAUSIBLE_RANGE = 1000;

    /** A range is raised by at most this factor to get over hills. */
    private static final double OVER_HILLS = 2;

    private static final double WEEK = 7 * 86_400;

    private final Survey survey;
    private final Source source;
    private OptionalDouble every;
    private boolean loggers;
    private final LocalSurvey site;

    private FirstDraft(Survey survey, Source source) throws InputException {
        this.survey = survey;
        this.source = source;
        site = new LocalSurvey(survey, source);
        every = source.options.every();
    }

    /** The text of the network. */
    public static String of(String file, Survey survey, Source source) throws InputException {
        return new FirstDraft(survey, source).draft(file);
    }

    private String draft(String file) throws InputException {
        List<Sensor> nodes = nodes();
        List<Point> points = site.sensors.stream().map(site::position).toList();
        double range = range(points);
        Point middle = new Point(
                points.stream().mapToDouble(Point::x).average().orElseThrow(),
                points.stream().mapToDouble(Point::y).average().orElseThrow(),
                points.stream().mapToDouble(Point::z).average().orElseThrow());
        Point central = Collections.min(points, Comparator.comparingDouble(middle::distanceTo));
        Point base = site.base.map(site::position).orElse(central);
        double[] distances =
                points.stream().mapToDouble(base::distanceTo).sorted().toArray();
        double reach =
                distances.length > STOPS_IN_REACH ? distances[STOPS_IN_REACH] - distances[0] : Double.POSITIVE_INFINITY;
        // A sink that cannot get a range away from the base changes few routes, and legs of one range leave a chain no
        // way back.
        double tour = 2 * distances[0] + Math.max(3 * range, Math.min(5 * range, 2 * reach));
        double leg = distances[0] + 2 * range;
        // On long links the amplifier decides, and only a visit relieves an outlier, so the sink must get to both ends.
        double farthest = Radio.DEFAULT.send(range) > AMPLIFIER_DECIDES * Radio.DEFAULT.send(0)
                ? distances[distances.length - 1]
                : 0;

        String maxTour = length(
                every.isPresent()
                        ? Math.max(tour, 1.2 * throughAllIslands(points, base, loggers ? Point.SLACK : range))
                        : Math.max(tour, 4 * farthest));
        String maxLeg = length(Math.max(leg, farthest));
        noteAssumptions(nodes.get(points.indexOf(central)), maxTour, maxLeg);
        String name = clean(file.replaceFirst("(?<=.)\\.[^.]*$", ""));
        Network network = Drafts.network(name.isEmpty() ? "imported" : name, base, range);
        network.getSensors().addAll(nodes);
        network.setBase(site.written(site.base.orElse(site.sensors.get(points.indexOf(central)))));
        source.options.elevation().ifPresent(raster -> ground(network, raster));
        source.options.chip().ifPresent(chip -> equip(network, chip));
        addSites(network);
        addZones(network, base);
        site.projection.map(Projection::origin).map(FirstDraft::origin).ifPresent(network::setOrigin);
        Mission mission = network.getMissions().get(0);
        Values.set(mission, Literals.MISSION__MAX_TOUR, maxTour);
        if (loggers) {
            asLoggers(network, Unit.quantity(maxTour, Dimension.LENGTH).orElseThrow());
        }
        every.ifPresentOrElse(
                seconds -> Values.set(
                        mission,
                        Literals.MISSION__EVERY,
                        Figures.quantity(seconds, Dimension.TIME, 8, RoundingMode.HALF_UP)),
                () -> Values.set(mission, Literals.MISSION__MAX_LEG, maxLeg));
        return ModelToText.file(
                network,
                Stream.of(List.of("Imported from " + file + "."), source.notes, source.warnings)
                        .flatMap(Collection::stream)
                        .toList());
    }

    private void noteAssumptions(Sensor central, String maxTour, String maxLeg) {
        boolean ownValues =
                site.sensors.stream().anyMatch(mark -> !mark.settings().isEmpty());
        source.notes.add("Assumed: "
                + (site.base.isPresent()
                        ? ""
                        : "a base at the most central sensor, " + Names.show(central.getName()) + "; ")
                + "a tour limit of " + maxTour + (every.isPresent() ? "" : " with legs up to " + maxLeg)
                + (source.options.chip().isPresent()
                        ? "; a receiver that listens 1% of the time; 10 uW of sleep; two AA cells that lose 2% a year, and "
                                + (source.options.chip().get().isLoRa() ? "a packet an hour" : "the default rate")
                        : "; the default battery and rate")
                + (ownValues ? " where a sensor has none." : "."));
    }

    /** A real radio would empty the paper's battery within a day. */
    private static void equip(Network network, Chip chip) {
        network.getRadio().setChip(chip.name());
        Values.set(network.getRadio(), Literals.RADIO__LISTEN, "1 %");
        Values.set(network.getDefaults(), Literals.EQUIPMENT__ENERGY, "7.2 Wh");
        Values.set(network.getDefaults(), Literals.EQUIPMENT__IDLE, "10 uW");
        Values.set(network.getDefaults(), Literals.EQUIPMENT__SELF_DISCHARGE, "2 %/y");
        if (chip.isLoRa()) {
            // The paper's rate would break the duty cycle.
            Values.set(network.getDefaults(), Literals.EQUIPMENT__RATE, "20 B/h");
        }
    }

    private static Origin origin(LatLon place) {
        Origin origin = WsnFactory.eINSTANCE.createOrigin();
        origin.setLatitude(place.latitude());
        origin.setLongitude(place.longitude());
        return origin;
    }

    private static void asLoggers(Network network, double maxTour) {
        network.getDefaults().setNoRelay(true);
        Values.set(network.getMissions().get(0), Literals.MISSION__SPEED, Math.max(10, Math.ceil(2 * maxTour / WEEK)));
    }

    /** As it is found from the network's folder, on any system. */
    private void ground(Network network, RasterFile raster) {
        network.setElevation(
                Relocation.raster(raster.name(), Optional.of(raster.folder()), Optional.of(source.options.folder())));
        raster.unit().ifPresent(metres -> network.setHeightUnit(metres == 1 ? "m" : "ft"));
        raster.code().ifPresent(network::setRasterSystem);
    }

    private void addSites(Network network) {
        Set<String> taken =
                network.getSensors().stream().map(Sensor::getName).collect(Collectors.toCollection(HashSet::new));
        for (Mark mark : site.sites) {
            Site stop = WsnFactory.eINSTANCE.createSite();
            stop.setName(Names.unused(
                    clean(mark.id()).isEmpty() ? "s" + (network.getSites().size() + 1) : clean(mark.id()), taken));
            stop.setPosition(site.written(mark));
            taken.add(stop.getName());
            network.getSites().add(stop);
        }
    }

    private void addZones(Network network, Point base) throws InputException {
        Outlines outlines = new Outlines(survey, source, site.projection, new HashSet<>(), base);
        Mission mission = network.getMissions().get(0);
        for (Region region : outlines.zones) {
            org.wsn.dsl.wsn.Zone zone = region.element();
            network.getZones().add(zone);
            if (outlines.avoided.contains(region)) {
                mission.getAvoidances().add(WsnFactory.eINSTANCE.createAvoidance());
                mission.getAvoidances().get(mission.getAvoidances().size() - 1).setZone(zone);
            } else if (outlines.boundary.contains(region)) {
                mission.getBoundaries().add(WsnFactory.eINSTANCE.createBoundary());
                mission.getBoundaries().get(mission.getBoundaries().size() - 1).setZone(zone);
            }
        }
    }

    /** The length of a tour that always goes on to the nearest sensor of an island that it has not seen. */
    private double throughAllIslands(List<Point> points, Point base, double range) {
        List<List<Integer>> unseen = new ArrayList<>(islands(points, range));
        Point here = base;
        double metres = 0;
        while (!unseen.isEmpty()) {
            Point from = here;
            int next = unseen.stream()
                    .flatMap(List::stream)
                    .min(Comparator.comparingDouble(j -> from.distanceTo(points.get(j))))
                    .orElseThrow();
            unseen.removeIf(island -> island.contains(next));
            here = points.get(next);
            metres += from.distanceTo(here);
        }
        return metres + here.distanceTo(base);
    }

    private List<List<Integer>> islands(List<Point> points, double range) {
        return overGround(points, range)
                .map(network -> new Reach(network).components())
                .orElseGet(() -> new Grid(points, range).components());
    }

    /** With a raster, these sensors as a network whose radios the ground can block. */
    private Optional<org.wsn.solver.model.Network> overGround(List<Point> points, double range) {
        org.wsn.dsl.wsn.Radio radio = WsnFactory.eINSTANCE.createRadio();
        source.options.chip().ifPresent(chip -> radio.setChip(chip.name()));
        return site.ground.map(ground -> new org.wsn.solver.model.Network(
                points.get(0),
                new RadioReading(radio).values().withRange(range),
                points.stream()
                        .map(at -> new org.wsn.solver.model.Sensor("", at, 1, 1, 0, 1, true, true))
                        .toList(),
                List.of(),
                ground));
    }

    private static String length(double metres) {
        return Figures.quantity(metres, Dimension.LENGTH, 2, RoundingMode.CEILING);
    }

    private List<Sensor> nodes() {
        Set<String> taken =
                site.sensors.stream().map(mark -> clean(mark.id())).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> uses = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        List<Sensor> nodes = new ArrayList<>();
        for (Mark mark : site.sensors) {
            String id = clean(mark.id());
            int use = uses.merge(id, 1, Integer::sum);
            String name = id.isEmpty()
                    ? Names.unused("n" + (nodes.size() + 1), taken)
                    : use > 1 ? Names.unused(id + "_" + use, taken) : id;
            taken.add(name);
            if (use > 1 && !id.isEmpty()) {
                renamed.add(Names.show(name));
            }
            Sensor sensor = Drafts.sensor(name, mark.position());
            sensor.setPosition(site.written(mark));
            mark.settings()
                    .forEach((feature, value) ->
                            Values.set(sensor, feature, Double.parseDouble(Figures.number(value, 7))));
            nodes.add(sensor);
        }
        if (!renamed.isEmpty()) {
            source.notes.add("Repeated ids were numbered: " + Names.list(renamed, "and", 6) + ".");
        }
        return nodes;
    }

    private double range(List<Point> points) throws InputException {
        double open = Grid.joiningRadius(points);
        OptionalDouble stated = source.options.range().isPresent() ? source.options.range() : survey.range();
        double least = open > Point.SLACK
                ? Double.parseDouble(Figures.number(open - Point.SLACK / 2, 2, RoundingMode.CEILING))
                : Radio.DEFAULT.range();
        double round = overGround(points, least)
                .filter(network -> every.isEmpty() && open > Point.SLACK && stated.isEmpty())
                .map(network -> Joining.range(network).orElse(Double.POSITIVE_INFINITY))
                .filter(metres -> metres <= OVER_HILLS * least)
                .orElse(least);
        if (every.isEmpty()
                && open <= Math.min(IMPLAUSIBLE_RANGE, stated.orElse(round))
                && islands(points, stated.orElse(round)).size() > 1) {
            return behindHills(points, stated.orElse(round));
        }
        if (every.isEmpty() && stated.isEmpty() && open > IMPLAUSIBLE_RANGE) {
            source.warnings.add(
                    "Only a range of " + Figures.metres(round)
                            + " would connect these sensors, so they were taken for loggers that a vehicle visits every week. If they do relay, give their range with --range.");
            every = OptionalDouble.of(WEEK);
            loggers = true;
        }
        if (every.isPresent() && stated.isEmpty()) {
            source.notes.add("Assumed: the default range of " + Figures.metres(Radio.DEFAULT.range()) + ".");
            return Radio.DEFAULT.range();
        }
        if (stated.isPresent()
                && (source.options.every().isPresent()
                        || islands(points, stated.getAsDouble()).size() == 1)) {
            return stated.getAsDouble();
        }
        if (source.options.range().isPresent()) {
            throw source.fault(
                    "",
                    "A range of " + Figures.metres(stated.getAsDouble())
                            + " leaves the network disconnected. Use --range " + Figures.exact(round)
                            + "m or more, leave it out, or collect in rounds with --every 6h.");
        }
        return raised(stated, round);
    }

    /** Says that the range is one that connects the network, and not one that was stated. */
    private double raised(OptionalDouble stated, double round) {
        source.notes.add(
                stated.isPresent()
                        ? "The file's range of " + Figures.metres(stated.getAsDouble())
                                + " leaves the network disconnected, so it was raised."
                        : "Assumed: a range of " + Figures.metres(round)
                                + ", the smallest round one that connects the network"
                                + (site.ground.isPresent() ? " over this ground." : "."));
        if (round > LONG_RANGE && source.options.chip().isEmpty()) {
            source.warnings.add("The default radio constants describe links of about 100 m. With a range of "
                    + Figures.metres(round) + ", set your own before trusting a lifetime.");
        }
        return round;
    }

    /** Sensors that the ground cuts off from each other can only be served in rounds. */
    private double behindHills(List<Point> points, double range) {
        every = OptionalDouble.of(WEEK);
        source.warnings.add("With a range of " + Figures.metres(range) + ", the ground cuts these sensors into "
                + islands(points, range).size()
                + " groups, so a vehicle collects from each once a week. A higher antenna or relays may join them.");
        return range;
    }

    public static String clean(String id) {
        String line = Names.read(Names.write(id.replaceAll("[\\p{Cc}\\s]+", " ").strip()));
        return line.length() > LONGEST_ID ? line.substring(0, LONGEST_ID) : line;
    }
}
