package org.wsn.dsl.validation.network;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A radio is of one kind, and has all that this kind needs. */
public class RadioCheck extends ModelCheck {
    /** A constant about a thousand times off the usual one mostly has the wrong prefix on its unit. */
    private static final double SUSPICIOUS = 500;

    private static final List<EStructuralFeature> FIRST_ORDER =
            List.of(Literals.RADIO__ELECTRONICS, Literals.RADIO__FREE_SPACE, Literals.RADIO__MULTIPATH);
    private static final List<EStructuralFeature> OF_PACKETS = List.of(
            Literals.RADIO__SUPPLY,
            Literals.RADIO__PAYLOAD,
            Literals.RADIO__OVERHEAD,
            Literals.RADIO__ACK,
            Literals.RADIO__GAP,
            Literals.RADIO__LISTEN,
            Literals.RADIO__AWAKE,
            Literals.RADIO__SPREADING_FACTOR,
            Literals.RADIO__DUTY_CYCLE,
            Literals.RADIO__MAX_BUSY,
            Literals.RADIO__OVERHEARING);

    @Check
    void kind(Radio radio) {
        evaluation();
        boolean datasheet = new RadioReading(radio).isDatasheet();
        (datasheet ? FIRST_ORDER : OF_PACKETS)
                .stream()
                        .filter(radio::eIsSet)
                        .forEach(feature -> report(
                                datasheet ? Code.MIXED_RADIO : Code.UNUSED_SETTING,
                                Where.of(radio, feature),
                                feature.getName()
                                        + (datasheet
                                                ? " belongs to the first-order model, which chip, transmit and receive replace. Keep one kind."
                                                : " does nothing in the first-order model. Add a chip, or transmit and receive."),
                                Remedy.of("Remove " + feature.getName(), Change.remove(Where.of(radio, feature)))));
    }

    @Check
    void datasheet(Radio radio) {
        evaluation();
        if (radio.getChip() != null && Chip.named(radio.getChip()).isEmpty()) {
            List<String> names = Chip.all().stream().map(Chip::name).toList();
            report(
                    Code.UNKNOWN_CHIP,
                    Where.of(radio, Literals.RADIO__CHIP),
                    "There is no chip called " + Names.show(radio.getChip()) + ". Use "
                            + Names.list(names, "or", names.size()) + ", or give transmit and receive.",
                    Spelling.nearest(radio.getChip(), names).stream()
                            .map(name -> Remedy.changeTo(radio, Literals.RADIO__CHIP, name))
                            .toArray(Remedy[]::new));
            return;
        }
        for (EStructuralFeature feature : new RadioReading(radio).lacking()) {
            String example = Setting.of(feature).example().orElseThrow();
            report(
                    Code.MISSING,
                    Where.keywordOf(radio),
                    (feature.equals(Literals.RADIO__SUPPLY)
                                    ? "A current needs a voltage"
                                    : "A datasheet radio needs both transmit and receive")
                            + ". Add '" + feature.getName() + " " + example + "' with your radio's figure.",
                    Remedy.set(radio, feature, example));
        }
    }

    @Check
    void constants(Radio radio) {
        evaluation();
        for (EStructuralFeature feature : FIRST_ORDER) {
            Setting setting = Setting.of(feature);
            double preset = setting.presetValue().orElseThrow();
            double ratio = Values.orDefault(radio, feature) / preset;
            if (ratio > 0 && isSuspicious(ratio)) {
                Quantity written = (Quantity) radio.eGet(feature);
                String usual = setting.preset().orElseThrow();
                String unit = setting.dimension().orElseThrow().usualUnits().get(0);
                double reread = Unit.parse(unit).orElseThrow().toSi(written.getValue());
                String value = isSuspicious(reread / preset) ? usual : Figures.exact(written.getValue()) + " " + unit;
                String times = Figures.number(Math.max(ratio, 1 / ratio), 2)
                        + (ratio > 1 ? " times the usual " : " times less than the usual ");
                report(
                        Code.UNUSUAL_RADIO,
                        Where.of(written),
                        setting.word() + " is " + times + usual + ". Check the unit's prefix.",
                        Remedy.set(radio, feature, value));
            }
        }
    }

    private static boolean isSuspicious(double ratio) {
        return ratio >= SUSPICIOUS || ratio <= 1 / SUSPICIOUS;
    }
}
