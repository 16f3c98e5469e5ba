package org.wsn.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.model.LatLon;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.wsn.MissionDecl;
import org.wsn.dsl.wsn.NetworkDecl;
import org.wsn.dsl.wsn.NodeDecl;
import org.wsn.dsl.wsn.OriginDecl;
import org.wsn.dsl.wsn.RadioDecl;
import org.wsn.dsl.wsn.SensorsDecl;
import org.wsn.dsl.wsn.SettingDecl;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** Reads the declarations outside the missions, and checks that each is there once and has a name of its own. */
final class Declarations {
    private static final int LONGEST_NAME = 200;

    final NetworkDecl root;
    final Report report;
    final Quantities quantities;
    final Settings radio;
    final Optional<Field> field;
    final Optional<LatLon> origin;
    final Optional<Network> network;

    /** Whether every figure of the network is the user's own, so that conclusions may be drawn from it. */
    final boolean sound;

    Declarations(NetworkDecl root, Report report) {
        this.root = root;
        this.report = report;
        quantities = new Quantities(report);
        radio = settings(report.single(root.getRadios(), "radio")
                .<List<SettingDecl>>map(RadioDecl::getSettings)
                .orElse(List.of()));
        Settings defaults = settings(report.single(root.getDefaults(), "sensors")
                .<List<SettingDecl>>map(SensorsDecl::getSettings)
                .orElse(List.of()));
        Sensor usual = new Sensor(
                "",
                new Point(0, 0),
                defaults.valueOrPreset(Key.ENERGY),
                defaults.valueOrPreset(Key.RATE),
                defaults.valueOrPreset(Key.IDLE),
                defaults.value(Key.BUFFER).orElse(Double.POSITIVE_INFINITY),
                true);
        List<Sensor> sensors =
                root.getNodes().stream().map(node -> sensor(node, usual)).toList();
        Optional<Point> base =
                report.single(root.getBases(), "base").map(declared -> quantities.of(declared.getPosition()));
        sound = report.diagnostics.isEmpty();
        field = report.single(root.getFields(), "field")
                .map(declared ->
                        Field.around(List.of(quantities.of(declared.getFrom()), quantities.of(declared.getTo()))));
        origin = report.single(root.getOrigins(), "origin").flatMap(this::origin);
        checkNames(List.of(root), NetworkDecl::getName, "network");
        checkNames(root.getNodes(), NodeDecl::getName, "node");
        checkNames(root.getMissions(), MissionDecl::getName, "mission");
        checkPresence(sensors);
        boolean producesData = sensors.stream().anyMatch(sensor -> sensor.rate() > 0);
        if (!producesData && !sensors.isEmpty()) {
            Span span =
                    defaults.span(Key.RATE).orElse(Report.span(root.getNodes().get(0), "name"));
            report.add(Code.BAD_VALUE, span, "No sensor produces data. Set a rate above 0 for at least one.");
        }
        network = base.filter(place -> producesData).map(place -> new Network(place, readRadio(), sensors));
    }

    Settings settings(List<SettingDecl> declared) {
        return new Settings(declared, report, quantities);
    }

    /** The span of a sensor's name. */
    Span nameOf(int sensor) {
        return Report.span(root.getNodes().get(sensor), "name");
    }

    /** Sets a radio setting, adding it or its block if need be. */
    Fix setRadio(Key key, String value) {
        String setting = key.word() + " " + value;
        Edit edit = radio.span(key)
                .map(span -> new Edit(span, value))
                .orElseGet(() -> root.getRadios().isEmpty()
                        ? report.insertion(root, "radio { " + setting + " }")
                        : report.insertion(root.getRadios().get(0), setting));
        return Fix.of("Set " + key.word() + " to " + value, edit);
    }

    private Radio readRadio() {
        return new Radio(
                radio.valueOrPreset(Key.RANGE),
                radio.valueOrPreset(Key.ELECTRONICS),
                radio.valueOrPreset(Key.FREE_SPACE),
                radio.valueOrPreset(Key.MULTIPATH),
                radio.valueOrPreset(Key.REBUILD),
                radio.word(Key.RECEIVER).equals(Optional.of("sink")) ? Receiver.SINK : Receiver.NODE);
    }

    private Sensor sensor(NodeDecl node, Sensor usual) {
        Settings own = settings(node.getSettings());
        return new Sensor(
                node.getName(),
                quantities.of(node.getPosition()),
                own.value(Key.ENERGY).orElse(usual.energy()),
                own.value(Key.RATE).orElse(usual.rate()),
                own.value(Key.IDLE).orElse(usual.idle()),
                own.value(Key.BUFFER).orElse(usual.buffer()),
                own.declaration(Key.NO_STOP).isEmpty());
    }

    private Optional<LatLon> origin(OriginDecl declared) {
        LatLon place =
                new LatLon(Double.parseDouble(declared.getLatitude()), Double.parseDouble(declared.getLongitude()));
        if (Math.abs(place.latitude()) > 90) {
            report.add(
                    Code.BAD_VALUE,
                    Report.span(declared, "latitude"),
                    "A latitude lies between -90 and 90 degrees. Check whether it is swapped with the longitude.");
        } else if (Math.abs(place.longitude()) > 180) {
            report.add(
                    Code.BAD_VALUE,
                    Report.span(declared, "longitude"),
                    "A longitude lies between -180 and 180 degrees, negative to the west.");
        } else {
            return Optional.of(place);
        }
        return Optional.empty();
    }

    private <T extends EObject> void checkNames(List<T> declarations, Function<T, String> nameOf, String kind) {
        Set<String> taken = declarations.stream().map(nameOf).collect(Collectors.toCollection(HashSet::new));
        Set<String> seen = new HashSet<>();
        for (T declared : declarations) {
            String name = nameOf.apply(declared);
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                report.add(
                        Code.BAD_NAME,
                        Report.span(declared, "name"),
                        "A name needs 1 to " + LONGEST_NAME
                                + " characters, and no tabs or control characters. Rename this " + kind + ".");
            } else if (!seen.add(name) && !report.isFull(Code.BAD_NAME)) {
                String other = Names.unused(name, taken);
                taken.add(other);
                Span span = Report.span(declared, "name");
                report.add(
                        Code.BAD_NAME,
                        span,
                        "There is already a " + kind + " called " + Names.show(name) + ". Give this one another name.",
                        Fix.changeTo(span, Names.write(other)));
            }
        }
    }

    private void checkPresence(List<Sensor> sensors) {
        Span name = Report.span(root, "name");
        if (root.getBases().isEmpty()) {
            String base = "base at "
                    + Snippets.position(
                            sensors.isEmpty() ? new Point(0, 0) : sensors.get(0).position());
            report.add(
                    Code.MISSING,
                    name,
                    "The network has no base, where the tours start and end. Add '" + base + "'.",
                    Fix.of("Add a base", report.insertion(root, base)));
        }
        if (sensors.isEmpty()) {
            String place = root.getBases().isEmpty()
                    ? "(0, 0)"
                    : Report.span(root.getBases().get(0).getPosition()).in(report.text);
            report.add(
                    Code.MISSING,
                    name,
                    "The network has no sensors. Add one, such as 'node n1 at (10, 20)'.",
                    Fix.of("Add a node", report.insertion(root, "node n1 at " + place)));
        }
        if (root.getMissions().isEmpty()) {
            String mission = "mission patrol { maxTour 200 m }";
            report.add(
                    Code.MISSING,
                    name,
                    "The network has no mission. Add one, such as '" + mission + "'.",
                    Fix.of("Add a mission", report.insertion(root, mission)));
        }
    }
}
