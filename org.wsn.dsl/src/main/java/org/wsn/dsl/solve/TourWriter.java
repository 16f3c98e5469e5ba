package org.wsn.dsl.solve;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;
import org.wsn.solver.model.Stop;

/** Writes a solved tour into its mission, changing nothing outside the tour block. */
public final class TourWriter {
    /** Rounding stays down to this many digits loses at most a tenth of the default gap. */
    private static final int DIGITS = 8;

    private static final double ROUNDING = 2e-7;

    private TourWriter() {}

    /**
     * The edit that puts a tour into a text; nothing if the text already says as much. The text may have been edited
     * during the solve, as long as the inputs are the same.
     *
     * @throws InputException if the text no longer holds the mission that was solved
     */
    public static Optional<Edit> write(Analysis analysis, String missionName, Itinerary found) throws InputException {
        MissionModel mission = analysis.model()
                .flatMap(model -> model.mission(missionName))
                .filter(now -> Fingerprint.of(now.problem()).equals(Fingerprint.of(found.problem())))
                .orElseThrow(() -> changedMeanwhile(missionName));
        Item item = analysis.syntax()
                .all("mission")
                .get(analysis.model().orElseThrow().missions().indexOf(mission));
        Optional<Item> oldBlock = item.all("tour").stream().findFirst();
        Optional<Span> old = oldBlock.map(Item::span);
        Itinerary solved = bestOfBoth(mission, found);
        if (mission.proven().isPresent()
                && mission.unchecked()
                        .filter(tour -> tour.lifetime() > solved.lifetime())
                        .isPresent()) {
            return Optional.empty();
        }
        boolean faultless = old.isPresent()
                && analysis.diagnostics().stream()
                        .noneMatch(diagnostic -> old.get().contains(diagnostic.span()));
        if (faultless
                && mission.current()
                        .filter(written -> saysAsMuch(written, solved))
                        .isPresent()) {
            return Optional.empty();
        }
        String text = analysis.text();
        List<String> lines = new TourComments(analysis.syntax(), oldBlock).around(content(mission.problem(), solved));
        String outer = Lines.indentation(text, item.span().start());
        String step = outer.isEmpty() ? "  " : outer;
        String first = Lines.indentation(text, item.children().get(0).span().start());
        String inner = first.length() > outer.length() ? first : outer + step;
        String deeper = inner + inner.substring(outer.length());
        String eol = Lines.ending(text);
        String block = String.join(eol + deeper, lines) + eol + inner + "}";
        return Optional.of(old.map(span -> new Edit(span, block))
                .orElseGet(() -> beforeBrace(text, item.span().end() - 1, outer, inner + block)));
    }

    /** Says that a solve has been overtaken by an edit. */
    public static InputException changedMeanwhile(String missionName) {
        return new InputException("The network or mission " + Names.show(missionName)
                + " changed during the solve, so the tour was not written. Solve again.");
    }

    /** The longer-lived of the file's tour and the new one, with the tighter of their bounds that neither refutes. */
    private static Itinerary bestOfBoth(MissionModel mission, Itinerary found) {
        Itinerary better = mission.current()
                .filter(written -> written.lifetime() > found.lifetime())
                .orElse(found);
        Claim fresh = found.claim().orElseThrow();
        Optional<Claim> earlier =
                mission.proven().filter(claim -> claim.bound().orElse(0) >= better.lifetime() * (1 - ROUNDING));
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
                        .findFirst());
        return new Itinerary(better.problem(), better.tour(), better.audit(), Optional.of(joint), false);
    }

    private static Edit beforeBrace(String text, int brace, String outer, String block) {
        String eol = Lines.ending(text);
        int lineStart = Lines.startOfLine(text, brace);
        if (text.substring(lineStart, brace).isBlank()) {
            return Edit.insert(lineStart, block + eol);
        }
        // The blank before the brace becomes part of its indentation.
        int reused = !outer.isEmpty() && text.charAt(brace - 1) == outer.charAt(outer.length() - 1) ? 1 : 0;
        return Edit.insert(brace - reused, eol + block + eol + outer.substring(0, outer.length() - reused));
    }

    private static boolean saysAsMuch(Itinerary written, Itinerary solved) {
        return written.claim().isPresent()
                && written.lifetime() >= solved.lifetime() * (1 - ROUNDING)
                && written.bound().orElse(Double.POSITIVE_INFINITY)
                        <= solved.bound().orElseThrow() * (1 + 2e-6)
                && (written.status().equals(solved.status())
                        || written.claim().get().status() == Status.OPTIMAL);
    }

    /** The lines of a tour block, by what each is the line of. */
    private static Map<String, String> content(Problem problem, Itinerary solved) {
        Map<String, String> stops = new LinkedHashMap<>();
        double lifetime = 0;
        for (Stop stop : solved.tour().stops()) {
            String stay = time(stop.stay(), RoundingMode.FLOOR);
            if (seconds(stay) < problem.mission().minSojourn()) {
                stay = Figures.exact(problem.mission().minSojourn()) + " s";
            }
            lifetime += seconds(stay);
            String name = problem.network().sensor(stop.sensor()).name();
            stops.put(TourComments.ofStop(name), "stop " + Names.write(name) + " for " + stay);
        }
        Claim claim = solved.claim().orElseThrow();
        Map<String, String> lines = new LinkedHashMap<>();
        BiConsumer<Key, String> setting = (key, value) -> lines.put(key.word(), key.word() + " " + value);
        setting.accept(Key.STATUS, claim.status().word());
        setting.accept(Key.LIFETIME, time(lifetime, RoundingMode.HALF_UP));
        claim.bound().ifPresent(bound -> setting.accept(Key.BOUND, time(bound, RoundingMode.CEILING)));
        setting.accept(
                Key.LENGTH, Figures.quantity(solved.audit().length(), Dimension.LENGTH, 6, RoundingMode.HALF_UP));
        claim.fixedSink().ifPresent(fixed -> setting.accept(Key.FIXED_SINK, time(fixed, RoundingMode.HALF_UP)));
        setting.accept(Key.INPUTS, "\"" + Fingerprint.of(problem) + "\"");
        lines.putAll(stops);
        return lines;
    }

    private static String time(double seconds, RoundingMode rounding) {
        return Figures.quantity(seconds, Dimension.TIME, DIGITS, rounding);
    }

    private static double seconds(String time) {
        return Unit.quantity(time, Dimension.TIME).orElseThrow();
    }
}
