package org.wsn.formats.positions.readers;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.formats.positions.cells.Row;
import org.wsn.formats.positions.cells.Table;
import org.wsn.formats.positions.source.Source;
import org.wsn.formats.positions.survey.Mark;
import org.wsn.formats.positions.survey.Survey;
import org.wsn.formats.positions.survey.SurveyBuilder;

/** Reads the first positions of nodes from an ns-2 trace, an OMNeT++ configuration or Cooja's Mobility plug-in. */
final class SimulatorReader {
    private static final Pattern NS2 =
            Pattern.compile("(?im)^[ \\t]*\\$(\\w+?)_?(?:\\((\\w+)\\))?[ \\t]+set[ \\t]+([XYZ])_[ \\t]+([^\\s;]+)");
    private static final Pattern OMNET =
            Pattern.compile("(?im)^[ \\t]*([^\\s#=]+)\\.initial([XYZ])[ \\t]*=[ \\t]*([^#\\r\\n]*)");
    private static final Pattern SECTION = Pattern.compile("(?m)^[ \\t]*\\[(?:Config +)?([^\\]\\r\\n]+)]");
    private static final Pattern OWN_SINK = Pattern.compile("(?m)^# .*Node (\\d+) is the sink");
    private static final Pattern OWN_SHIFT =
            Pattern.compile("(?m)^# All positions are shifted by \\((\\d+), (\\d+)\\)");

    private final Source source;
    private final Lines lines;
    private final Map<String, Map<String, Double>> nodes = new LinkedHashMap<>();
    private final Map<String, String> places = new HashMap<>();

    private SimulatorReader(String text, Source source) {
        this.source = source;
        lines = new Lines(text);
    }

    static boolean isNs2(String text) {
        return NS2.matcher(text).find();
    }

    static boolean isOmnet(String text) {
        return OMNET.matcher(text).find();
    }

    static Survey readNs2(String text, Source source) throws InputException {
        SimulatorReader reader = new SimulatorReader(text, source);
        Matcher shift = OWN_SHIFT.matcher(text);
        boolean shifted = shift.find();
        for (Matcher line = NS2.matcher(text); line.find(); ) {
            String axis = line.group(3).toUpperCase(Locale.ROOT);
            double value =
                    source.number(reader.place(line), axis + "_", line.group(4).replace(',', '.'));
            double offset =
                    shifted && !axis.equals("Z") ? Double.parseDouble(shift.group(axis.equals("X") ? 1 : 2)) : 0;
            reader.set(
                    line,
                    line.group(2) == null ? line.group(1) : line.group(2),
                    axis,
                    Double.parseDouble(Figures.decimals(value - offset, 9)));
        }
        if (text.contains("setdest")) {
            source.notes.add("The movements in the trace were skipped; each node is at its first position.");
        }
        Matcher sink = OWN_SINK.matcher(text);
        return reader.finish(sink.find() ? sink.group(1) : "");
    }

    /** As in OMNeT++, a configuration builds on [General], and of two lines for one parameter the first counts. */
    static Survey readOmnet(String text, Source source) throws InputException {
        SimulatorReader reader = new SimulatorReader(text, source);
        NavigableMap<Integer, String> sections = new TreeMap<>(Map.of(-1, "General"));
        SECTION.matcher(text)
                .results()
                .forEach(section ->
                        sections.put(section.start(), section.group(1).strip()));
        Map<String, List<MatchResult>> bySection = OMNET.matcher(text)
                .results()
                .collect(Collectors.groupingBy(
                        line -> requireNonNull(sections.floorEntry(line.start()))
                                .getValue(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<MatchResult> general = bySection.getOrDefault("General", List.of());
        List<String> configurations = bySection.keySet().stream()
                .filter(name -> !name.equals("General"))
                .toList();
        if (!configurations.isEmpty()) {
            source.notes.add("Read configuration " + Names.show(configurations.get(0))
                    + (configurations.size() > 1
                            ? ", the first of " + configurations.size() + " with positions."
                            : "."));
        }
        List<MatchResult> own = configurations.stream()
                .limit(1)
                .flatMap(name -> requireNonNull(bySection.get(name)).stream())
                .toList();
        for (MatchResult line : Stream.concat(own.stream(), general.stream()).toList()) {
            String module =
                    line.group(1).replaceFirst("\\.\\w*[mM]obility\\w*$", "").replaceFirst("^(\\*+\\.?)+", "");
            if (module.matches("|\\w*[mM]obility|.*(\\*|\\.\\.).*")) {
                source.notes.add("Lines that place several modules by a pattern were skipped, such as "
                        + Names.show(line.group(1)) + ".");
                continue;
            }
            double metres = Unit.quantity(line.group(3), Dimension.LENGTH)
                    .orElseThrow(() -> source.fault(
                            reader.place(line),
                            Names.show(line.group(3).strip())
                                    + " is not a plain length such as 25m. Write the value out."));
            reader.set(line, module, line.group(2).toUpperCase(Locale.ROOT), metres);
        }
        return reader.finish("");
    }

    /**
     * Whether a table is "index time x y": every mote from 0 on is there at time 0, and no mote's time runs backwards.
     */
    static boolean isCooja(Table table) {
        Map<String, Double> times = new HashMap<>();
        for (Row row : table.rows()) {
            if (row.cells().size() != 4
                    || !row.cell(0).matches("\\d{1,9}")
                    || !row.cells().stream().allMatch(Source::isNumber)) {
                return false;
            }
            double time = Double.parseDouble(row.cell(1));
            Double before = times.put(row.cell(0), time);
            if (before == null ? time != 0 : time < before) {
                return false;
            }
        }
        return table.separator() == ' ' && times.containsKey("0");
    }

    static Survey readCooja(Table table, Source source) throws InputException {
        Map<String, List<Row>> byMote = table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.cell(0), LinkedHashMap::new, Collectors.toList()));
        List<List<Row>> moving =
                byMote.values().stream().filter(rows -> rows.size() > 1).toList();
        source.notes.add(
                "The file was read as positions for Cooja, 'index time x y', with each mote at its first. If it is a table, add --columns.");
        SurveyBuilder survey = new SurveyBuilder(source, false);
        for (List<Row> rows : byMote.values()) {
            Row first = rows.get(0);
            Mark mark = new Mark(
                    first.place(),
                    first.cell(0),
                    source.number(first.place(), "x", first.cell(2)),
                    source.number(first.place(), "y", first.cell(3)),
                    OptionalDouble.empty());
            // The one mote that makes a round trip is a sink.
            boolean sink = moving.equals(List.of(rows))
                    && first.cells()
                            .subList(2, 4)
                            .equals(rows.get(rows.size() - 1).cells().subList(2, 4));
            survey.add(sink ? mark.asBase() : mark);
        }
        return survey.build();
    }

    private String place(MatchResult line) {
        return Source.line(lines.line(line.end()) + 1);
    }

    private void set(MatchResult line, String node, String axis, double metres) {
        places.putIfAbsent(node, place(line));
        nodes.computeIfAbsent(node, name -> new HashMap<>()).putIfAbsent(axis, metres);
    }

    private Survey finish(String sink) throws InputException {
        SurveyBuilder survey = new SurveyBuilder(source, false);
        for (Map.Entry<String, Map<String, Double>> node : nodes.entrySet()) {
            String place = requireNonNull(places.get(node.getKey()));
            Double x = node.getValue().get("X");
            Double y = node.getValue().get("Y");
            if (x == null || y == null) {
                throw source.fault(
                        place,
                        "Node " + Names.show(node.getKey()) + " has no " + (x == null ? "X" : "Y")
                                + ". Add it or remove the node.");
            }
            // The simulators put a node without a height at 0.
            Mark mark = new Mark(
                    place,
                    node.getKey(),
                    x,
                    y,
                    OptionalDouble.of(node.getValue().getOrDefault("Z", 0.0)));
            survey.add(node.getKey().equals(sink) ? mark.asBase() : mark);
        }
        return survey.build();
    }
}
