package org.wsn.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.model.Round;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.Blame;
import org.wsn.planning.report.Comparison;
import org.wsn.planning.report.LimitUse;
import org.wsn.planning.report.RadioNotes;
import org.wsn.planning.report.TourText;
import org.wsn.planning.solve.Answer;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;
import org.wsn.solver.model.Status;

/** The answer to one mission, as a report for a person or as JSON. */
record Outcome(Model model, MissionModel mission, Answer answer, Optional<String> hint) {
    private static final int NAMED = 12;

    Optional<Itinerary> tour() {
        return answer.tour();
    }

    String report() {
        Plan plan = answer.plan();
        String heading = model.name() + ", mission " + mission.name() + ": "
                + plan.status().word() + " after "
                + Figures.number(plan.elapsed().toNanos() / 1e9, 2) + " s\n";
        if (tour().isEmpty()) {
            return heading + "  " + answer.whyNoTour() + "\n";
        }
        Itinerary found = tour().get();
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of("Lifetime", Figures.time(found.lifetime())));
        double gap = plan.gap().orElseThrow();
        String better =
                plan.lengthBound().isPresent() ? "no tour that lives long enough is shorter" : "no tour lives longer";
        facts.add(List.of(
                "Bound",
                plan.status() == Status.OPTIMAL && gap <= 1e-6
                        ? "proven: " + better
                        : better + " than " + TourText.bound(found).orElseThrow() + " (gap " + Figures.percent(gap)
                                + ")"));
        found.gain()
                .ifPresent(gain -> facts.add(List.of(
                        "Gain",
                        Figures.number(gain, 3) + " times the "
                                + Figures.time(plan.fixedSink().orElseThrow()) + " of the best fixed sink in reach")));
        facts.add(List.of("Length", TourText.lengthUsed(found)));
        LimitUse.ofRound(found)
                .forEach(use -> facts.add(List.of(
                        Character.toUpperCase(use.limit().charAt(0))
                                + use.limit().substring(1),
                        use.use())));
        facts.add(List.of("First to die", Names.list(found.firstToDie(), "and", NAMED)));
        facts.add(List.of("Found", TourText.credit(plan.credit())));
        answer.remark().ifPresent(remark -> facts.add(List.of("Note", remark)));
        Blame.longFlight(found).ifPresent(warning -> facts.add(List.of("Warning", warning)));
        RadioNotes.of(model, found).forEach(note -> facts.add(List.of("Radio", note)));
        hint.ifPresent(text -> facts.add(List.of("Hint", text)));
        List<List<String>> stops = new ArrayList<>(List.of(List.of("Stop", "Node", "Leg", "Stay")));
        found.timetable()
                .forEach(visit -> stops.add(List.of(
                        visit.isStop() ? Integer.toString(visit.number()) : "",
                        visit.label(),
                        Figures.metres(visit.leg()),
                        visit.isStop() || visit.stay() > 0 ? Figures.time(visit.stay()) : "")));
        return heading + TextTable.of(facts, "ll") + "\n" + TextTable.of(stops, "rlrr");
    }

    static String comparison(List<Outcome> outcomes) {
        return "All missions\n"
                + TextTable.of(
                        Stream.concat(
                                        Stream.of(Comparison.HEADINGS),
                                        outcomes.stream()
                                                .map(outcome -> Comparison.row(outcome.mission.name(), outcome.tour())))
                                .toList(),
                        Comparison.ALIGNMENT);
    }

    static String json(String network, List<Outcome> outcomes) {
        JsonArray missions = new JsonArray();
        outcomes.forEach(outcome -> missions.add(outcome.json()));
        JsonObject root = new JsonObject();
        root.addProperty("network", network);
        root.add("missions", missions);
        return new GsonBuilder()
                .serializeNulls()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(root);
    }

    private JsonObject json() {
        Plan plan = answer.plan();
        JsonArray stops = new JsonArray();
        JsonArray firstToDie = new JsonArray();
        tour().ifPresent(found -> {
            for (Itinerary.Visit visit : found.visits()) {
                JsonObject stop = new JsonObject();
                stop.addProperty(
                        "node",
                        visit.place().name().isEmpty() ? null : visit.place().name());
                stop.addProperty("stay_s", visit.stay());
                stop.addProperty("sortie", visit.sortie());
                stop.add("at", point(visit.place().position()));
                stop.add(
                        "uploads",
                        flows(
                                routing -> routing.uploads().stream().filter(upload -> upload.to() == visit.index()),
                                "node",
                                ""));
                stops.add(stop);
            }
            found.firstToDie().forEach(firstToDie::add);
        });
        JsonObject object = new JsonObject();
        object.addProperty("name", mission.name());
        object.addProperty("status", plan.status().word());
        object.add("lifetime_s", figure(plan.lifetime()));
        object.add("bound_s", figure(plan.bound()));
        object.add("gap", figure(plan.gap()));
        object.addProperty(
                "length_m", tour().map(found -> found.audit().length()).orElse(null));
        object.add("stops", stops);
        object.add("first_to_die", firstToDie);
        object.addProperty("solve_s", plan.elapsed().toNanos() / 1e9);
        object.add("fixed_sink_s", figure(plan.fixedSink()));
        object.addProperty("reason", tour().isEmpty() ? answer.whyNoTour() : null);
        object.addProperty("note", answer.remark().orElse(null));
        object.addProperty("hint", hint.orElse(null));
        object.add("every_s", figure(mission.problem().mission().every()));
        object.addProperty(
                "round_s", tour().flatMap(Itinerary::round).map(Round::seconds).orElse(null));
        object.add("routes", flows(routing -> routing.routes().stream(), "from", "to"));
        JsonArray path = new JsonArray();
        tour().ifPresent(found -> {
            path.add(point(found.problem().network().base()));
            found.paths()
                    .forEach(leg -> leg.stream().skip(1).map(Outcome::point).forEach(path::add));
        });
        object.add("path", path);
        JsonArray notes = new JsonArray();
        tour().stream().flatMap(found -> RadioNotes.of(model, found).stream()).forEach(notes::add);
        object.add("radio_notes", notes);
        return withSorties(withCredit(object));
    }

    private JsonObject withCredit(JsonObject object) {
        Credit credit = answer.plan().credit();
        Function<Credit.Source, @Nullable String> word =
                source -> source == Credit.Source.NOBODY ? null : source.name().toLowerCase(Locale.ROOT);
        object.addProperty("found_by", word.apply(credit.finder()));
        object.addProperty(
                "found_after_s", tour().isEmpty() ? null : credit.foundAfter().toNanos() / 1e9);
        object.addProperty("proved_by", word.apply(credit.prover()));
        return object;
    }

    private JsonObject withSorties(JsonObject object) {
        JsonArray sorties = new JsonArray();
        for (Itinerary trip : tour().map(Itinerary::sorties).orElse(List.of())) {
            JsonObject sortie = new JsonObject();
            sortie.addProperty("length_m", trip.audit().length());
            sortie.addProperty("duration_s", trip.homeAt());
            sorties.add(sortie);
        }
        object.add("sorties", tour().flatMap(Itinerary::round).isPresent() ? sorties : JsonNull.INSTANCE);
        object.add("length_bound_m", figure(answer.plan().lengthBound()));
        return object;
    }

    private static JsonArray point(Point point) {
        JsonArray axes = new JsonArray();
        DoubleStream.of(point.x(), point.y(), point.z()).forEach(axes::add);
        return axes;
    }

    /** Some flows of a tour in rounds, with their ends under these keys; an empty key leaves that end out. */
    private JsonElement flows(Function<Routing, Stream<Flow>> which, String from, String to) {
        Optional<Routing> routing = tour().flatMap(found -> found.tour().routing());
        JsonArray list = new JsonArray();
        routing.stream().flatMap(which).forEach(flow -> {
            JsonObject entry = new JsonObject();
            entry.addProperty(
                    from, mission.problem().network().sensor(flow.from()).name());
            if (!to.isEmpty()) {
                entry.addProperty(
                        to, mission.problem().network().sensor(flow.to()).name());
            }
            entry.addProperty("rate_bps", flow.rate());
            list.add(entry);
        });
        return routing.isPresent() ? list : JsonNull.INSTANCE;
    }

    private static JsonElement figure(OptionalDouble value) {
        return value.isPresent() ? new JsonPrimitive(value.getAsDouble()) : JsonNull.INSTANCE;
    }
}
