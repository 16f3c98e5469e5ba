package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wsn.solver.model.Point;

/** The stops of a course as they are written: rounded, and with more on the way where a leg would be too long. */
final class FreeStops {
    /** The free ones, whose indices follow those of the circuit's places. */
    final List<Point> points = new ArrayList<>();

    private final Set<Integer> places = new LinkedHashSet<>();
    private final Circuit circuit;
    private final Discs discs;

    FreeStops(Circuit circuit, Discs discs, Course course) {
        this.circuit = circuit;
        this.discs = discs;
        Point here = discs.base;
        for (Course.Call call : course.stops()) {
            rests(here, call.at()).forEach(this::add);
            if (call.place() < 0) {
                add(call.at());
            } else {
                places.add(call.place());
            }
            here = call.at();
        }
        rests(here, discs.base).forEach(this::add);
    }

    int[] stops() {
        return places.stream().mapToInt(Integer::intValue).toArray();
    }

    private void add(Point point) {
        Point written = discs.rounded(point);
        if (!points.contains(written) && discs.heardFrom(written).length > 0) {
            places.add(circuit.base + points.size());
            points.add(written);
        }
    }

    /** Points on the way, each as far on as a leg may be and the sink still hears someone. */
    private List<Point> rests(Point from, Point to) {
        double longest = circuit.maxLeg * 0.999;
        List<Point> rests = new ArrayList<>();
        List<Point> path = discs.travel.path(from, to);
        double length = discs.travel.length(from, to);
        for (double done = 0; length - done > circuit.maxLeg && rests.size() < 1000; ) {
            int step = 20;
            while (step > 0 && discs.heardFrom(along(path, done + longest * step / 20)).length == 0) {
                step--;
            }
            if (step == 0) {
                break;
            }
            done += longest * step / 20;
            rests.add(along(path, done));
        }
        return rests;
    }

    private Point along(List<Point> path, double metres) {
        double left = metres;
        int i = 1;
        for (; i < path.size() - 1 && left > Discs.apart(path.get(i - 1), path.get(i)); i++) {
            left -= Discs.apart(path.get(i - 1), path.get(i));
        }
        return discs.between(
                path.get(i - 1), path.get(i), Math.min(1, left / (Discs.apart(path.get(i - 1), path.get(i)) + 1e-300)));
    }
}
