package org.wsn.formats.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.formats.positions.draft.Drafts;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;

/**
 * Makes a connected network with a stop in reach of its base. The same arguments give the same text on every machine.
 *
 * @param field where the sensors lie; the base is three quarters of the way east and two thirds north, as in the paper
 * @param range the radio range, in metres
 * @param maxTour the mission's tour limit, in metres
 */
public record Generator(
        int nodes, long seed, Layout layout, Field field, double range, double maxTour, Receiver receiver) {
    /** What is said of a uniform layout that {@link #fallsBack}. */
    public static final String GROWN_INSTEAD =
            "No uniform field that was drawn was connected, so the sensors that were cut off were drawn again. That crowds them around the base.";

    /** The sensors that are drawn in all in search of a connected field of up to {@link #SMALL} sensors. Larger fields get a twentieth. */
    private static final int MOST_DRAWN = 4_000_000;

    private static final int SMALL = 100;
    private static final int FEWEST_FIELDS = 5;

    /** After this many rounds of drawing again, strays are placed beside a connected sensor. */
    private static final int ROUNDS = 60;

    public Generator {
        if (nodes < 1 || nodes > Model.MAX_SENSORS) {
            throw new IllegalArgumentException(
                    "The number of nodes must be between 1 and " + Model.MAX_SENSORS + ", but is " + nodes + ".");
        }
        if (!DoubleStream.of(field.width(), field.height(), range, maxTour)
                .allMatch(metres -> metres >= 1 && metres <= 1e7)) {
            throw new IllegalArgumentException(
                    "The field's sides, the range and the tour limit must be between 1 m and 10,000 km.");
        }
    }

    /** The paper's range in the layout's own field. */
    public static Generator of(int nodes, long seed, Layout layout, double maxTour, Receiver receiver) {
        return new Generator(nodes, seed, layout, layout.field(), Radio.DEFAULT.range(), maxTour, receiver);
    }

    /** The network as a {@code .wsn} file. */
    public String text() {
        Optional<List<Point>> whole = layout == Layout.UNIFORM ? wholeField() : Optional.empty();
        List<Point> points = whole.orElseGet(() -> layout == Layout.GRID ? lattice() : scatter(random()));
        String kind = layout.name().toLowerCase(Locale.ROOT);
        Network network = Drafts.network(kind + "_" + nodes, base(), range);
        network.setField(WsnFactory.eINSTANCE.createField());
        network.getField().setFrom(Values.position(field.corners().get(0)));
        network.getField().setTo(Values.position(field.corners().get(2)));
        network.getRadio().setReceiver(org.wsn.dsl.wsn.Receiver.valueOf(receiver.name()));
        network.getSensors()
                .addAll(IntStream.range(0, nodes)
                        .mapToObj(i -> Drafts.sensor("n" + (i + 1), points.get(i)))
                        .toList());
        Mission mission = network.getMissions().get(0);
        Values.set(mission, Literals.MISSION__MAX_TOUR, maxTour);
        Values.set(mission, Literals.MISSION__MIN_SOJOURN, nodes > 4000 || range > 50 ? "1 s" : "10 min");
        return ModelToText.file(
                network,
                List.of("Generated: " + Figures.count(nodes, "sensor") + ", " + kind + " layout, seed " + seed + "."
                        + (layout == Layout.UNIFORM && whole.isEmpty() ? " " + GROWN_INSTEAD : "")));
    }

    /** Whether no uniform field that was drawn was connected, so that the network was grown from the base instead. */
    public boolean fallsBack() {
        return layout == Layout.UNIFORM && wholeField().isEmpty();
    }

    private Random random() {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** The first uniform field that is connected and has a sensor in reach of the base, if one comes soon enough. */
    private Optional<List<Point>> wholeField() {
        Random random = random();
        List<Point> centres = centres(random);
        return Stream.generate(() -> Stream.generate(() -> draw(centres, random))
                        .limit(nodes)
                        .toList())
                .limit(Math.max(FEWEST_FIELDS, MOST_DRAWN / nodes / (nodes > SMALL ? 20 : 1)))
                .filter(points ->
                        points.stream().anyMatch(point -> point.distanceTo(base()) <= reach()) && isConnected(points))
                .findFirst();
    }

    /** Most small fields have a sensor that stands alone, which is quicker to find than their groups. */
    private boolean isConnected(List<Point> points) {
        for (int j = 0; j < nodes && nodes > 1 && nodes <= SMALL; j++) {
            int other = 0;
            while (other < nodes && (other == j || points.get(j).distanceTo(points.get(other)) > range)) {
                other++;
            }
            if (other == nodes) {
                return false;
            }
        }
        return new Grid(points, range).components().size() == 1;
    }

    private List<Point> centres(Random random) {
        List<Point> centres = new ArrayList<>(List.of(base()));
        while (centres.size() < 5) {
            centres.add(near(centres.get(random.nextInt(centres.size())), 1.7 * range, random));
        }
        return centres;
    }

    private Point base() {
        return inside(field.west() + field.width() * 3 / 4, field.south() + field.height() * 2 / 3);
    }

    /** How near the base the first stop must be, with room for rounding. */
    private double reach() {
        return Math.min(range, maxTour / 2) * 0.95;
    }

    /** Draws all sensors, then draws again those that are cut off from the base, until none is. */
    private List<Point> scatter(Random random) {
        List<Point> centres = centres(random);
        List<Point> points = new ArrayList<>();
        for (int round = 0; points.size() < nodes; round++) {
            int kept = points.size();
            while (points.size() < nodes) {
                points.add(
                        round > ROUNDS
                                ? near(points.get(random.nextInt(kept)), 0.9 * range * random.nextDouble(), random)
                                : draw(centres, random));
            }
            if (points.stream().noneMatch(point -> point.distanceTo(base()) <= reach())) {
                points.set(0, near(base(), 0.9 * reach() * random.nextDouble(), random));
            }
            int first = points.indexOf(Collections.min(points, Comparator.comparingDouble(base()::distanceTo)));
            List<Integer> joined = new Grid(points, range)
                    .components().stream()
                            .filter(group -> group.contains(first))
                            .findFirst()
                            .orElseThrow();
            points = new ArrayList<>(joined.stream().map(points::get).toList());
        }
        return points;
    }

    private Point draw(List<Point> centres, Random random) {
        while (layout == Layout.CLUSTERED) {
            Point centre = centres.get(random.nextInt(centres.size()));
            double spread = Math.min(0.4 * range, Math.min(field.width(), field.height()));
            Point point =
                    new Point(centre.x() + spread * random.nextGaussian(), centre.y() + spread * random.nextGaussian());
            if (field.distanceTo(point) == 0) {
                return inside(point.x(), point.y());
            }
        }
        return inside(
                field.west() + field.width() * random.nextDouble(),
                field.south() + field.height() * random.nextDouble());
    }

    private Point near(Point centre, double distance, Random random) {
        double angle = 2 * Math.PI * random.nextDouble();
        return inside(centre.x() + distance * StrictMath.cos(angle), centre.y() + distance * StrictMath.sin(angle));
    }

    /** The lattice points nearest to the base. The seed shifts the lattice. */
    private List<Point> lattice() {
        SplittableRandom random = new SplittableRandom(seed);
        double east = random.nextDouble();
        double north = random.nextDouble();
        for (double spacing = Math.min(0.9 * range, Math.sqrt(field.width() * field.height() / nodes));
                ;
                spacing *= 0.97) {
            double step = Math.max(0.01, Math.floor(spacing * 100) / 100);
            double shift = Math.min(step, reach()) / 2;
            Point anchor = inside(base().x() - east * shift, base().y() - north * shift);
            int across = (int) Math.min(
                    nodes, Math.min(field.width() / step + 1, 2 * Math.sqrt(nodes) + nodes * step / field.height()));
            int up = (int) Math.min(
                    nodes, Math.min(field.height() / step + 1, 2 * Math.sqrt(nodes) + nodes * step / field.width()));
            List<Point> points = IntStream.rangeClosed(-up, up)
                    .boxed()
                    .flatMap(row -> IntStream.rangeClosed(-across, across)
                            .mapToObj(column -> new Point(anchor.x() + column * step, anchor.y() + row * step)))
                    .filter(point -> field.distanceTo(point) == 0 || step == 0.01)
                    .sorted(Comparator.comparingDouble(anchor::distanceTo))
                    .limit(nodes)
                    .map(point -> inside(point.x(), point.y()))
                    .sorted(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x))
                    .toList();
            if (points.size() == nodes) {
                return points;
            }
        }
    }

    /** The nearest whole centimetre in the field. */
    private Point inside(double x, double y) {
        return new Point(
                Math.max(field.west(), Math.min(field.east(), Math.rint(x * 100) / 100)),
                Math.max(field.south(), Math.min(field.north(), Math.rint(y * 100) / 100)));
    }
}
