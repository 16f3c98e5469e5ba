package org.wsn.formats.positions.readers;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Lines;
import org.wsn.formats.positions.source.Source;

/** An XML element with its line, read with document types and external entities off. */
record Xml(String name, int line, Map<String, String> attributes, StringBuilder content, List<Xml> children) {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ELEMENTS = 1_000_000;

    static Xml parse(String text, Source source) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("", 0, Map.of(), new StringBuilder(), new ArrayList<>())));
        int linesAbove = new Lines(text.substring(0, text.indexOf('<'))).line(text.indexOf('<'));
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.substring(text.indexOf('<'))));
            for (int count = 0; reader.hasNext(); ) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Xml element = start(reader, linesAbove);
                    if (open.size() > MAX_DEPTH || ++count > MAX_ELEMENTS) {
                        throw source.fault(
                                element.place(),
                                "The XML is past the limits of " + MAX_DEPTH
                                        + " levels and a million elements. Export only the points.");
                    }
                    open.element().children.add(element);
                    open.push(element);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.CHARACTERS) {
                    open.element().content.append(reader.getText());
                }
            }
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? ""
                    : Source.line(linesAbove + e.getLocation().getLineNumber());
            throw source.fault(
                    place, "This is not well-formed XML, or it uses an entity. Check for an unclosed tag or a bare &.");
        }
        return open.element().children.get(0);
    }

    private static Xml start(XMLStreamReader reader, int linesAbove) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        String name = reader.getLocalName();
        return new Xml(
                name.substring(name.indexOf(':') + 1),
                linesAbove + reader.getLocation().getLineNumber(),
                Map.copyOf(attributes),
                new StringBuilder(0),
                new ArrayList<>());
    }

    String place() {
        return Source.line(line);
    }

    String text() {
        return content.toString().strip();
    }

    /** The elements with this name at any depth below, not counting those inside one another. */
    List<Xml> find(String wanted) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children) {
            found.addAll(child.name.equals(wanted) ? List.of(child) : child.find(wanted));
        }
        return found;
    }

    /** The text of the first such element below; empty if there is none. */
    String textOf(String wanted) {
        return find(wanted).stream().findFirst().map(Xml::text).orElse("");
    }
}
