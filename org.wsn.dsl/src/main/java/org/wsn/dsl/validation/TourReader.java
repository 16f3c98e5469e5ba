package org.wsn.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.wsn.NodeDecl;
import org.wsn.dsl.wsn.StopDecl;
import org.wsn.dsl.wsn.TourDecl;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;

/** Reads a tour block: its stops, and whether what it claims still holds. */
final class TourReader {
    private final Declarations declared;
    private final TourDecl block;
    private final Settings settings;
    private final List<Stop> stops = new ArrayList<>();

    TourReader(Declarations declared, TourDecl block, Map<NodeDecl, Integer> indices) {
        this.declared = declared;
        this.block = block;
        settings = declared.settings(block.getSettings());
        for (StopDecl stop : block.getStops()) {
            Integer sensor = indices.get(stop.getNode());
            OptionalDouble stay = declared.quantities.of(stop.getStay(), "a stay", Dimension.TIME, true);
            if (sensor == null) {
                reportUnknown(stop);
            } else if (stay.isPresent()) {
                stops.add(new Stop(sensor, stay.getAsDouble()));
            }
        }
    }

    private void reportUnknown(StopDecl stop) {
        if (declared.report.isFull(Code.UNKNOWN_STOP)) {
            return;
        }
        Span span = Report.span(stop, "node");
        String name = Names.read(span.in(declared.report.text));
        Optional<String> meant = Spelling.nearest(
                name, declared.root.getNodes().stream().map(NodeDecl::getName).toList());
        Stream<Fix> fixes = Stream.concat(
                meant.map(other -> Fix.changeTo(span, Names.write(other))).stream(),
                Stream.of(declared.report.removal("Remove this stop", stop)));
        declared.report.add(
                Code.UNKNOWN_STOP,
                span,
                "There is no node called " + Names.show(name) + ". "
                        + meant.map(other -> "Did you mean " + Names.show(other) + "?")
                                .orElse("Remove the stop or solve again."),
                fixes.toArray(Fix[]::new));
    }

    /** The mission with this tour, which is checked as far as it can be read and the patience lasts. */
    MissionModel read(MissionModel bare, MissionCheck mission, PlanChecker checker, Patience patience) {
        Optional<Claim> claim = settings.word(Key.STATUS)
                .map(word -> new Claim(
                        word.equals("optimal") ? Status.OPTIMAL : Status.FEASIBLE,
                        settings.value(Key.BOUND),
                        settings.value(Key.FIXED_SINK)));
        Optional<Boolean> sameInputs =
                settings.word(Key.INPUTS).map(inputs -> Names.read(inputs).equals(Fingerprint.of(bare.problem())));
        Optional<Claim> proven = claim.filter(made -> sameInputs.orElse(false));
        if (stops.size() < block.getStops().size()) {
            return new MissionModel(bare.name(), bare.problem(), Optional.empty(), Optional.empty(), proven);
        }
        Tour tour = new Tour(stops);
        Optional<Audit> whole = checker.check(tour, patience::shouldStop);
        Audit audit = whole.orElseGet(() -> checker.checkRoute(tour));
        boolean stale =
                reportChange(block.getSettings().isEmpty() ? Optional.empty() : change(sameInputs, tour, audit));
        new TourCheck(declared.report, block, mission, bare.problem(), tour, audit).run();
        if (whole.isEmpty()) {
            patience.report(declared.report, Report.keyword(block), "this tour");
        }
        return new MissionModel(
                bare.name(),
                bare.problem(),
                whole.map(checked -> new Itinerary(bare.problem(), tour, checked, claim, stale)),
                Optional.of(tour).filter(drivable -> whole.isEmpty() && audit.valid()),
                proven);
    }

    private boolean reportChange(Optional<String> change) {
        change.ifPresent(cause -> {
            List<Edit> edits = block.getSettings().stream()
                    .map(setting -> Edit.delete(declared.report.text, Report.span(setting)))
                    .toList();
            String claimed = settings.word(Key.STATUS).equals(Optional.of("optimal"))
                    ? "its 'optimal' no longer holds"
                    : "its figures no longer hold";
            declared.report.add(
                    Code.STALE_TOUR,
                    Report.keyword(block),
                    cause + ", so " + claimed + ". Solve again.",
                    new Fix("Keep the stops as a hand-written tour", separate(edits)));
        });
        return change.isPresent();
    }

    /** Deletions on one line may both claim the blanks between them. */
    private static List<Edit> separate(List<Edit> deletions) {
        List<Edit> apart = new ArrayList<>();
        int done = 0;
        for (Edit edit : deletions) {
            apart.add(new Edit(
                    new Span(Math.max(done, edit.span().start()), edit.span().end()), edit.text()));
            done = edit.span().end();
        }
        return apart;
    }

    private Optional<String> change(Optional<Boolean> sameInputs, Tour tour, Audit audit) {
        if (sameInputs.isEmpty()) {
            return Optional.of("This tour does not record the inputs that it was solved for");
        }
        if (!sameInputs.get()) {
            return Optional.of("The network or mission has changed since this tour was solved");
        }
        boolean same = agrees(Key.LIFETIME, tour.lifetime(), 2e-7)
                && agrees(Key.LENGTH, audit.length(), 1e-4)
                && settings.value(Key.BOUND).orElse(Double.POSITIVE_INFINITY) >= tour.lifetime() * (1 - 2e-7);
        return same ? Optional.empty() : Optional.of("This tour has been edited since it was solved");
    }

    private boolean agrees(Key key, double actual, double tolerance) {
        return settings.value(key).stream().anyMatch(recorded -> Math.abs(recorded - actual) <= tolerance * actual);
    }
}
