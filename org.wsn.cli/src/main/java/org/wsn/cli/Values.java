package org.wsn.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.source.ImportOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with the units of the language. */
final class Values {
    private Values() {}

    private static double positive(String text, Dimension dimension, String example) {
        return Unit.quantity(text, dimension).stream()
                .filter(value -> value > 0 && value < 1e30)
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(Names.show(text) + " is not " + dimension.phrase()
                        + " above 0. Write it like " + example + "."));
    }

    /** A length in metres. */
    static final class Metres implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.LENGTH, "35m or 1.2km");
        }
    }

    /** A voltage. */
    static final class Volts implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.VOLTAGE, "3V or 3.6V");
        }
    }

    /** The code of a coordinate system. */
    static final class Epsg implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return ImportOptions.code(text)
                    .orElseThrow(() -> new TypeConversionException(
                            Names.show(text) + " is not an EPSG code. Write it like EPSG:25832."));
        }
    }

    /** A radio's name. */
    static final class KnownChip implements ITypeConverter<Chip> {
        @Override
        public Chip convert(String text) {
            return Chip.named(text)
                    .orElseThrow(() -> new TypeConversionException("There is no chip called " + Names.show(text)
                            + ". Use "
                            + Names.list(Chip.all().stream().map(Chip::name).toList(), "or", 20) + "."));
        }
    }

    /** A time limit. */
    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Duration.ofNanos((long) Math.ceil(1e9 * positive(text, Dimension.TIME, "500ms, 60s or 5min")));
        }
    }

    /** A share, given as one or in per cent. */
    static final class Gap implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Unit.share(text)
                    .orElseThrow(() -> new TypeConversionException(Names.show(text)
                            + " is not a share of 0 or more and under 100%. Write it like 2% or 0.02."));
        }
    }

    /** A whole number of at least 1. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException(Names.show(text) + " is not a whole number of 1 or more.");
            }
            return Integer.valueOf(text);
        }
    }

    /** The seeds from one to another. */
    record SeedRange(long first, long last) {}

    /** One seed, or a range of them. */
    static final class Seeds implements ITypeConverter<SeedRange> {
        @Override
        public SeedRange convert(String text) {
            Matcher ends = Pattern.compile("(\\d{1,15})(?:\\.\\.(\\d{1,15}))?").matcher(text);
            return Optional.of(ends)
                    .filter(Matcher::matches)
                    .map(any -> new SeedRange(
                            Long.parseLong(ends.group(1)), Long.parseLong(ends.group(ends.group(2) == null ? 1 : 2))))
                    .filter(range -> range.first <= range.last)
                    .orElseThrow(() -> new TypeConversionException(
                            Names.show(text) + " is not a rising range of seeds. Write it like 1..30."));
        }
    }
}
