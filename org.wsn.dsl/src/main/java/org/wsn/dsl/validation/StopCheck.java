package org.wsn.dsl.validation;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** Each stop is at a sensor of its own network. */
public class StopCheck extends ModelCheck {
    @Check
    void sensor(Stop stop) {
        Evaluation evaluation = evaluation();
        if (evaluation.indices.containsKey(stop.getSensor()) || evaluation.isFull(Code.UNKNOWN_STOP)) {
            return;
        }
        // A name that the parser could not link is only in the text.
        String name = NodeModelUtils.findNodesForFeature(stop, Literals.STOP__SENSOR).stream()
                .map(node -> Names.read(NodeModelUtils.getTokenText(node)))
                .findFirst()
                .orElseGet(() -> Objects.requireNonNullElse(
                        stop.getSensor().getName(),
                        EcoreUtil.getURI(stop.getSensor()).toString()));
        Optional<String> meant = Spelling.nearest(
                name, evaluation.root.getSensors().stream().map(Sensor::getName).toList());
        report(
                Code.UNKNOWN_STOP,
                Where.of(stop, Literals.STOP__SENSOR),
                "There is no node called " + Names.show(name) + ". "
                        + meant.map(other -> "Did you mean " + Names.show(other) + "?")
                                .orElse("Remove the stop or solve again."),
                Stream.concat(
                                meant
                                        .map(other -> Remedy.changeTo(stop, Literals.STOP__SENSOR, Names.write(other)))
                                        .stream(),
                                Stream.of(Remedy.remove("Remove this stop", stop)))
                        .toArray(Remedy[]::new));
    }
}
