package org.wsn.dsl.meta;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * LoRa's time on the air, by Semtech's note AN1200.13: at 125 kHz and coding 4/5, with a preamble of 8 symbols, a
 * header and a checksum.
 */
public record LoRa(int spreadingFactor) {
    /** The most bytes in a packet. */
    public static final int LONGEST = 255;

    private static final double BANDWIDTH = 125_000;

    /** Nothing unless the number is a spreading factor. */
    public static Optional<LoRa> of(double number) {
        return Optional.of(new LoRa((int) number))
                .filter(radio -> radio.spreadingFactor == number && number >= 7 && number <= 12);
    }

    public double bitrate() {
        return spreadingFactor * 0.8 / symbol();
    }

    /** The seconds that a packet of so many bits takes. Symbols over 16 ms carry two bits less. */
    public double airtime(double bits) {
        double blocks = Math.ceil((8 * Math.ceil(bits / 8) - 4 * spreadingFactor + 44)
                / (4 * (spreadingFactor - (symbol() > 0.016 ? 2 : 0))));
        return (12.25 + 8 + 5 * Math.max(0, blocks)) * symbol();
    }

    private double symbol() {
        return (1 << spreadingFactor) / BANDWIDTH;
    }

    /** The spreading factor whose bitrate is nearest to one. */
    public static LoRa nearest(double bitrate) {
        return IntStream.rangeClosed(7, 12)
                .mapToObj(LoRa::new)
                .min(Comparator.comparingDouble(radio -> Math.abs(Math.log(radio.bitrate() / bitrate))))
                .orElseThrow();
    }
}
