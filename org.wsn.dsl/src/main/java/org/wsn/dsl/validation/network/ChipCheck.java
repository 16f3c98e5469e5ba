package org.wsn.dsl.validation.network;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.LoRa;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A radio asks nothing of its chip, or of LoRa, that it cannot do. */
public class ChipCheck extends ModelCheck {
    private static final double HOUR = 3600;

    @Check
    void spreadingFactor(Radio radio) {
        evaluation();
        guard(radio.isSetSpreadingFactor());
        Where where = Where.of(radio, Literals.RADIO__SPREADING_FACTOR);
        Optional<Chip> other = Chip.named(radio.getChip()).filter(chip -> !chip.isLoRa());
        if (new RadioReading(radio).loRa().isEmpty()) {
            report(
                    Code.BAD_VALUE,
                    where,
                    "spreadingFactor must be a whole number from 7 to 12.",
                    Remedy.changeTo(
                            radio,
                            Literals.RADIO__SPREADING_FACTOR,
                            Long.toString(Math.round(Math.max(7, Math.min(12, radio.getSpreadingFactor()))))));
        } else if (other.isPresent()) {
            report(
                    Code.BEYOND_THE_CHIP,
                    where,
                    other.get().name() + " is no LoRa radio, and has no spreading factor. Remove it, or choose sx1276.",
                    Remedy.of("Remove spreadingFactor", Change.remove(where)));
        } else if (radio.getBitrate() != null) {
            Where bitrate = Where.of(radio, Literals.RADIO__BITRATE);
            report(
                    Code.UNUSED_SETTING,
                    bitrate,
                    "bitrate does nothing beside spreadingFactor, from which it follows. Keep one.",
                    Remedy.of("Remove bitrate", Change.remove(bitrate)));
        }
    }

    @Check
    void bitrate(Radio radio) {
        evaluation();
        guard(radio.getBitrate() != null && !radio.isSetSpreadingFactor());
        double bitrate = new RadioReading(radio).si(Literals.RADIO__BITRATE);
        Chip.named(radio.getChip())
                .filter(chip ->
                        Values.isReadable(radio.getBitrate()) && (bitrate < chip.slowest() || bitrate > chip.fastest()))
                .ifPresent(chip -> report(
                        Code.BEYOND_THE_CHIP,
                        Where.of(radio.getBitrate()),
                        chip.name() + " sends at "
                                + Stream.of(chip.slowest(), chip.fastest())
                                        .distinct()
                                        .map(rate -> Figures.number(rate / 1000, 6) + " kbit/s")
                                        .collect(joining(" to "))
                                + ". Remove bitrate, or choose another chip.",
                        Remedy.of("Remove bitrate", Change.remove(Where.of(radio, Literals.RADIO__BITRATE)))));
    }

    @Check
    void framing(Radio radio) {
        evaluation();
        guard(!radio.isSetSpreadingFactor()
                && radio.getOverhead() == null
                && Values.si(radio.getBitrate()).isPresent());
        double bitrate = Values.si(radio.getBitrate()).orElseThrow();
        String factor = Integer.toString(LoRa.nearest(bitrate).spreadingFactor());
        Chip.named(radio.getChip())
                .filter(chip -> chip.isLoRa() && bitrate >= chip.slowest() && bitrate <= chip.fastest())
                .filter(chip -> Math.abs(bitrate / new LoRa(7).bitrate() - 1) > 0.01)
                .ifPresent(chip -> report(
                        Code.BEYOND_THE_CHIP,
                        Where.of(radio.getBitrate()),
                        "The preamble and header of " + chip.name()
                                + " are those of spreading factor 7, and do not fit this bitrate. Write 'spreadingFactor "
                                + factor + "' in its place, or state overhead too.",
                        new Remedy(
                                "Use spreadingFactor " + factor,
                                List.of(
                                        Change.remove(Where.of(radio, Literals.RADIO__BITRATE)),
                                        Change.set(radio, Literals.RADIO__SPREADING_FACTOR, factor)))));
    }

    @Check
    void onePacket(Radio radio) {
        evaluation()
                .network
                .map(network -> network.radio())
                .ifPresent(values -> values.datasheet().ifPresent(sheet -> {
                    double seconds = (sheet.payload() + sheet.overhead()) / values.bitrate();
                    if (sheet.dutyCycle() < 1 && seconds > HOUR * sheet.dutyCycle()) {
                        report(
                                Code.BEYOND_THE_CHIP,
                                Where.keywordOf(radio),
                                "One packet takes " + Figures.time(seconds) + ", but a dutyCycle of "
                                        + Figures.percent(sheet.dutyCycle()) + " allows "
                                        + Figures.time(HOUR * sheet.dutyCycle())
                                        + " in an hour. Lower payload or spreadingFactor.");
                    }
                }));
    }

    @Check
    void band(Radio radio) {
        evaluation();
        Values.si(radio.getFrequency())
                .ifPresent(hertz -> Chip.named(radio.getChip())
                        .filter(chip -> hertz < chip.lowest() || hertz > chip.highest())
                        .ifPresent(chip -> report(
                                Code.BEYOND_THE_CHIP,
                                Where.of(radio.getFrequency()),
                                chip.name() + " works from " + Figures.quantity(chip.lowest(), Dimension.FREQUENCY)
                                        + " to " + Figures.quantity(chip.highest(), Dimension.FREQUENCY)
                                        + ". Remove frequency, or choose another chip.",
                                Remedy.of(
                                        "Remove frequency",
                                        Change.remove(Where.of(radio, Literals.RADIO__FREQUENCY))))));
    }

    @Check
    void packet(Radio radio) {
        evaluation();
        RadioReading reading = new RadioReading(radio);
        double most = reading.mostPayload();
        guard(reading.si(Literals.RADIO__PAYLOAD) > most);
        String packet =
                "A packet of " + Chip.named(radio.getChip()).map(Chip::name).orElse("LoRa");
        String fits = (long) (most / 8) + " B";
        if (most >= 8) {
            report(
                    Code.BEYOND_THE_CHIP,
                    Where.of(radio.getPayload() != null ? radio.getPayload() : radio.getOverhead()),
                    packet + " has room for a payload of " + fits + ". Lower it.",
                    Remedy.set(radio, Literals.RADIO__PAYLOAD, fits));
        } else {
            Where overhead = Where.of(radio, Literals.RADIO__OVERHEAD);
            report(
                    Code.BEYOND_THE_CHIP,
                    overhead,
                    packet + " has no room for data beside this overhead. Lower it.",
                    Remedy.of("Remove overhead", Change.remove(overhead)));
        }
    }
}
