package org.wsn.dsl.validation;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.wording.RadioNotes;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** A datasheet radio says what it draws while no data moves, and a tour keeps to what the law and a battery allow. */
public class SilenceCheck extends ModelCheck {
    @Check
    void listen(Radio radio) {
        Evaluation evaluation = evaluation();
        guard(evaluation.sound && evaluation.assumesSilenceIsFree() && evaluation.network.isPresent());
        Optional<Itinerary> tour = evaluation.root.getMissions().stream()
                .filter(mission -> mission.getTour() != null)
                .flatMap(mission -> evaluation
                        .review(mission)
                        .flatMap(review -> review.model().written())
                        .stream())
                .filter(written -> written.audit().valid() && written.lifetime() > 0)
                .findFirst();
        report(
                Code.NO_LISTEN,
                Where.keywordOf(radio),
                tour.map(RadioNotes::freeSilence)
                        .orElseGet(() -> RadioNotes.freeSilence(evaluation.network.orElseThrow())),
                Stream.of(
                                "1 %, as under a duty cycle",
                                "100 %, a receiver that is always on", "0 %, for a perfect schedule")
                        .map(choice -> Remedy.of(
                                "Set listen to " + choice,
                                Change.set(radio, Literals.RADIO__LISTEN, choice.substring(0, choice.indexOf(',')))))
                        .toArray(Remedy[]::new));
    }

    @Check
    void idle(Radio radio) {
        Evaluation evaluation = evaluation();
        guard(evaluation.sound);
        String sleep = Setting.of(Literals.EQUIPMENT__IDLE).example().orElseThrow();
        evaluation
                .network
                .flatMap(RadioNotes::freeSleep)
                .ifPresent(note -> report(
                        Code.NO_IDLE,
                        Where.keywordOf(radio),
                        note,
                        Remedy.of(
                                "Set idle to " + sleep,
                                evaluation.root.getDefaults() == null
                                        ? Change.set(
                                                evaluation.root, Literals.NETWORK__DEFAULTS, "{ idle " + sleep + " }")
                                        : Change.set(evaluation.root.getDefaults(), Literals.EQUIPMENT__IDLE, sleep))));
    }

    @Check
    void tour(Tour tour) {
        Evaluation evaluation = evaluation();
        evaluation
                .review(tour)
                .filter(review -> review.problem.network().radio().datasheet().isPresent() && !evaluation.isOutOfTime())
                .flatMap(review -> review.model().written())
                .ifPresent(written -> {
                    Where where = Where.keywordOf(tour);
                    RadioNotes.busyChannel(written).ifPresent(warning -> report(Code.BUSY_CHANNEL, where, warning));
                    RadioNotes.dutyCycle(written).ifPresent(warning -> report(Code.DUTY_CYCLE, where, warning));
                    RadioNotes.shelfLife(written).ifPresent(note -> report(Code.SHELF_LIFE, where, note));
                });
    }
}
