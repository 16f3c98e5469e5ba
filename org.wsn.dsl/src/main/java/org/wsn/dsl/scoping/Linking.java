package org.wsn.dsl.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.wsn.Named;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** What the names in a text refer to. A file refers to no other. */
public final class Linking {
    private Linking() {}

    /** What a reference may name. */
    public static List<? extends Named> targets(Network network, EReference reference) {
        if (reference.equals(Literals.ZONE_USE__ZONE)) {
            return network.getZones();
        }
        return reference.getEType().equals(Literals.SENSOR)
                ? network.getSensors()
                : Stream.<Named>concat(network.getSensors().stream(), network.getSites().stream())
                        .toList();
    }

    /** The sensor of each name, or a stand-in. */
    public static Function<String, Sensor> sensors(Network network) {
        Map<String, Named> known = byName(network.getSensors());
        return name -> (Sensor) known.computeIfAbsent(name, unknown -> standIn(Literals.LINK__FROM, name));
    }

    /**
     * Fills in the references of a parsed network's missions. An unknown name gets a stand-in that is no part of it.
     */
    public static void resolve(Network network) {
        Map<EReference, Map<String, Named>> scopes = new HashMap<>();
        EcoreUtil.<EObject>getAllContents(network.getMissions()).forEachRemaining(part -> {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (!reference.isContainment()) {
                    Map<String, Named> scope =
                            scopes.computeIfAbsent(reference, each -> byName(targets(network, each)));
                    NodeModelUtils.findNodesForFeature(part, reference).stream()
                            .map(node -> Names.read(NodeModelUtils.getTokenText(node)))
                            .forEach(name -> part.eSet(
                                    reference, scope.computeIfAbsent(name, unknown -> standIn(reference, name))));
                }
            }
        });
        resolveAll(network);
    }

    /** Makes each {@code avoid all} stand for every zone, unless one is called that. */
    static void resolveAll(Network network) {
        if (network.getZones().stream().noneMatch(zone -> Names.ALL.equals(zone.getName()))) {
            network.getMissions().stream()
                    .flatMap(mission -> mission.getAvoidances().stream())
                    .filter(avoidance -> NodeModelUtils.findNodesForFeature(avoidance, Literals.ZONE_USE__ZONE).stream()
                            .anyMatch(node -> Names.read(NodeModelUtils.getTokenText(node))
                                    .equals(Names.ALL)))
                    .forEach(avoidance -> {
                        avoidance.setZone(null);
                        avoidance.setAll(true);
                    });
        }
    }

    private static Map<String, Named> byName(List<? extends Named> all) {
        Map<String, Named> first = new HashMap<>();
        all.forEach(named -> first.putIfAbsent(named.getName(), named));
        return first;
    }

    private static Named standIn(EReference reference, String name) {
        Named named = reference.equals(Literals.ZONE_USE__ZONE)
                ? WsnFactory.eINSTANCE.createZone()
                : WsnFactory.eINSTANCE.createSensor();
        named.setName(name);
        return named;
    }
}
