package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.wsn.dsl.text.Names;
import org.wsn.formats.export.Format;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;
import org.xml.sax.InputSource;

/**
 * Sends odd names through every place that has a name, into every format. With its texts and comments taken out, as its
 * reader would, each export must be the same as with plain names.
 */
class OddNamesTest {
    private static final List<String> ODD = List.of(
            "<img src=x onerror=alert(1)>",
            "\"/></title></svg><b a='",
            "=1+1,\"x\";@y",
            "*/ ]]> --> &lt; $(x) `y` \\",
            "Łąka \u2028  End ??/");

    private static final String NETWORK = """
            network NAME0 { origin latitude 47 longitude 8  base at (0, 0)
              radio { range 45 m  chip cc2420  listen 1 % }  sensors { energy 9 kJ  buffer 1 MB }
              node NAME1 at (30, 0)  node NAME2 at (60, 0) noStop  node NAME3 at (0, 120) noStop  site NAME4 at (0, 100)
              zone NAME5 { (-10, 40) (10, 40) (10, 60) (-10, 60) }  zone NAME6 { (-90, -90) (200, -90) (200, 200) (-90, 200) }
              mission NAME7 { every 1 h  maxTour 400 m  height 10 m  speed 5 m/s  avoid NAME5  within NAME6 }
              mission NAME8 { every 2 h  maxTour 400 m } }
            """;

    /** A string or a comment of C++ or JSON. */
    private static final String QUOTED = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|//(?:\\\\\\n|[^\\n])*+|/\\*(?s:.*?)\\*/";

    @TempDir
    Path folder;

    private String export(Format format, String name) throws IOException {
        String text = NETWORK;
        for (int i = 0; i <= 8; i++) {
            // The name stands both first and last, where a formula and a line's continuation would start.
            text = text.replace("NAME" + i, Names.quoted(name + i + name));
        }
        Path file = folder.resolve("export");
        Shell.wsn(
                "export",
                Files.writeString(folder.resolve("n.wsn"), text),
                "--format",
                format.word(),
                "--work-limit",
                2000,
                "-o",
                file);
        if (format != Format.WPML) {
            return Files.readString(file);
        }
        try (FileSystem archive = FileSystems.newFileSystem(file)) {
            return Files.readString(archive.getPath("wpmz/waylines.wpml"));
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void namesChangeNothingButText(Format format) throws Exception {
        List<String> plain = structure(format, export(format, "plain"));
        assertThat(plain).isNotEmpty();
        for (String name : ODD) {
            assertThat(structure(format, export(format, name))).as(name).isEqualTo(plain);
        }
    }

    private static List<String> structure(Format format, String text) throws Exception {
        return switch (format) {
            case HTML, SHEET, SVG, XMI, ECORE, WPML -> elements(text);
            case CSV, ROUTES -> cells(text);
            case GEOJSON, PLAN, NS3 -> text.replaceAll(QUOTED, "").lines().toList();
            case LP -> uncommented(text, "\\");
            case MPS -> uncommented(text, "*");
            case MATRICES -> uncommented(text, "%");
            case NS2 -> uncommented(text.replace("\\\n", ""), "#");
            case BONNMOTION, COOJA, QGC -> uncommented(text, "#");
        };
    }

    private static List<String> uncommented(String text, String mark) {
        return Stream.of(text.split("[\r\n]"))
                .filter(line -> !line.startsWith(mark))
                .toList();
    }

    /** The kinds of element with their attributes. How many labels a map has depends on their lengths. */
    private static List<String> elements(String text) throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .flatMap(element -> IntStream.range(-1, element.getAttributes().getLength())
                        .mapToObj(i -> element.getTagName()
                                + (i < 0
                                        ? ""
                                        : " " + element.getAttributes().item(i).getNodeName())))
                .distinct()
                .sorted()
                .toList();
    }

    /** Each cell as a spreadsheet takes it. */
    private static List<String> cells(String text) throws IOException {
        List<String> kinds = new ArrayList<>();
        for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(text))) {
            row.forEach(cell -> kinds.add(
                    cell.matches("-?[\\d.]+") ? cell : cell.matches("(?s)\\s*[-=+@].*") ? "formula" : "text"));
            kinds.add("end");
        }
        return kinds;
    }

    @Test
    void aPageMayNeitherRunNorFetchAnything() {
        assertThat(Shell.wsn(
                        "export", Checkout.RESOURCES.resolve("cases/faults/name_is_markup.wsn"), "--format", "html"))
                .contains("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';")
                .contains("'&lt;img src=x onerror=alert(1)&gt;' stores")
                .doesNotContain("<img");
    }
}
