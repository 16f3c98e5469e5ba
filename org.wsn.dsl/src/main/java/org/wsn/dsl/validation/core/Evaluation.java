package org.wsn.dsl.validation.core;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.transform.Elevation;
import org.wsn.dsl.transform.LinkReading;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Aimed;
import org.wsn.dsl.wsn.Avoidance;
import org.wsn.dsl.wsn.Location;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.dsl.wsn.Zone;
import org.wsn.dsl.wsn.ZoneUse;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.PowerTable;
import org.wsn.solver.graph.LinkGraph;
import org.wsn.solver.model.Problem;

/** What one model amounts to: the solver's values and the checker's audits, each worked out once for all checks. */
public final class Evaluation {
    /**
     * How long the checks that need forwarding trees may take, for all missions together, unless the user allows more.
     */
    public static final Duration PATIENCE = Duration.ofSeconds(3);

    /** A fault that repeats on every line is shown this often. */
    public static final int MOST_OF_A_KIND = 100;

    /** What a text can lack too. Each has a message of its own, and the other checks do without it. */
    private static final Set<EStructuralFeature> DISPENSABLE = Set.of(
            Literals.NETWORK__BASE,
            Literals.NETWORK__SENSORS,
            Literals.NETWORK__MISSIONS,
            Literals.MISSION__MAX_TOUR,
            Literals.TOUR__STOPS,
            Literals.QUANTITY__UNIT);

    public final Network root;

    /** The root and all that it contains. */
    public final List<EObject> parts = new ArrayList<>();

    /** The required features that have no value, apart from those that a text can lack. */
    public final List<Where> holes = new ArrayList<>();

    /** The sensors that are not dead, by their indices in the solver's network. */
    public final List<Sensor> living;
    /** The index of each place. */
    public final Map<Location, Integer> indices = new HashMap<>();

    /** The zones that are simple polygons. */
    public final Map<Zone, org.wsn.solver.model.Zone> zones = new HashMap<>();

    final RadioReading radio;
    public final LinkReading links;
    public final Elevation elevation;
    public final Optional<org.wsn.solver.model.Network> network;

    /** The groups of sensors that links hold together, the largest first. */
    public final List<List<Integer>> groups;

    /** Whether every figure of the network is the user's own, so that conclusions may be drawn from it. */
    public final boolean sound;

    final Duration patience;
    private final long start;
    private final BooleanSupplier cancelled;
    private boolean cutShort;
    private final Optional<PowerTable> power;
    private final Map<Mission, Optional<Review>> reviews = new HashMap<>();
    private final Map<Code, Integer> counts = new EnumMap<>(Code.class);

    /** Finds a raster beside the resource that holds the network. */
    public Evaluation(Network root, Duration patience) {
        this(root, folderOf(root.eResource()), patience, () -> false);
    }

    /** The folder of a resource that is a file. */
    public static Optional<Path> folderOf(@Nullable Resource resource) {
        return Optional.ofNullable(resource)
                .map(Resource::getURI)
                .filter(uri -> uri.isFile())
                .map(uri -> Path.of(uri.toFileString()).toAbsolutePath().getParent());
    }

    /** The slow checks also end once {@code cancelled} says so. */
    public Evaluation(Network root, Optional<Path> folder, Duration patience, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.root = root;
        this.patience = patience;
        boolean readable = true;
        parts.add(root);
        for (EObject child : root.eContents()) {
            int first = parts.size();
            collect(child);
            readable &= child instanceof Mission
                    || child.equals(root.getField())
                    || parts.subList(first, parts.size()).stream().allMatch(Values::isReadable);
        }
        parts.forEach(this::findHoles);
        elevation = isWellFormed() ? Elevation.of(root, folder) : Elevation.none();
        radio = new RadioReading(root.getRadio());
        links = new LinkReading(root);
        sound = readable && links.isSound() && radio.lacking().isEmpty() && standsOnTheGround();
        living = ModelToProblem.living(root);
        living.forEach(sensor -> indices.put(sensor, indices.size()));
        root.getSites().forEach(site -> indices.put(site, indices.size()));
        root.getZones().stream()
                .filter(zone -> isWellFormed() && isReadable(zone))
                .forEach(zone -> ModelToProblem.region(zone).zone().ifPresent(simple -> zones.put(zone, simple)));
        network = isWellFormed()
                ? ModelToProblem.network(root, elevation).map(found -> found.with(links.values()))
                : Optional.empty();
        groups = network.map(found -> LinkGraph.of(found).components()).orElse(List.of());
        power = network.map(PowerTable::new);
        start = System.nanoTime();
    }

    public static boolean isReadable(Zone zone) {
        return Stream.concat(
                        zone.getCorners().stream(),
                        zone.getHoles().stream().flatMap(hole -> hole.getCorners().stream()))
                .allMatch(Values::isReadable);
    }

    private boolean standsOnTheGround() {
        return root.getElevation() == null
                || elevation
                        .ground()
                        .filter(ground -> Stream.concat(
                                        Stream.of(root.getBase()),
                                        Stream.concat(root.getSensors().stream(), root.getSites().stream())
                                                .map(Location::getPosition))
                                .map(ModelToProblem::point)
                                .noneMatch(at -> Double.isNaN(ground.height(at.x(), at.y()))))
                        .isPresent();
    }

    public Elevation elevation() {
        return elevation;
    }

    private void collect(EObject part) {
        parts.add(part);
        for (org.eclipse.emf.ecore.EReference reference : part.eClass().getEAllContainments()) {
            if (part.eGet(reference) instanceof EObject child) {
                collect(child);
            } else if (part.eGet(reference) instanceof List<?> children) {
                children.forEach(child -> collect((EObject) child));
            }
        }
    }

    private void findHoles(EObject part) {
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && !part.eIsSet(feature) && !DISPENSABLE.contains(feature)) {
                holes.add(Where.of(part, feature));
            }
        }
        if (part instanceof Aimed aimed
                && aimed.getPlace() == null
                && aimed.getPoint() == null
                && !(aimed instanceof org.wsn.dsl.wsn.Flow flow && flow.isSetStop())) {
            holes.add(Where.of(part, Literals.AIMED__PLACE));
        }
        if (part instanceof ZoneUse use
                && use.getZone() == null
                && !(use instanceof Avoidance avoidance && avoidance.isAll())) {
            holes.add(Where.of(part, Literals.ZONE_USE__ZONE));
        }
    }

    public boolean isWellFormed() {
        return holes.isEmpty();
    }

    /** Counts a finding, and returns whether it is still to be shown. */
    boolean count(Code code) {
        return counts.merge(code, 1, Integer::sum) <= MOST_OF_A_KIND;
    }

    /** Whether more findings of this kind would be dropped, so that they are not worth working out. */
    public boolean isFull(Code code) {
        return counts.getOrDefault(code, 0) >= MOST_OF_A_KIND;
    }

    public boolean isOutOfTime() {
        cutShort |= Duration.ofNanos(System.nanoTime() - start).compareTo(patience) >= 0 || cancelled.getAsBoolean();
        return cutShort;
    }

    /** Whether some check has ended early. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** Says that a check did not fit in the time. */
    public String unsettled(String question) {
        return "Whether the batteries bear " + question + " was not settled in the "
                + Figures.time(patience.toMillis() / 1e3)
                + " that checking may take. Solve the mission, or run 'wsn check' with a longer --time-limit.";
    }

    public Optional<org.wsn.solver.model.Mission> limits(Mission mission) {
        return ModelToProblem.mission(mission, zones);
    }

    /** A mission's problem and tour; nothing unless the network is sound and connected and the limits can be read. */
    public Optional<Review> review(Mission mission) {
        return reviews.computeIfAbsent(
                mission,
                unread -> limits(mission)
                        .filter(limits -> sound
                                && network.isPresent()
                                && !limits.terrain().inside().test(network.get().base())
                                && (!limits.kind().needsTrees() || allowsParking()))
                        .map(limits -> new Review(mission, new PlanChecker(power.orElseThrow(), limits), this)));
    }

    /** Whether every sensor can send to a sink that parks anywhere. */
    private boolean allowsParking() {
        return groups.size() == 1
                && network.orElseThrow().sensors().stream().allMatch(org.wsn.solver.model.Sensor::relays);
    }

    /** The missions without rounds. */
    public List<Mission> parked() {
        return root.getMissions().stream()
                .filter(mission -> mission.getEvery() == null)
                .toList();
    }

    public Optional<Review> review(Tour tour) {
        return review((Mission) tour.eContainer());
    }

    /**
     * The values for solving and drawing. They are present whenever there is a base and a sensor, even with errors.
     *
     * @param trusted the tours to take in
     */
    public Optional<Model> model(Predicate<Tour> trusted) {
        return network.map(found -> new Model(
                root.getName(),
                found,
                Optional.ofNullable(root.getField()).map(ModelToProblem::field),
                Optional.ofNullable(root.getOrigin()).flatMap(ModelToProblem::origin),
                groups.stream().skip(1).flatMap(List::stream).collect(Collectors.toSet()),
                root.getZones().stream().map(ModelToProblem::region).toList(),
                ModelToProblem.deadOf(root, elevation),
                ModelToProblem.assumed(root, found),
                root.getMissions().stream()
                        // Beside rounds, a mission that the network does not allow is left out, and the others can be
                        // solved.
                        .filter(mission -> mission.getEvery() != null
                                || allowsParking()
                                || parked().size() == root.getMissions().size())
                        .flatMap(mission -> review(mission)
                                .filter(review -> mission.getTour() != null && trusted.test(mission.getTour()))
                                .map(Review::model)
                                .or(() -> limits(mission)
                                        .map(limits ->
                                                new MissionModel(mission.getName(), new Problem(found, limits), radio)))
                                .stream())
                        .toList()));
    }
}
