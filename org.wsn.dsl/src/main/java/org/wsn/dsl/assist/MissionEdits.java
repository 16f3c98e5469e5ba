package org.wsn.dsl.assist;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.text.Names;

/** Adds missions to a text without syntax errors. */
public final class MissionEdits {
    private MissionEdits() {}

    /** An edit, and the name of the mission that it adds. */
    public record Addition(Edit edit, String name) {}

    static String unusedName(Syntax syntax, String wanted) {
        return Names.unused(
                wanted,
                syntax.all("mission").stream()
                        .flatMap(item -> item.name().stream())
                        .map(token -> Names.read(token.text()))
                        .collect(Collectors.toSet()));
    }

    /** A vehicle's usual mission, after the others. */
    public static Addition add(Syntax syntax, Model model, Vehicle vehicle) {
        String name = unusedName(syntax, vehicle.name);
        String step = Formatter.indentationOf(syntax);
        return new Addition(
                Placements.add(
                        syntax,
                        "mission",
                        List.of("mission " + name + " {\n"
                                + vehicle.settings(model).stream()
                                        .map(line -> step + line + "\n")
                                        .collect(joining()) + "}")),
                name);
    }

    /** A copy of a mission with its comments but without its tour, after the others. */
    public static Addition duplicate(Syntax syntax, Item mission) {
        Token old = mission.name().orElseThrow();
        String name = unusedName(syntax, Names.read(old.text()));
        String text = syntax.text();
        String changed = Edit.apply(
                text,
                Stream.concat(
                                Stream.of(new Edit(old.span(), Names.write(name))),
                                mission.all("tour").stream().map(tour -> Edit.delete(text, tour.span())))
                        .toList());
        String copy =
                changed.substring(mission.span().start(), mission.span().end() + changed.length() - text.length());
        String indentation = Lines.indentation(text, mission.span().start());
        return new Addition(
                Placements.add(
                        syntax,
                        "mission",
                        copy.lines()
                                .map(line -> line.startsWith(indentation) ? line.substring(indentation.length()) : line)
                                .toList()),
                name);
    }
}
