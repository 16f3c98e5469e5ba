package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.prepare.Distances;
import org.wsn.solver.model.Point;

/** A tour through the plane that passes within given distances of some sensors. It is changed in place. */
final class Course {
    private static final double STRAIGHT = 1e-7;
    private static final int PASSES = 3;

    final List<Call> calls;
    private final Discs discs;

    /**
     * A point of the course, which stays within a radius of a sensor.
     *
     * @param place the sensor's or site's index if it is fixed at one; else -1
     */
    record Call(int sensor, double radius, Point at, int place) {
        Call moved(Point to) {
            return new Call(sensor, radius, to, place);
        }
    }

    /** A call before a position, for so many more metres. */
    record Insertion(Call call, int position, double detour) {}

    Course(Discs discs, List<Call> calls) {
        this.discs = discs;
        this.calls = new ArrayList<>(calls);
    }

    Point at(int position) {
        return position < 0 || position >= calls.size() ? discs.base : calls.get(position).at;
    }

    double length() {
        double length = 0;
        for (int i = 0; i <= calls.size(); i++) {
            length += discs.travel.length(at(i - 1), at(i));
        }
        return length;
    }

    private double detour(Point from, Point by, Point to) {
        return discs.travel.length(from, by) + discs.travel.length(by, to) - discs.travel.length(from, to);
    }

    /** Whether the course would run the same without the call at a position. */
    boolean passes(int position) {
        return detour(at(position - 1), at(position), at(position + 1)) < STRAIGHT;
    }

    /** The cheapest way found to add a call; its detour is infinite if the sink cannot get near enough. */
    Insertion cheapest(Call call) {
        Point middle = call.place < 0 ? discs.centre[call.sensor] : call.at;
        Insertion best = new Insertion(call, 0, Double.POSITIVE_INFINITY);
        for (int position = 0; position <= calls.size() && best.detour > 0; position++) {
            List<Point> path = discs.travel.path(at(position - 1), at(position));
            for (int i = 1; i < path.size(); i++) {
                Point from = path.get(i - 1);
                Point to = path.get(i);
                double direct = Discs.apart(from, to);
                if (Discs.apart(from, middle) + Discs.apart(middle, to) - direct - 2 * call.radius < best.detour) {
                    Point point = call.place < 0 ? discs.touch(from, to, middle, call.radius) : middle;
                    double detour = Discs.apart(from, point) + Discs.apart(point, to) - direct;
                    best = detour < best.detour
                            ? new Insertion(call.moved(point), position, detour < STRAIGHT ? 0 : detour)
                            : best;
                }
            }
        }
        return exact(best);
    }

    /** The same with the detour as it is driven, and at another point of the disc if that one is out of reach. */
    private Insertion exact(Insertion straight) {
        Call call = straight.call;
        Point from = at(straight.position - 1);
        Point to = at(straight.position);
        Insertion best = new Insertion(call, straight.position, detour(from, call.at, to));
        if (Double.isInfinite(best.detour) && call.place < 0) {
            for (Point other : discs.around(call.sensor, call.radius, Math.abs(from.x()) % 1)) {
                double detour = detour(from, other, to);
                best = detour < best.detour ? new Insertion(call.moved(other), straight.position, detour) : best;
            }
        }
        return best;
    }

    void add(Insertion insertion) {
        if (Double.isFinite(insertion.detour)) {
            calls.add(insertion.position, insertion.call);
        }
    }

    /**
     * Pulls the course taut. Calls that it passes anyway would pin it down, so they are set aside, and come back as
     * soon as they need a detour.
     */
    void tighten(Clock clock) {
        List<Call> aside = new ArrayList<>();
        for (int pass = 0; pass < PASSES; pass++) {
            for (int sweep = 0; sweep < 3; sweep++) {
                clock.check();
                sweep();
                for (int i = calls.size() - 1; i >= 0 && sweep < 2; i--) {
                    if (passes(i)) {
                        aside.add(calls.remove(i));
                    }
                }
            }
            if (pass == 0) {
                reorder(clock);
            }
            aside.removeIf(call -> {
                clock.check();
                Insertion insertion = cheapest(call);
                boolean bends = insertion.detour >= STRAIGHT && Double.isFinite(insertion.detour);
                if (bends) {
                    add(insertion);
                }
                return bends;
            });
        }
        sweep();
        for (Call call : aside) {
            clock.check();
            add(cheapest(call));
        }
    }

    /** Moves each call to the best point between its neighbours. */
    private void sweep() {
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            if (call.place < 0) {
                List<Point> before = discs.travel.path(at(i - 1), call.at);
                Point to = discs.travel.path(call.at, at(i + 1)).get(1);
                Point point = discs.touch(before.get(before.size() - 2), to, discs.centre[call.sensor], call.radius);
                if (detour(at(i - 1), point, at(i + 1)) <= detour(at(i - 1), call.at, at(i + 1))) {
                    calls.set(i, call.moved(point));
                }
            }
        }
    }

    private void reorder(Clock clock) {
        Point[] points =
                IntStream.rangeClosed(0, calls.size()).mapToObj(this::at).toArray(Point[]::new);
        List<Call> before = List.copyOf(calls);
        int[] order = new Shortening(new Distances(discs.travel, points, clock), Double.POSITIVE_INFINITY, clock)
                .shorten(IntStream.range(0, calls.size()).toArray());
        for (int i = 0; i < order.length; i++) {
            calls.set(i, before.get(order[i]));
        }
    }

    /** The calls that need a stop of their own: the bends, and those which no other stop is near enough for. */
    List<Call> stops() {
        boolean[] kept = new boolean[calls.size()];
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            kept[i] = calls.get(i).place >= 0 || !passes(i);
            if (kept[i] && calls.get(i).place < 0) {
                points.add(at(i));
            }
        }
        for (int i = 0; i < kept.length; i++) {
            Call call = calls.get(i);
            if (!kept[i]
                    && points.stream()
                            .noneMatch(
                                    point -> Discs.apart(point, discs.centre[call.sensor]) <= call.radius + STRAIGHT)) {
                kept[i] = true;
                points.add(call.at);
            }
        }
        return IntStream.range(0, kept.length)
                .filter(i -> kept[i])
                .mapToObj(calls::get)
                .toList();
    }
}
