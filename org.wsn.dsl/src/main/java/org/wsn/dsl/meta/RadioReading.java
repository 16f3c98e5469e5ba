package org.wsn.dsl.meta;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.Switch;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Receiver;

/** A radio block with its chip's figures filled in. A faulty value counts as not given. */
public final class RadioReading {
    /** What a spreading factor takes the place of. Without an ack of its own, LoRa's is one byte. */
    private static final Map<EStructuralFeature, String> FRAMED =
            Map.of(Literals.RADIO__OVERHEAD, "0 B", Literals.RADIO__ACK, "1 B");

    private static final double LORA_FREQUENCY = 868e6;

    private final @Nullable Radio written;
    private final Radio radio;

    public RadioReading(@Nullable Radio written) {
        this.written = written == null ? null : EcoreUtil.copy(written);
        radio = written == null ? WsnFactory.eINSTANCE.createRadio() : EcoreUtil.copy(written);
        FRAMED.forEach((feature, value) -> {
            if (loRa().isPresent() && !radio.eIsSet(feature)) {
                Values.set(radio, feature, value);
            }
        });
        if (radio.getChip() != null) {
            Chip.named(radio.getChip())
                    .ifPresent(chip -> chip.settings().forEach((word, value) -> {
                        EStructuralFeature feature =
                                Setting.named(word).orElseThrow().feature();
                        if (!radio.eIsSet(feature)) {
                            Values.set(radio, feature, value);
                        }
                    }));
        }
    }

    /** Present where the radio has a spreading factor. */
    public Optional<LoRa> loRa() {
        return LoRa.of(radio.getSpreadingFactor());
    }

    /** Whether it is meant as a radio by its data sheet. */
    public boolean isDatasheet() {
        return radio.getChip() != null || radio.getTransmit() != null || radio.getReceive() != null;
    }

    /** The settings that such a radio needs and this one lacks. */
    public List<EStructuralFeature> lacking() {
        boolean currents = Stream.of(radio.getTransmit(), radio.getReceive()).anyMatch(RadioReading::isCurrent);
        return Stream.<EStructuralFeature>of(Literals.RADIO__TRANSMIT, Literals.RADIO__RECEIVE, Literals.RADIO__SUPPLY)
                .filter(feature -> isDatasheet()
                        && !radio.eIsSet(feature)
                        && (currents || !feature.equals(Literals.RADIO__SUPPLY)))
                .toList();
    }

    private static boolean isCurrent(@Nullable Quantity draw) {
        return draw != null && Values.dimension(draw) == Dimension.CURRENT;
    }

    /** The same radio with one setting changed, to a quantity such as "51 B" or to a number. */
    public RadioReading with(EStructuralFeature feature, String value) {
        Radio changed = written == null ? WsnFactory.eINSTANCE.createRadio() : EcoreUtil.copy(written);
        if (Setting.of(feature).dimension().isPresent()) {
            Values.set(changed, feature, value);
        } else {
            changed.eSet(feature, Double.valueOf(value));
        }
        return new RadioReading(changed);
    }

    /** Whether a setting is written, or comes from the chip. */
    public boolean states(EStructuralFeature feature) {
        return radio.eIsSet(feature);
    }

    /** The bits of payload that fit in the longest packet; infinite where that is not known. */
    public double mostPayload() {
        return (loRa().isPresent()
                        ? 8 * LoRa.LONGEST
                        : Chip.named(radio.getChip()).map(Chip::longest).orElse(Double.POSITIVE_INFINITY))
                - si(Literals.RADIO__OVERHEAD);
    }

    Channel channel() {
        boolean loRa = loRa().isPresent()
                || Chip.named(radio.getChip()).filter(Chip::isLoRa).isPresent();
        return new Channel(
                Values.si(radio.getFrequency()).orElse(loRa ? LORA_FREQUENCY : Channel.DEFAULT.frequency()),
                si(Literals.RADIO__ANTENNA),
                radio.getShadows() == Switch.ON,
                si(Literals.RADIO__MAX_BUSY));
    }

    public org.wsn.solver.model.Radio values() {
        org.wsn.solver.model.Radio plain = new org.wsn.solver.model.Radio(
                si(Literals.RADIO__RANGE),
                si(Literals.RADIO__ELECTRONICS),
                si(Literals.RADIO__FREE_SPACE),
                si(Literals.RADIO__MULTIPATH),
                si(Literals.RADIO__REBUILD),
                Receiver.valueOf(radio.getReceiver().name()),
                loRa().filter(any -> isDatasheet()).map(LoRa::bitrate).orElseGet(() -> si(Literals.RADIO__BITRATE)),
                Optional.empty(),
                channel());
        double transmit = watts(Literals.RADIO__TRANSMIT);
        double receive = watts(Literals.RADIO__RECEIVE);
        double payload = si(Literals.RADIO__PAYLOAD);
        return !Double.isFinite(transmit + receive)
                ? plain
                : plain.with(new Datasheet(
                        transmit,
                        receive,
                        payload,
                        loRa().isPresent()
                                ? onAir(payload + si(Literals.RADIO__OVERHEAD)) - payload
                                : si(Literals.RADIO__OVERHEAD),
                        onAir(si(Literals.RADIO__ACK)),
                        si(Literals.RADIO__GAP),
                        si(Literals.RADIO__LISTEN),
                        radio.getOverhearing() == Switch.ON,
                        si(Literals.RADIO__AWAKE),
                        si(Literals.RADIO__DUTY_CYCLE)));
    }

    /** The bits that take as long at the bitrate as a packet of so many does. */
    private double onAir(double bits) {
        return loRa().filter(any -> bits > 0)
                .map(loRa -> loRa.airtime(bits) * loRa.bitrate())
                .orElse(bits);
    }

    private double watts(EStructuralFeature draw) {
        return si(draw) * (isCurrent((Quantity) radio.eGet(draw)) ? si(Literals.RADIO__SUPPLY) : 1);
    }

    /** A setting as it is written, or else the chip's or the default. */
    public double si(EStructuralFeature feature) {
        return Values.orDefault(radio, feature);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RadioReading reading && EcoreUtil.equals(radio, reading.radio);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(si(Literals.RADIO__RANGE));
    }
}
