package org.wsn.formats.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.assist.Placements;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.positions.cells.SensorNames;
import org.wsn.formats.positions.readers.Content;
import org.wsn.formats.positions.source.ImportOptions;
import org.wsn.formats.positions.source.Source;

/** Replaces the links of a network with those of a table. Nothing else in its text changes. */
public final class LinkImport {
    private static final int NAMED = 8;

    private final SensorNames names;
    private final Source source;

    /** The measurements of each direction. */
    private final Map<Direction, List<Measurement>> measured =
            new TreeMap<>(Comparator.comparingInt(Direction::from).thenComparingInt(Direction::to));

    private record Direction(int from, int to) {
        Direction reversed() {
            return new Direction(to, from);
        }
    }

    private LinkImport(SensorNames names, Source source) {
        this.names = names;
        this.source = source;
    }

    /**
     * The network's new text.
     *
     * @param named whether the user says that the file holds links
     * @return nothing if neither the user nor the file says so
     */
    public static Optional<String> into(Syntax syntax, Content content, boolean named, Source source)
            throws InputException {
        SensorNames names = new SensorNames(syntax.all("node").stream()
                .map(node -> Names.read(node.name().orElseThrow().text()))
                .toList());
        Optional<LinkTable> table =
                named ? LinkTable.of(content, names, source) : matching(content, names, source, LinkTable::isEvident);
        if (table.isEmpty()
                && !named
                && matching(content, names, source, LinkTable::looksLikeLinks).isPresent()) {
            throw source.fault(
                    "",
                    "The first two columns hold the network's sensors, so this looks like a table of links. Add --as links, or --as sites if it lists positions.");
        }
        if (table.isEmpty() && named) {
            throw source.fault("", "This file holds shapes. Save the links as a table of from, to and delivery.");
        }
        return table.isEmpty()
                ? Optional.empty()
                : Optional.of(new LinkImport(names, source)
                        .replace(syntax, table.get().read()));
    }

    /** Whether a file says that it is a list of links. */
    public static boolean recognises(Content content, Source source) {
        return matching(content, new SensorNames(List.of()), source, LinkTable::isEvident)
                .isPresent();
    }

    private static Optional<LinkTable> matching(
            Content content, SensorNames names, Source source, Predicate<LinkTable> test) {
        try {
            return LinkTable.of(content, names, source).filter(test);
        } catch (InputException noTable) {
            return Optional.empty();
        }
    }

    private String replace(Syntax syntax, List<Measurement> all) throws InputException {
        Set<String> unknown = new LinkedHashSet<>();
        for (Measurement each : all) {
            OptionalInt from = names.indexOf(each.from());
            OptionalInt to = names.indexOf(each.to());
            if (from.isEmpty() || to.isEmpty()) {
                unknown.addAll(
                        from.isPresent()
                                ? List.of(each.to())
                                : to.isPresent() ? List.of(each.from()) : List.of(each.from(), each.to()));
            } else if (from.equals(to)) {
                source.notes.add("Rows from a sensor to itself were skipped.");
            } else {
                measured.computeIfAbsent(new Direction(from.getAsInt(), to.getAsInt()), any -> new ArrayList<>())
                        .add(each);
            }
        }
        String strangers = "The network has no sensor called "
                + Names.list(unknown.stream().map(Names::show).toList(), "or", NAMED);
        Map<Direction, String> lines = lines();
        if (lines.isEmpty() || lines.size() > Model.MAX_LINKS) {
            throw source.fault(
                    "",
                    !lines.isEmpty()
                            ? "There are " + lines.size() + " links, but the limit is " + Model.MAX_LINKS
                                    + ". Leave out the weakest."
                            : unknown.isEmpty()
                                    ? "No link in this file delivers anything. Choose another."
                                    : strangers + ", so no link is left. Use its names, such as "
                                            + Names.show(names.all().get(0)) + ".");
        }
        if (!unknown.isEmpty()) {
            source.warnings.add(
                    strangers + ", so " + (unknown.size() == 1 ? "its" : "their") + " links were left out.");
        }
        List<Item> old = syntax.all("link");
        source.notes.add((old.isEmpty() ? "Added " : "Replaced " + Figures.count(old.size(), "link") + " with ")
                + Figures.count(lines.size(), "link") + ".");
        // A pair that stays keeps its line, and with that its comments.
        List<Edit> edits = new ArrayList<>();
        for (Item link : old) {
            List<Integer> ends = Placements.ends(link).stream()
                    .map(name -> names.all().indexOf(name))
                    .toList();
            Optional<String> renewed = Optional.of(ends)
                    .filter(both -> both.size() == 2)
                    .map(both -> new Direction(both.get(0), both.get(1)))
                    .map(pair -> lines.remove(lines.containsKey(pair) ? pair : pair.reversed()));
            edits.add(
                    renewed.map(line -> new Edit(link.span(), line)).orElseGet(() -> Placements.remove(syntax, link)));
        }
        String kept = Edit.apply(syntax.text(), Edit.apart(edits));
        return lines.isEmpty()
                ? kept
                : Edit.apply(kept, List.of(Placements.add(Wsn.scan(kept), "link", List.copyOf(lines.values()))));
    }

    private Map<Direction, String> lines() {
        if (measured.values().stream().anyMatch(values -> values.size() > 1)) {
            source.notes.add("Repeated rows were averaged.");
        }
        boolean directed = isDirected();
        Map<Direction, String> lines = new LinkedHashMap<>();
        measured.forEach((direction, values) -> {
            List<Measurement> other = measured.get(direction.reversed());
            String there = percent(mean(values));
            String back = other != null ? percent(mean(other)) : directed ? percent(0) : there;
            if ((other == null || direction.from < direction.to) && !(there.equals(percent(0)) && back.equals(there))) {
                lines.put(
                        direction,
                        "link " + Names.write(names.all().get(direction.from)) + " "
                                + Names.write(names.all().get(direction.to)) + " " + there
                                + (back.equals(there) ? "" : " back " + back));
            }
        });
        return lines;
    }

    /** Whether a direction that is not listed delivers nothing. A mesh reports only the directions that it uses, and so lists most pairs once. */
    private boolean isDirected() {
        long both = measured.keySet().stream()
                        .filter(direction -> measured.containsKey(direction.reversed()))
                        .count()
                / 2;
        long single = measured.size() - 2 * both;
        if (source.options.oneWay() != ImportOptions.OneWay.AUTO || single == 0) {
            return source.options.oneWay() == ImportOptions.OneWay.ZERO;
        }
        if (both == 0) {
            source.notes.add("No pair is given in both directions, so each row was taken for both.");
        } else if (single > both) {
            source.warnings.add(
                    single + " of " + (single + both)
                            + " pairs are listed one way only, so each of those rows was taken for both ways. If nothing arrives the other way, add --one-way zero.");
        } else {
            source.notes.add(
                    "A direction that is not listed was taken to deliver nothing. --one-way same takes it to be like the other.");
        }
        return both > 0 && single <= both;
    }

    private static double mean(List<Measurement> all) {
        return all.stream().mapToDouble(each -> each.delivery() * each.weight()).sum()
                / all.stream().mapToDouble(Measurement::weight).sum();
    }

    private static String percent(double share) {
        return Figures.number(100 * share, 8) + " %";
    }
}
