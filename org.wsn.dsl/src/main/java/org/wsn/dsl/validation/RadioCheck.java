package org.wsn.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A radio constant about a thousand times off the usual one mostly has the wrong prefix on its unit. */
public class RadioCheck extends ModelCheck {
    private static final double SUSPICIOUS = 500;

    @Check
    void constants(Radio radio) {
        evaluation();
        for (EStructuralFeature feature :
                List.of(Literals.RADIO__ELECTRONICS, Literals.RADIO__FREE_SPACE, Literals.RADIO__MULTIPATH)) {
            Setting setting = Setting.of(feature);
            double preset = setting.presetValue().orElseThrow();
            double ratio = Values.orDefault(radio, feature) / preset;
            if (isSuspicious(ratio)) {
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
