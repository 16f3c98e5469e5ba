package org.wsn.dsl.validation;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.LoRa;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.transform.RadioReading;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A radio asks nothing of its chip, or of LoRa, that it cannot do. */
public class ChipCheck extends ModelCheck {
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
    void packet(Radio radio) {
        evaluation();
        RadioReading reading = new RadioReading(radio);
        Optional<Chip> chip = Chip.named(radio.getChip());
        guard(reading.loRa().isPresent() || chip.isPresent());
        double overhead = reading.si(Literals.RADIO__OVERHEAD);
        double most = (reading.loRa().isPresent()
                        ? 8 * LoRa.LONGEST
                        : chip.orElseThrow().longest())
                - overhead;
        if (reading.si(Literals.RADIO__PAYLOAD) > most && radio.getPayload() != null && most >= 8) {
            String fits = (long) (most / 8) + " B";
            report(
                    Code.BEYOND_THE_CHIP,
                    Where.of(radio.getPayload()),
                    "A packet of " + chip.map(Chip::name).orElse("LoRa") + " has room for a payload of " + fits
                            + ". Lower it.",
                    Remedy.set(radio, Literals.RADIO__PAYLOAD, fits));
        }
    }
}
