package org.wsn.dsl.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.wsn.MissionDecl;
import org.wsn.dsl.wsn.NetworkDecl;
import org.wsn.dsl.wsn.NodeDecl;
import org.wsn.dsl.wsn.TourDecl;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.check.PowerTable;

/**
 * The outcome of reading a well-formed EMF model and running every check on it.
 *
 * @param model present whenever there is a base and a sensor, even with errors, so that it can still be drawn
 */
public record Validation(Optional<Model> model, List<Diagnostic> diagnostics) {
    /** How much of a tour block could be parsed. */
    public enum Legibility {
        WHOLE,
        /** It is checked as it was evidently meant, but is no part of the model. */
        MENDED,
        NONE
    }

    /** Validates a model that was parsed from this text without syntax errors. */
    public static Validation of(NetworkDecl root, String text, Duration limit, Function<Span, Legibility> tours) {
        Report report = new Report(text);
        Declarations declared = new Declarations(root, report);
        RadioCheck.run(declared);
        declared.network.ifPresent(network -> PositionCheck.run(declared, network));
        declared.network.ifPresent(network -> OriginCheck.run(declared, network));
        Set<Integer> cutOff = declared.network
                .map(network -> ConnectivityCheck.run(declared, network))
                .orElse(Set.of());
        Map<NodeDecl, Integer> indices = new HashMap<>();
        root.getNodes().forEach(node -> indices.put(node, indices.size()));
        Optional<PowerTable> power = declared.network.map(PowerTable::new);
        Patience patience = new Patience(limit);
        List<MissionModel> missions = new ArrayList<>();
        for (MissionDecl mission : root.getMissions()) {
            MissionCheck check = new MissionCheck(declared, mission);
            Optional<TourDecl> block = report.single(mission.getTours(), "tour")
                    .filter(tour -> tours.apply(Report.span(tour)) != Legibility.NONE);
            Optional<TourReader> reader = block.map(tour -> new TourReader(declared, tour, indices));
            Optional<PlanChecker> checker =
                    check.read().flatMap(limits -> power.map(table -> new PlanChecker(table, limits)));
            if (checker.isEmpty()) {
                continue;
            }
            MissionModel bare =
                    new MissionModel(mission.getName(), checker.get().problem());
            Optional<MissionModel> toured = Optional.empty();
            if (declared.sound && cutOff.isEmpty()) {
                check.check(checker.get(), patience);
                toured = reader.map(tour -> tour.read(bare, check, checker.get(), patience))
                        .filter(whole -> tours.apply(Report.span(block.orElseThrow())) == Legibility.WHOLE);
            }
            missions.add(toured.orElse(bare));
        }
        Optional<Model> model = declared.network.map(
                network -> new Model(root.getName(), network, declared.field, declared.origin, cutOff, missions));
        return new Validation(model, report.diagnostics);
    }
}
