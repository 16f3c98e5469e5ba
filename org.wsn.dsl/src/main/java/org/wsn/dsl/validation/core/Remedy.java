package org.wsn.dsl.validation.core;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A way to put a finding right, in terms of the model. */
public record Remedy(String title, List<Change> changes) {
    public static Remedy of(String title, Change change) {
        return new Remedy(title, List.of(change));
    }

    public static Remedy changeTo(EObject object, EStructuralFeature feature, String text) {
        return of("Change to " + text, Change.set(object, feature, text));
    }

    public static Remedy remove(String title, EObject object) {
        return of(title, Change.remove(Where.of(object)));
    }

    /** Sets a setting, adding it if need be. */
    public static Remedy set(EObject owner, EStructuralFeature feature, String value) {
        return of("Set " + feature.getName() + " to " + value, Change.set(owner, feature, value));
    }

    /** The same for the radio, whose block may be missing too. */
    public static Remedy setRadio(Network network, EStructuralFeature feature, String value) {
        Change block = Change.set(network, Literals.NETWORK__RADIO, "{ " + feature.getName() + " " + value + " }");
        return network.getRadio() == null
                ? of(set(network, feature, value).title, block)
                : set(network.getRadio(), feature, value);
    }

    /** Makes these missions rounds; no remedy if there are none. */
    public static Stream<Remedy> intoRounds(List<Mission> parked) {
        String every = Setting.of(Literals.MISSION__EVERY).example().orElseThrow();
        List<Change> changes = parked.stream()
                .map(mission -> Change.set(mission, Literals.MISSION__EVERY, every))
                .toList();
        return changes.isEmpty() ? Stream.empty() : Stream.of(new Remedy("Collect in rounds, every " + every, changes));
    }
}
