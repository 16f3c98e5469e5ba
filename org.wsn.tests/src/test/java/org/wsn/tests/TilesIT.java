package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.geo.Projection;
import org.wsn.gis.crs.LatLon;
import org.wsn.pictures.Bitmap;
import org.wsn.pictures.Shape;
import org.wsn.pictures.Viewport;
import org.wsn.pictures.tiles.TileLayer;
import org.wsn.pictures.tiles.TileSource;
import org.wsn.solver.model.Point;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Orthophoto;
import org.wsn.tests.support.Shell;

/** Backgrounds in exported maps, from gdal2tiles' folders and from a server on the loopback address. */
class TilesIT {
    private static final String NETWORK = "network n { " + Orthophoto.ORIGIN + """
             base at (0, 0) radio { range 600 m }
              node a at (-200, -200) node b at (200, 200) mission m { maxTour 2 km } }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--xyz", "--quiet"})
    void eachQuarterOfAnOrthophotoLiesWhereGdalPutIt(String rows) throws Exception {
        Viewport view = new Viewport(600, 600, new Point(0, 0), 1);
        List<Shape.Image> tiles = TileLayer.waiting(
                        TileSource.of(Orthophoto.tiles(folder, rows).toString(), ""))
                .draw(view, new Projection(new LatLon(52.2, 5.97)));

        Map.of(
                        new Point(-4, 4),
                        Orthophoto.NORTH_WEST,
                        new Point(4, 4),
                        Orthophoto.NORTH_EAST,
                        new Point(-4, -4),
                        Orthophoto.SOUTH_WEST,
                        new Point(4, -4),
                        Orthophoto.SOUTH_EAST,
                        new Point(250, 250),
                        Orthophoto.NORTH_EAST,
                        new Point(-250, -250),
                        Orthophoto.SOUTH_WEST)
                .forEach((place, quarter) -> assertThat(colour(tiles, view.x(place), view.y(place)))
                        .as(place.toString())
                        .matches(colour -> Orthophoto.isLike(colour, quarter)));
    }

    private static int colour(List<Shape.Image> tiles, double x, double y) {
        Shape.Image tile = tiles.stream()
                .filter(each ->
                        each.x() <= x && x < each.x() + each.width() && each.y() <= y && y < each.y() + each.height())
                .reduce((under, over) -> over)
                .orElseThrow();
        Bitmap bitmap = tile.bitmap();
        return bitmap.pixel((int) ((x - tile.x()) / tile.width() * bitmap.width()), (int)
                ((y - tile.y()) / tile.height() * bitmap.height()));
    }

    @Test
    void aServerIsAskedOnlyWhenNamedAndOnlyOnceAndMayFail() throws Exception {
        Path tiles = Orthophoto.tiles(folder, "--xyz");
        Files.writeString(folder.resolve("n.wsn"), NETWORK);
        List<String> agents = new java.util.concurrent.CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Path tile = tiles.resolve(exchange.getRequestURI().getPath().substring(1));
            int status = Files.exists(tile) ? 200 : tile.toString().endsWith(".png") ? 404 : 500;
            if (status != 404) {
                agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
            }
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(Files.exists(tile) ? Files.readAllBytes(tile) : new byte[1]);
            exchange.close();
        });
        server.start();
        String template = "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.png";
        try {
            assertThat(report()).doesNotContain("<image");
            assertThat(agents).isEmpty();

            assertThat(report("--tiles", template, "--attribution", "<Our> flight"))
                    .contains("data:image/png", "&lt;Our&gt; flight")
                    .doesNotContain("127.0.0.1");
            assertThat(agents).isNotEmpty().allMatch(agent -> agent.startsWith("WSN-Workbench/"));

            agents.clear();
            assertThat(report("--tiles", template)).contains("data:image/png", "Tiles: 127.0.0.1");
            assertThat(agents).isEmpty();

            assertThat(report("--tiles", template + "x"))
                    .contains("Some tiles could not be loaded")
                    .doesNotContain("data:image/png");
            assertThat(agents).hasSize(1);
        } finally {
            server.stop(0);
        }
    }

    private String report(String... flags) throws Exception {
        new Shell(folder, Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()))
                .run(Stream.concat(
                                Stream.of(
                                        Checkout.WORKBENCH.resolve("wsn").toString(),
                                        "export",
                                        "n.wsn",
                                        "--format",
                                        "html",
                                        "-o",
                                        "n.html"),
                                Stream.of(flags))
                        .toArray());
        return Files.readString(folder.resolve("n.html"));
    }
}
