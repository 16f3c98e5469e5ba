package org.wsn.pictures.tiles;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wsn.dsl.geo.Projection;
import org.wsn.gis.crs.LatLon;
import org.wsn.pictures.Bitmap;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Viewport;

/** A square of the Web Mercator map, counted from the north-west. */
record Tile(int zoom, int x, int y) {
    private static final int PIXELS = 256;
    private static final double EQUATOR = 40_075_016.686;
    private static final double POLAR = 85.05;

    /** A view that needs more than these is too far out for its source. */
    private static final int MOST = 120;

    /** The tiles of a view at the zoom nearest to its scale, those in the middle first. */
    static List<Tile> covering(Viewport view, Projection plane, int lowest, int highest) {
        LatLon centre = plane.toDegrees(view.centre());
        double metres = EQUATOR * Math.cos(Math.toRadians(centre.latitude()));
        int zoom = (int) Math.max(
                lowest, Math.min(highest, Math.round(Math.log(view.scale() * metres / PIXELS) / Math.log(2))));
        double pixels = view.scale() * metres / (1 << zoom);
        double across = view.width() / pixels / 2 * 1.02;
        double down = view.height() / pixels / 2 * 1.02;
        if ((2 * across + 1) * (2 * down + 1) > MOST || zoom < 6 || Math.abs(centre.latitude()) > POLAR) {
            return List.of();
        }
        double east = (centre.longitude() + 180) / 360 * (1 << zoom);
        double south = (1 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(centre.latitude()) / 2)) / Math.PI)
                / 2
                * (1 << zoom);
        return IntStream.rangeClosed((int) Math.floor(east - across), (int) Math.floor(east + across))
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(
                                (int) Math.max(0, south - down), (int) Math.min((1 << zoom) - 1, south + down))
                        .mapToObj(y -> new Tile(zoom, x, y)))
                .sorted(Comparator.comparingDouble(tile -> Math.hypot(tile.x + 0.5 - east, tile.y + 0.5 - south)))
                .map(tile -> new Tile(zoom, Math.floorMod(tile.x, 1 << zoom), tile.y))
                .toList();
    }

    Tile parent() {
        return new Tile(zoom - 1, x / 2, y / 2);
    }

    /** Its edges are on whole pixels, so that neighbours leave no seam. */
    Shape.Image on(Viewport view, Projection plane, Bitmap bitmap) {
        // All tiles of a row or column measure their edges on the same line through the middle of the view.
        LatLon centre = plane.toDegrees(view.centre());
        IntToDoubleFunction left = column ->
                Math.rint(view.x(plane.toMetres(new LatLon(centre.latitude(), column * 360.0 / (1 << zoom) - 180), 0)));
        IntToDoubleFunction top = row -> Math.rint(view.y(plane.toMetres(
                new LatLon(
                        Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2.0 * row / (1 << zoom))))),
                        centre.longitude()),
                0)));
        double west = left.applyAsDouble(x);
        double north = top.applyAsDouble(y);
        return new Shape.Image(west, north, left.applyAsDouble(x + 1) - west, top.applyAsDouble(y + 1) - north, bitmap);
    }
}
