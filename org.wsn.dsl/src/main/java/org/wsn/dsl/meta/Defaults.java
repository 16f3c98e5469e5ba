package org.wsn.dsl.meta;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** The defaults that depend on the rest of a file. All others stand in the metamodel. */
public final class Defaults {
    private Defaults() {}

    /** What holds for a setting that its owner leaves out, as it would be written. */
    public static Optional<String> text(Network network, @Nullable EObject owner, EStructuralFeature feature) {
        if (feature.equals(Literals.EQUIPMENT__IDLE) || feature.equals(Literals.EQUIPMENT__SELF_DISCHARGE)) {
            boolean real = new RadioReading(network.getRadio()).isDatasheet();
            return Optional.of(
                    feature.equals(Literals.EQUIPMENT__IDLE) ? (real ? "10 uW" : "0 W") : (real ? "2 %/y" : "0 %/y"));
        }
        if (feature.equals(Literals.RADIO__FREQUENCY)) {
            return Optional.of(Figures.quantity(
                    new RadioReading(network.getRadio()).channel().frequency(), Dimension.FREQUENCY));
        }
        if (feature.equals(Literals.MISSION__CLEARANCE)) {
            // On Earth, autopilots cut corners by 2 m and positions err by as much.
            return Optional.of(network.getOrigin() == null ? "0 m" : "5 m");
        }
        if (owner instanceof Mission mission
                && mission.getEvery() != null
                && feature.equals(Literals.MISSION__MAX_LEG)) {
            return Optional.of("unlimited");
        }
        if (owner instanceof Mission mission && feature.equals(Literals.MISSION__RESERVE)) {
            return Optional.of(Values.si(mission.getHeight()).orElse(0) > 0 ? "20 %" : "0 %");
        }
        return Setting.of(feature).preset();
    }

    /** The same for a quantity, in SI units. */
    public static double si(Network network, EStructuralFeature feature) {
        return Unit.quantity(
                        text(network, null, feature).orElseThrow(),
                        Setting.of(feature).dimension().orElseThrow())
                .orElseThrow();
    }
}
