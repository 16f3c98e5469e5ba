package org.wsn.dsl.validation;

import java.util.List;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Quantity;

/** A radio constant about a thousand times off the usual one mostly has the wrong prefix on its unit. */
final class RadioCheck {
    private static final double SUSPICIOUS = 500;

    private RadioCheck() {}

    static void run(Declarations declared) {
        for (Key key : List.of(Key.ELECTRONICS, Key.FREE_SPACE, Key.MULTIPATH)) {
            double ratio = declared.radio.valueOrPreset(key) / key.presetValue();
            if (isSuspicious(ratio)) {
                Quantity written = declared.radio.declaration(key).orElseThrow().getValue();
                String usual = key.preset().orElseThrow();
                String unit = key.dimension().orElseThrow().usualUnits().get(0);
                double reread = Unit.parse(unit).orElseThrow().toSi(Double.parseDouble(written.getNumber()));
                String value = isSuspicious(reread / key.presetValue()) ? usual : written.getNumber() + " " + unit;
                String times = Figures.number(Math.max(ratio, 1 / ratio), 2)
                        + (ratio > 1 ? " times the usual " : " times less than the usual ");
                declared.report.add(
                        Code.UNUSUAL_RADIO,
                        Report.span(written),
                        key.word() + " is " + times + usual + ". Check the unit's prefix.",
                        declared.setRadio(key, value));
            }
        }
    }

    private static boolean isSuspicious(double ratio) {
        return ratio >= SUSPICIOUS || ratio <= 1 / SUSPICIOUS;
    }
}
