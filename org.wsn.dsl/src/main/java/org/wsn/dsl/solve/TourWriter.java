package org.wsn.dsl.solve;

import static java.util.stream.Collectors.joining;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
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
    public static Optional<Edit> write(Analysis analysis, String missionName, Itinerary solved) throws InputException {
        MissionModel mission = analysis.model()
                .flatMap(model -> model.mission(missionName))
                .filter(now -> Fingerprint.of(now.problem()).equals(Fingerprint.of(solved.problem())))
                .orElseThrow(() -> new InputException("The network or mission " + Names.show(missionName)
                        + " changed during the solve, so the tour was not written. Solve again."));
        Item item = analysis.syntax()
                .all("mission")
                .get(analysis.model().orElseThrow().missions().indexOf(mission));
        Optional<Span> old = item.all("tour").stream().map(Item::span).findFirst();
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
        List<String> lines = new ArrayList<>();
        old.ifPresent(span -> analysis.syntax().tokens().stream()
                .filter(token -> token.role() == Role.COMMENT && span.contains(token.span()))
                .forEach(comment -> lines.add(comment.text())));
        lines.addAll(content(mission.problem(), solved));
        String outer = Lines.indentation(text, item.span().start());
        String step = outer.isEmpty() ? "  " : outer;
        String first = Lines.indentation(text, item.children().get(0).span().start());
        String inner = first.length() > outer.length() ? first : outer + step;
        String deeper = inner + inner.substring(outer.length());
        String eol = Lines.ending(text);
        String block =
                "tour {" + lines.stream().map(line -> eol + deeper + line).collect(joining()) + eol + inner + "}";
        return Optional.of(old.map(span -> new Edit(span, block))
                .orElseGet(() -> beforeBrace(text, item.span().end() - 1, outer, inner + block)));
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

    private static List<String> content(Problem problem, Itinerary solved) {
        List<String> stops = new ArrayList<>();
        double lifetime = 0;
        for (Stop stop : solved.tour().stops()) {
            String stay = time(stop.stay(), RoundingMode.FLOOR);
            if (seconds(stay) < problem.mission().minSojourn()) {
                stay = Figures.exact(problem.mission().minSojourn()) + " s";
            }
            lifetime += seconds(stay);
            stops.add("stop "
                    + Names.write(problem.network().sensor(stop.sensor()).name()) + " for " + stay);
        }
        Claim claim = solved.claim().orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add("status " + claim.status().word());
        lines.add("lifetime " + time(lifetime, RoundingMode.HALF_UP));
        claim.bound().ifPresent(bound -> lines.add("bound " + time(bound, RoundingMode.CEILING)));
        lines.add("length " + Figures.quantity(solved.audit().length(), Dimension.LENGTH, 6, RoundingMode.HALF_UP));
        claim.fixedSink().ifPresent(fixed -> lines.add("fixedSink " + time(fixed, RoundingMode.HALF_UP)));
        lines.add("inputs \"" + Fingerprint.of(problem) + "\"");
        lines.addAll(stops);
        return lines;
    }

    private static String time(double seconds, RoundingMode rounding) {
        return Figures.quantity(seconds, Dimension.TIME, DIGITS, rounding);
    }

    private static double seconds(String time) {
        return Unit.quantity(time, Dimension.TIME).orElseThrow();
    }
}
