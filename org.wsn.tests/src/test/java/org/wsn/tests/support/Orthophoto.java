package org.wsn.tests.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiles that gdal2tiles cuts from a picture whose quarters are red, green, blue and yellow. */
public final class Orthophoto {
    /** Where the quarters meet. */
    public static final String ORIGIN = "origin latitude 52.2 longitude 5.97";

    public static final int NORTH_WEST = 0xC83C32;
    public static final int NORTH_EAST = 0x46A046;
    public static final int SOUTH_WEST = 0x3264C8;
    public static final int SOUTH_EAST = 0xDCC83C;

    private static final int SIDE = 512;

    private Orthophoto() {}

    /** The picture reaches about 500 m from the origin. Noise keeps the tiles from being cheaper than real ones. */
    public static Path tiles(Path folder, String... flags) throws IOException, InterruptedException {
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        picture.writeBytes(("P6 " + SIDE + " " + SIDE + " 255\n").getBytes(java.nio.charset.StandardCharsets.US_ASCII));
        int[] colours = {NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST};
        java.util.Random noise = new java.util.Random(1);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int colour = colours[(i / SIDE < SIDE / 2 ? 0 : 2) + (i % SIDE < SIDE / 2 ? 0 : 1)];
            for (int shift = 16; shift >= 0; shift -= 8) {
                picture.write((colour >> shift & 255) + noise.nextInt(8));
            }
        }
        Files.write(folder.resolve("photo.ppm"), picture.toByteArray());
        Shell shell = new Shell(folder);
        shell.run((Object[])
                "gdal_translate -a_srs EPSG:4326 -a_ullr 5.962 52.205 5.978 52.195 photo.ppm photo.tif".split(" "));
        shell.run(Stream.of(
                        Stream.of("gdal2tiles.py", "-z", "15-17", "-w", "none"),
                        Stream.of(flags),
                        Stream.of("photo.tif", "tiles"))
                .flatMap(words -> words)
                .toArray());
        return folder.resolve("tiles");
    }

    /** Whether a colour is that of a quarter, but for the noise. */
    public static boolean isLike(int colour, int quarter) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs((colour >> shift & 255) - (quarter >> shift & 255)) < 12);
    }
}
