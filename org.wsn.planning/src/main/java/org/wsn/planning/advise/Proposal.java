package org.wsn.planning.advise;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.solver.model.Tour;

/**
 * One change to a file.
 *
 * @param change what to do, as a sentence
 * @param edits makes it in any text of the same network
 * @param start the stops to start its solve from, where those of the present tour will not do
 */
public record Proposal(String change, Function<Analysis, List<Edit>> edits, Optional<Tour> start) {
    /** One that changes settings of the model. */
    static Proposal of(String change, Function<Network, List<Change>> changes) {
        return new Proposal(
                change,
                analysis -> new ModelText(analysis.syntax())
                        .edits(changes.apply(analysis.root().orElseThrow())),
                Optional.empty());
    }

    static Proposal inMission(String change, String mission, EStructuralFeature feature, String value) {
        return of(change, root -> List.of(Change.set(mission(root, mission), feature, value)));
    }

    static Proposal inRadio(String change, EStructuralFeature feature, String value) {
        return of(change, root -> Remedy.setRadio(root, feature, value).changes());
    }

    static Mission mission(Network root, String name) {
        return root.getMissions().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
