package org.wsn.planning.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.assist.TourBlock;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.PlanToModel;
import org.wsn.dsl.wsn.Location;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.solver.model.Objective;
import org.wsn.solver.model.Status;

/** Decides what a solve writes into its file: the better tour and the tighter bound of all solves of the same inputs. */
public final class TourWriter {
    private static final double ROUNDING = 2e-7;

    private TourWriter() {}

    /**
     * The edit that puts a tour into a text; nothing if the text already says as much. The text may have been edited
     * during the solve, as long as the inputs are the same.
     *
     * @param overwrite whether it replaces the text's own tour even where that is better
     * @throws InputException if the text no longer holds the mission that was solved
     */
    public static Optional<Edit> write(Analysis analysis, String missionName, Itinerary found, boolean overwrite)
            throws InputException {
        return replacement(analysis, missionName, found, overwrite)
                .map(better -> TourBlock.overwrite(analysis, missionName, better));
    }

    /**
     * The whole file, text or XMI, with the tours of these missions in it.
     *
     * @param overwrite whether they replace the file's own tours even where those are better
     */
    public static String text(Findings findings, Map<String, Itinerary> tours, boolean overwrite)
            throws InputException {
        if (!(findings instanceof Analysis analysis)) {
            return xmi(findings, tours, overwrite);
        }
        List<Edit> edits = new ArrayList<>();
        for (Map.Entry<String, Itinerary> tour : tours.entrySet()) {
            write(analysis, tour.getKey(), tour.getValue(), overwrite).ifPresent(edits::add);
        }
        return Edit.apply(analysis.text(), edits);
    }

    private static String xmi(Findings findings, Map<String, Itinerary> tours, boolean overwrite)
            throws InputException {
        Network network = EcoreUtil.copy(findings.root().orElseThrow());
        boolean changed = false;
        for (Mission mission : network.getMissions()) {
            Itinerary found = tours.get(mission.getName());
            Optional<Itinerary> better =
                    found == null ? Optional.empty() : replacement(findings, mission.getName(), found, overwrite);
            better.ifPresent(solved -> mission.setTour(PlanToModel.tour(solved, place ->
                    (Location) Linking.targets(network, Literals.AIMED__PLACE).get(place))));
            changed |= better.isPresent();
        }
        return changed ? Xmi.of(network) : findings.text();
    }

    /** What to put in the place of a mission's tour; nothing if the file already says as much. */
    private static Optional<Itinerary> replacement(
            Findings findings, String missionName, Itinerary found, boolean overwrite) throws InputException {
        MissionModel mission = findings.model()
                .flatMap(model -> model.mission(missionName))
                .filter(now -> Fingerprint.of(now.problem()).equals(Fingerprint.of(found.problem())))
                .orElseThrow(() -> changedMeanwhile(missionName));
        if (overwrite) {
            return Optional.of(found);
        }
        Itinerary solved = bestOfBoth(mission, found);
        boolean faultless = findings.diagnostics().stream()
                .noneMatch(diagnostic -> findings.tourAround(diagnostic).equals(Optional.of(missionName)));
        boolean kept = (faultless
                        && mission.current()
                                .filter(written -> saysAsMuch(written, solved))
                                .isPresent())
                || (mission.proven().isPresent()
                        && mission.unchecked()
                                .filter(tour -> tour.lifetime() > solved.lifetime()
                                        && solved.problem().mission().objective() instanceof Objective.LongestLife)
                                .isPresent());
        return kept ? Optional.empty() : Optional.of(solved);
    }

    /** Says that a solve has been overtaken by an edit. */
    public static InputException changedMeanwhile(String missionName) {
        return new InputException("The network or mission " + Names.show(missionName)
                + " changed during the solve, so the tour was not written. Solve again.");
    }

    /** The better of the file's tour and the new one, with the tighter of their bounds that neither refutes. */
    private static Itinerary bestOfBoth(MissionModel mission, Itinerary found) {
        Itinerary better = mission.current()
                .filter(written -> written.score() > found.score() && !isNeedlesslyLong(written, found))
                .orElse(found);
        Claim fresh = found.claim().orElseThrow();
        Optional<Claim> earlier = mission.proven()
                .filter(claim -> claim.score().orElse(Double.NEGATIVE_INFINITY) >= lowered(better.score()));
        boolean optimal = fresh.status() == Status.OPTIMAL
                || (earlier.isPresent()
                        && mission.current()
                                .flatMap(Itinerary::claim)
                                .filter(claim -> claim.status() == Status.OPTIMAL)
                                .isPresent());
        List<Claim> claims = Stream.concat(Stream.of(fresh), earlier.stream()).toList();
        Claim joint = new Claim(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                claims.stream()
                        .flatMapToDouble(claim -> claim.bound().stream())
                        .map(bound -> Math.max(bound, better.lifetime()))
                        .min(),
                claims.stream()
                        .flatMapToDouble(claim -> claim.fixedSink().stream())
                        .findFirst(),
                claims.stream()
                        .flatMapToDouble(claim -> claim.lengthBound().stream())
                        .map(bound -> Math.min(bound, better.audit().length()))
                        .max());
        return new Itinerary(better.problem(), better.tour(), better.audit(), Optional.of(joint), false);
    }

    private static boolean saysAsMuch(Itinerary written, Itinerary solved) {
        return written.claim().isPresent()
                && !isNeedlesslyLong(written, solved)
                && written.score() >= lowered(solved.score())
                && written.claim().get().score().orElse(Double.POSITIVE_INFINITY)
                        <= solved.claim().orElseThrow().score().orElseThrow() + 2e-6 * Math.abs(solved.score())
                && (written.status().equals(solved.status())
                        || written.claim().get().status() == Status.OPTIMAL);
    }

    private static double lowered(double score) {
        return score - ROUNDING * Math.abs(score);
    }

    /** Whether a clearly shorter tour lives as long. */
    private static boolean isNeedlesslyLong(Itinerary written, Itinerary solved) {
        return solved.score() >= lowered(written.score())
                && solved.audit().length() < 0.99 * written.audit().length();
    }
}
