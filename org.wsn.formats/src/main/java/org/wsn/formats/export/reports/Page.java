package org.wsn.formats.export.reports;

import static org.wsn.pictures.Markup.tag;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.pictures.Markup;

/** The frame and the tables that all HTML pages share. A page is one file, which may neither run nor fetch anything. */
final class Page {
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

    private static final String STYLE = """

            body { font: 15px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 900px; margin: 2em auto; padding: 0 1em }
            h1, td { overflow-wrap: anywhere }
            h2 { margin: 1.6em 0 .4em; font-size: 1.15em }
            svg { max-width: 100%; height: auto }
            dl { display: flex; flex-wrap: wrap; gap: .6em 2.4em }
            dt, th, p { color: #59636e }
            dd { margin: 0; font-size: 1.3em; font-weight: 600 }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
            th, td { padding: .2em .6em; border-bottom: 1px solid #d5dae0; text-align: left }
            .n { text-align: right }
            .bar { height: .8em; max-width: 100% }
            .track { width: 9em }
            .sheet { max-width: 700px; margin: 0 auto 3em; font-size: 11px; line-height: 1.3; break-after: page }
            .sheet:last-child { break-after: auto }
            .sheet h1 { font-size: 1.6em; margin: 0 }
            .sheet dl, .sheet ul { margin: .5em 0 }
            .sheet td, .sheet th { padding: .1em .5em }
            .sheet td:not(:last-child) { white-space: nowrap }
            .sheet svg { display: block }
            tr { break-inside: avoid }
            @page { margin: 10mm }
            @media print { body, .sheet { margin: 0 auto; padding: 0 } }
            """;

    private Page() {}

    static String of(String title, Object... body) {
        Markup head = tag(
                "head",
                tag("meta").with("charset", "utf-8"),
                tag("meta").with("http-equiv", "Content-Security-Policy").with("content", POLICY),
                tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"),
                tag("title", title),
                tag("style", STYLE));
        return "<!DOCTYPE html>\n" + tag("html", head, tag("body", body)).with("lang", "en") + "\n";
    }

    /** One figure of a summary. */
    static Markup figure(String name, String value) {
        return tag("div", tag("dt", name), tag("dd", value));
    }

    /**
     * A table, which has no row of headings if there are none.
     *
     * @param alignment an l or an r for each of the first columns; the others are aligned as the last of these
     */
    static Markup table(String alignment, List<String> headings, Stream<? extends List<?>> rows) {
        return tag(
                "table",
                headings.isEmpty() ? List.of() : row("th", alignment, headings),
                rows.map(cells -> row("td", alignment, cells)));
    }

    private static Markup row(String kind, String alignment, List<?> cells) {
        return tag("tr", IntStream.range(0, cells.size()).mapToObj(column -> {
            Markup cell = tag(kind, (Object) cells.get(column));
            return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r' ? cell.with("class", "n") : cell;
        }));
    }
}
