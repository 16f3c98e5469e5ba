package org.wsn.solver.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wsn.solver.internal.geometry.Triangulation;

/** The ground through surveyed heights. Most networks never ask for it between them, so it is triangulated late. */
final class SurveyedGround implements Ground {
    private final List<Point> points;
    private final boolean level;
    private volatile @Nullable Map<Point, Double> highest;
    private volatile @Nullable Triangulation surface;

    SurveyedGround(List<Point> points) {
        this.points = List.copyOf(points);
        double first = points.get(0).z();
        level = points.stream().allMatch(point -> point.z() == first);
    }

    @Override
    public boolean isLevel() {
        return level;
    }

    @Override
    public double height(double x, double y) {
        if (level) {
            return points.get(0).z();
        }
        Double surveyed = highest().get(new Point(x + 0.0, y + 0.0));
        return surveyed != null ? surveyed : surface().height(x, y);
    }

    @Override
    public Span span(double x, double y, double radius) {
        double[] limits =
                level ? new double[] {height(x, y), height(x, y)} : surface().span(x, y, radius);
        return new Span(limits[0], limits[1], true);
    }

    private Map<Point, Double> highest() {
        Map<Point, Double> known = highest;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (Point point : points) {
                known.merge(new Point(point.x() + 0.0, point.y() + 0.0), point.z(), Math::max);
            }
            highest = known;
        }
        return known;
    }

    private Triangulation surface() {
        Triangulation known = surface;
        if (known == null) {
            known = new Triangulation(highest().entrySet().stream()
                    .map(top -> new Coordinate(top.getKey().x(), top.getKey().y(), top.getValue()))
                    .toList());
            surface = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurveyedGround ground && points.equals(ground.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }
}
