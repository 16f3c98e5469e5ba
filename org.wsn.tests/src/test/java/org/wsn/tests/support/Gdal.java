package org.wsn.tests.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What GDAL makes of coordinates and rasters. */
public final class Gdal {
    private Gdal() {}

    /** The local plane of an origin, as one word for a shell. */
    public static String around(double latitude, double longitude) {
        return "'+proj=aeqd +datum=WGS84 +lat_0=" + latitude + " +lon_0=" + longitude + "'";
    }

    /** Converts the first two numbers of each point, and keeps the third. */
    public static List<double[]> transform(Shell shell, List<double[]> points, String options)
            throws IOException, InterruptedException {
        Files.write(
                shell.folder().resolve("points.txt"),
                points.stream().map(point -> point[0] + " " + point[1]).toList());
        List<double[]> converted = numbers(shell.run("sh", "-c", "gdaltransform " + options + " < points.txt"));
        assertThat(converted).hasSameSizeAs(points);
        IntStream.range(0, points.size()).forEach(i -> converted.get(i)[2] = points.get(i)[2]);
        return converted;
    }

    private static List<double[]> numbers(String lines) {
        return lines.lines()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /**
     * The ground at longitudes and latitudes, bilinear between the centres of the cells as GDAL reads and places them.
     */
    public static double[] ground(Shell shell, String raster, List<double[]> places)
            throws IOException, InterruptedException {
        shell.run(
                "gdal_translate",
                "-q",
                "-unscale",
                "-a_ullr",
                0,
                1,
                1,
                0,
                "-ot",
                "Float64",
                "-of",
                "ENVI",
                raster,
                "cells.bin");
        Matcher samples = Pattern.compile("samples *= *(\\d+)")
                .matcher(Checkout.read(shell.folder().resolve("cells.hdr")));
        assertThat(samples.find()).isTrue();
        int width = Integer.parseInt(samples.group(1));
        java.nio.DoubleBuffer cells = ByteBuffer.wrap(
                        Files.readAllBytes(shell.folder().resolve("cells.bin")))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        return transform(shell, places, "-i -t_srs EPSG:4326 " + raster).stream()
                .mapToDouble(pixel -> {
                    int first = (int) (pixel[1] - 0.5) * width + (int) (pixel[0] - 0.5);
                    double right = (pixel[0] - 0.5) % 1;
                    double down = (pixel[1] - 0.5) % 1;
                    return (1 - down) * ((1 - right) * cells.get(first) + right * cells.get(first + 1))
                            + down * ((1 - right) * cells.get(first + width) + right * cells.get(first + width + 1));
                })
                .toArray();
    }

    /** Has GDAL write a square of heights around an origin as a GeoTIFF in degrees. */
    public static void writeHills(
            Shell shell, String raster, double latitude, double longitude, DoubleBinaryOperator height)
            throws IOException, InterruptedException {
        String rows = IntStream.range(0, 150)
                .mapToObj(row -> IntStream.range(0, 150)
                        .mapToObj(column ->
                                Float.toString((float) height.applyAsDouble(6.0 * column - 447, 447 - 6.0 * row)))
                        .collect(joining(" ")))
                .collect(joining("\n"));
        Files.writeString(
                shell.folder().resolve("plane.asc"),
                "ncols 150\nnrows 150\nxllcorner -450\nyllcorner -450\ncellsize 6\n" + rows + "\n");
        shell.run(
                "sh",
                "-c",
                "gdalwarp -q -overwrite -r bilinear -dstnodata -9999 -co COMPRESS=LZW -co PREDICTOR=3 -s_srs "
                        + around(latitude, longitude) + " -t_srs EPSG:4326 plane.asc " + raster);
    }
}
