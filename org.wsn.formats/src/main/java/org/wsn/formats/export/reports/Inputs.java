package org.wsn.formats.export.reports;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.units.Figures;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sorties;
import org.wsn.solver.model.Terrain;
import org.wsn.solver.model.Zone;

/** The settings that decided a tour, as a report lists them. */
final class Inputs {
    private final Map<String, String> values = new LinkedHashMap<>();

    private Inputs() {}

    /** By keyword. */
    static Map<String, String> of(Problem problem) {
        Inputs inputs = new Inputs();
        inputs.values.put("sensors", Integer.toString(problem.network().size()));
        inputs.values.put("base", Snippets.position(problem.network().base()));
        inputs.radio(problem.network().radio(), problem.inRounds());
        if (problem.network().ground().isMeasured()) {
            inputs.values.put("shadows", problem.network().hasShadows() ? "on" : "off");
        }
        if (problem.network().hasShadows()) {
            inputs.put("antenna", problem.network().radio().channel().antenna());
            inputs.put("frequency", problem.network().radio().channel().frequency());
        }
        if (!problem.network().links().isEmpty()) {
            inputs.values.put(
                    "links", Integer.toString(problem.network().links().all().size()));
            inputs.put("minDelivery", problem.network().links().minDelivery());
        }
        inputs.mission(problem);
        return inputs.values;
    }

    private void radio(Radio radio, boolean rounds) {
        values.put("receiver", radio.receiver().name().toLowerCase(Locale.ROOT));
        put("range", radio.range());
        radio.datasheet()
                .ifPresentOrElse(
                        sheet -> {
                            put("transmit", sheet.transmit());
                            put("receive", sheet.receive());
                            put("payload", sheet.payload());
                            put("overhead", sheet.overhead());
                            put("ack", sheet.ack());
                            put("gap", sheet.gap());
                            put("listen", sheet.listen());
                            put("awake", sheet.awake());
                            put("dutyCycle", sheet.dutyCycle() < 1 ? sheet.dutyCycle() : Double.POSITIVE_INFINITY);
                            put("maxBusy", radio.channel().maxBusy());
                            values.put("overhearing", sheet.overhearing() ? "on" : "off");
                        },
                        () -> {
                            put("electronics", radio.electronics());
                            put("freeSpace", radio.freeSpace());
                            put("multipath", radio.multipath());
                        });
        put("rebuild", rounds ? 0 : radio.rebuild());
        if (rounds || radio.datasheet().isPresent()) {
            put("bitrate", radio.bitrate());
        }
    }

    private void mission(Problem problem) {
        Mission mission = problem.mission();
        put("maxTour", mission.maxTour());
        put("maxLeg", problem.maxLeg());
        put("minSojourn", mission.minSojourn());
        put("speed", mission.speed());
        mission.every().ifPresent(seconds -> put("every", seconds));
        mission.minLifetime().ifPresent(seconds -> put("minLifetime", seconds));
        if (!mission.sorties().equals(Sorties.ONE)) {
            values.put("sorties", Integer.toString(mission.sorties().most()));
            put("endurance", mission.sorties().endurance());
            put("reserve", mission.reserve());
            put("turnaround", mission.sorties().turnaround());
        }
        if (mission.isFlight()) {
            put("acceleration", mission.vehicle().acceleration());
        }
        Terrain terrain = mission.terrain();
        if (!terrain.within().isEmpty()) {
            values.put("within", terrain.within().stream().map(Zone::name).collect(joining(", ")));
        }
        if (!terrain.avoid().isEmpty()) {
            values.put("avoid", terrain.avoid().stream().map(Zone::name).collect(joining(", ")));
        }
        if (terrain.hasZones()) {
            put("clearance", terrain.clearance());
        }
        if (!terrain.equals(Terrain.OPEN)) {
            values.put("stopAt", terrain.stopAt().name().toLowerCase(Locale.ROOT));
            put("height", terrain.height());
        }
    }

    /** A setting that is 0 or has no limit plays no part. */
    private void put(String keyword, double si) {
        if (Double.isFinite(si) && si > 0) {
            values.put(
                    keyword,
                    Figures.quantity(
                            si,
                            Setting.named(keyword).flatMap(Setting::dimension).orElseThrow()));
        }
    }
}
