package org.wsn.dsl.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.wsn.Network;

/** A file's diagnostics and its meaning, whether it is text or XMI. Immutable, provided that no one changes its root. */
public class Findings {
    private final String text;
    private final Optional<Network> root;
    private final Optional<Model> model;
    private final List<Diagnostic> diagnostics;
    private final Map<Span, String> tours;
    private final Optional<Diagnostic> blocker;

    /**
     * Takes the results of reading a file.
     *
     * @param root the EMF model, if it holds all that the file says
     * @param tours where each tour stands, with the name of its mission
     * @param solvable false where errors of form may reach beyond the tours that hold them
     */
    public Findings(
            String text,
            Optional<Network> root,
            Optional<Model> model,
            List<Diagnostic> diagnostics,
            Map<Span, String> tours,
            boolean solvable) {
        this.text = text;
        this.root = root;
        this.model = model;
        this.tours = Map.copyOf(tours);
        this.diagnostics = diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
        boolean rounds = model.stream()
                .flatMap(whole -> whole.missions().stream())
                .anyMatch(mission -> !mission.problem().mission().kind().needsTrees());
        blocker = this.diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR
                        && tourAround(diagnostic).isEmpty()
                        && !(rounds
                                && Set.of(Code.DISCONNECTED, Code.NEEDS_ROUNDS).contains(diagnostic.code())))
                .findFirst()
                .or(() -> diagnostics.stream().filter(error -> !solvable).findFirst());
    }

    public final String text() {
        return text;
    }

    /** The EMF model, if it holds all that the file says: nothing with a syntax error or a repeated setting. */
    public final Optional<Network> root() {
        return root;
    }

    /** In the order of the file. */
    public final List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The mission in whose tour a diagnostic stands. */
    public final Optional<String> tourAround(Diagnostic diagnostic) {
        return tours.entrySet().stream()
                .filter(tour -> tour.getKey().contains(diagnostic.span()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The first error that prevents solving. An error inside a tour does not, nor one that spares the missions in rounds. */
    public final Optional<Diagnostic> blocker() {
        return blocker;
    }

    /** The model if nothing prevents solving it. */
    public final Optional<Model> model() {
        return model.filter(whole -> blocker.isEmpty());
    }

    /** As much of the model as could be read, with defaults in the place of faulty values. It is only for drawing. */
    public final Optional<Model> sketch() {
        return model;
    }

    /** Why a mission of the file is not in the model, if that is so. */
    public final Optional<String> whyLeftOut(String mission) {
        return root.stream()
                .flatMap(network -> network.getMissions().stream())
                .map(each -> each.getName())
                .filter(mission::equals)
                .filter(name ->
                        model().filter(whole -> whole.mission(name).isEmpty()).isPresent())
                .map(
                        name -> "Mission " + Names.show(name)
                                + " needs a connected network in which all sensors relay. Give it 'every', or mend the network.")
                .findFirst();
    }
}
