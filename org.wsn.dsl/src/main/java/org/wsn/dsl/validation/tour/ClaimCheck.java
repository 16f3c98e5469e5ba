package org.wsn.dsl.validation.tour;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Review;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Status;
import org.wsn.dsl.wsn.Tour;

/** What a tour records of its solve still holds. */
public class ClaimCheck extends ModelCheck {
    @Check
    void claim(Tour tour) {
        evaluation()
                .review(tour)
                .filter(review -> review.tour.isPresent())
                .flatMap(Review::change)
                .ifPresent(cause -> {
                    List<Change> removals = Setting.of(tour.eClass()).stream()
                            .filter(setting -> setting.isValue() && tour.eIsSet(setting.feature()))
                            .map(setting -> Change.remove(Where.of(tour, setting.feature())))
                            .toList();
                    String claimed = tour.isSetStatus() && tour.getStatus() == Status.OPTIMAL
                            ? "its 'optimal' no longer holds"
                            : "its figures no longer hold";
                    report(
                            Code.STALE_TOUR,
                            Where.keywordOf(tour),
                            cause + ", so " + claimed + ". Solve again.",
                            new Remedy("Keep the stops as a hand-written tour", removals));
                });
    }

    @Check
    void deaths(Tour tour) {
        guard(evaluation().living.size() < evaluation().root.getSensors().size());
        List<String> dead = EcoreUtil2.eAllContentsAsList(tour).stream()
                .flatMap(part -> part.eCrossReferences().stream())
                .flatMap(named -> named instanceof Sensor sensor && sensor.isDead()
                        ? Stream.of(Names.show(sensor.getName()))
                        : Stream.empty())
                .distinct()
                .toList();
        if (!dead.isEmpty()) {
            report(
                    Code.STALE_TOUR,
                    Where.keywordOf(tour),
                    "This tour needs " + Names.list(dead, "and", 4) + (dead.size() == 1 ? ", which is" : ", which are")
                            + " dead. Solve again; staying close to this tour keeps the changes few.");
        }
    }
}
