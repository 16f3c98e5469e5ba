package org.wsn.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.wsn.MissionDecl;
import org.wsn.dsl.wsn.NetworkDecl;
import org.wsn.dsl.wsn.NodeDecl;
import org.wsn.dsl.wsn.TourDecl;
import org.wsn.solver.model.Problem;

/**
 * The outcome of reading a well-formed EMF model and running every check on it.
 *
 * @param model present whenever there is a base and a sensor, even with errors, so that it can still be drawn
 */
public record Validation(Optional<Model> model, List<Diagnostic> diagnostics) {
    /** Validates a model that was parsed from this text without syntax errors. */
    public static Validation of(NetworkDecl root, String text, Set<Integer> unreadTours) {
        Report report = new Report(text);
        Declarations declared = new Declarations(root, report);
        RadioCheck.run(declared);
        declared.network.ifPresent(network -> PositionCheck.run(declared, network));
        Set<Integer> cutOff = declared.network
                .map(network -> ConnectivityCheck.run(declared, network))
                .orElse(Set.of());
        Map<NodeDecl, Integer> indices = new HashMap<>();
        root.getNodes().forEach(node -> indices.put(node, indices.size()));
        List<MissionModel> missions = new ArrayList<>();
        for (MissionDecl mission : root.getMissions()) {
            MissionCheck check = new MissionCheck(declared, mission);
            Optional<TourDecl> block = report.single(mission.getTours(), "tour")
                    .filter(tour -> !unreadTours.contains(Report.span(tour).start()));
            Optional<TourReader> reader = block.map(tour -> new TourReader(declared, tour, indices));
            Optional<Problem> problem =
                    check.read().flatMap(limits -> declared.network.map(network -> new Problem(network, limits)));
            Optional<Itinerary> written = Optional.empty();
            if (problem.isPresent() && declared.sound && cutOff.isEmpty()) {
                check.check(problem.get());
                written = reader.flatMap(tour -> tour.read(problem.get()));
                written.ifPresent(itinerary -> new TourCheck(report, block.orElseThrow(), check, itinerary).run());
            }
            if (problem.isPresent()) {
                missions.add(new MissionModel(mission.getName(), problem.get(), written));
            }
        }
        Optional<Model> model = declared.network.map(
                network -> new Model(root.getName(), network, declared.field, declared.origin, cutOff, missions));
        return new Validation(model, report.diagnostics);
    }
}
