package org.wsn.dsl.validation.tour;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.transform.TourReading;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Flow;
import org.wsn.dsl.wsn.Link;
import org.wsn.dsl.wsn.Named;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** Each link, stop, route, avoid and within names a part of its own network. */
public class StopCheck extends ModelCheck {
    @Check
    void stop(Stop stop) {
        known(stop, Literals.AIMED__PLACE, "stop");
    }

    @Check
    void link(Link link) {
        known(link, Literals.LINK__FROM, "link");
        known(link, Literals.LINK__TO, "link");
    }

    @Check
    void flow(Flow flow) {
        known(flow, Literals.FLOW__FROM, "route");
        known(flow, Literals.AIMED__PLACE, "route");
        if (flow.isSetStop() && TourReading.numbered(flow).isEmpty()) {
            report(
                    Code.BAD_ROUTE,
                    Where.targetOf(flow),
                    "The tour has no stop with this number. Correct it or solve again.");
        } else if (flow.eContainingFeature().equals(Literals.ROUTES__SENDS)
                && (flow.isSetStop() || !(flow.getPlace() instanceof Sensor))) {
            report(
                    Code.BAD_ROUTE,
                    Where.targetOf(flow),
                    "Only a node receives data. Use 'upload' for what goes to the sink, or solve again.");
        }
    }

    @Check
    void zone(org.wsn.dsl.wsn.ZoneUse use) {
        known(use, Literals.ZONE_USE__ZONE, Setting.of(use.eContainingFeature()).word());
    }

    private void known(EObject part, EReference feature, String kind) {
        Evaluation evaluation = evaluation();
        boolean zone = feature.equals(Literals.ZONE_USE__ZONE);
        Code code = zone ? Code.UNKNOWN_ZONE : part instanceof Link ? Code.BAD_LINK : Code.UNKNOWN_STOP;
        if (!(part.eGet(feature) instanceof Named target)
                || evaluation.root.equals(target.eContainer())
                || evaluation.isFull(code)) {
            return;
        }
        String name = Objects.requireNonNullElse(target.getName(), "");
        Optional<String> meant = Spelling.nearest(
                name,
                Linking.targets(evaluation.root, feature).stream()
                        .map(Named::getName)
                        .toList());
        String wanted = zone
                ? "zone"
                : evaluation.root.getSites().isEmpty() || feature.getEType().equals(Literals.SENSOR)
                        ? "node"
                        : "node or site";
        report(
                code,
                Where.of(part, feature),
                "There is no " + wanted + " called " + Names.show(name) + ". "
                        + meant.map(other -> "Did you mean " + Names.show(other) + "?")
                                .orElse(
                                        code != Code.UNKNOWN_STOP
                                                ? "Declare it, or remove the " + kind + "."
                                                : "Remove the " + kind + " or solve again."),
                Stream.concat(
                                meant.map(other -> Remedy.changeTo(part, feature, Names.write(other))).stream(),
                                Stream.of(Remedy.remove("Remove this " + kind, part)))
                        .toArray(Remedy[]::new));
    }
}
