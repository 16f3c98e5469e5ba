package org.wsn.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Round;
import org.wsn.planning.report.RadioNotes;
import org.wsn.planning.service.PlanChanges;
import org.wsn.planning.solve.Answer;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Flow;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Routing;

/** The answer to one mission as JSON. */
final class OutcomeJson {
    private final Outcome outcome;
    private final MissionModel mission;
    private final Answer answer;

    private OutcomeJson(Outcome outcome) {
        this.outcome = outcome;
        mission = outcome.mission();
        answer = outcome.answer();
    }

    private Optional<Itinerary> tour() {
        return answer.tour();
    }

    static String of(String network, List<Outcome> outcomes) {
        JsonObject root = new JsonObject();
        root.addProperty("network", network);
        root.add("missions", Json.list(outcomes.stream().map(outcome -> new OutcomeJson(outcome).json())));
        return Json.of(root);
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
        object.add("lifetime_s", Json.figure(plan.lifetime()));
        object.add("bound_s", Json.figure(plan.bound()));
        object.add("gap", Json.figure(plan.gap()));
        object.addProperty(
                "length_m", tour().map(found -> found.audit().length()).orElse(null));
        object.add("stops", stops);
        object.add("first_to_die", firstToDie);
        object.addProperty("solve_s", plan.elapsed().toNanos() / 1e9);
        object.add("fixed_sink_s", Json.figure(plan.fixedSink()));
        object.addProperty("reason", tour().isEmpty() ? answer.whyNoTour() : null);
        object.addProperty("note", answer.remark().orElse(null));
        object.addProperty("hint", outcome.hint().orElse(null));
        object.add("every_s", Json.figure(mission.problem().mission().every()));
        object.addProperty(
                "round_s", tour().flatMap(Itinerary::round).map(Round::seconds).orElse(null));
        object.add("routes", flows(routing -> routing.routes().stream(), "from", "to"));
        JsonArray path = new JsonArray();
        tour().ifPresent(found -> {
            path.add(point(found.problem().network().base()));
            found.paths()
                    .forEach(leg -> leg.stream().skip(1).map(OutcomeJson::point).forEach(path::add));
        });
        object.add("path", path);
        JsonArray notes = new JsonArray();
        tour().stream()
                .flatMap(found -> RadioNotes.of(outcome.model(), found).stream())
                .forEach(notes::add);
        object.add("radio_notes", notes);
        return withService(withSorties(withCredit(object)));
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
        object.add("length_bound_m", Json.figure(answer.plan().lengthBound()));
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

    private JsonObject withService(JsonObject object) {
        object.add("fixed_gateway_s", Json.figure(outcome.gateway()));
        object.add(
                "sensors",
                Json.list(tour().stream()
                        .flatMap(found -> IntStream.range(
                                        0, found.problem().network().size())
                                .mapToObj(j -> {
                                    JsonObject sensor = new JsonObject();
                                    sensor.addProperty("node", found.place(j).name());
                                    sensor.addProperty(
                                            "power_w",
                                            found.audit().energyUsed().get(j) / found.lifetime());
                                    sensor.add(
                                            "lifetime_s",
                                            Json.figure(OptionalDouble.of(found.lifetime() / found.share(j))));
                                    return sensor;
                                }))));
        object.add(
                "written_lifetime_s",
                Json.figure(mission.current().stream()
                        .mapToDouble(Itinerary::lifetime)
                        .findAny()));
        object.add(
                "changes",
                outcome.changes()
                        .<JsonElement>map(changes -> {
                            JsonObject lists = new JsonObject();
                            lists.add("stops_added", Json.words(PlanChanges.names(changes.added())));
                            lists.add("stops_dropped", Json.words(changes.stopsDropped()));
                            lists.add("rerouted", Json.words(PlanChanges.names(changes.rerouted())));
                            return lists;
                        })
                        .orElse(JsonNull.INSTANCE));
        outcome.catchUp()
                .ifPresent(round -> object.add(
                        "overflows", Json.list(round.lost().entrySet().stream().map(lost -> {
                            JsonObject buffer = new JsonObject();
                            buffer.addProperty(
                                    "node", round.tour().place(lost.getKey()).name());
                            buffer.addProperty("lost_bits", lost.getValue());
                            return buffer;
                        }))));
        return object;
    }
}
