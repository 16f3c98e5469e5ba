package org.wsn.dsl.xmi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage;

/** Reads and writes a network as XMI that stock EMF understands, and gives out the metamodel. */
public final class Xmi {
    /** The characters that XML 1.0 has no way to write. */
    private static final Pattern NO_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private Xmi() {}

    public static boolean recognises(String text) {
        return text.stripLeading().startsWith("<") && text.contains(WsnPackage.eNS_URI);
    }

    /** The metamodel's own file. */
    public static String metamodel() {
        try (InputStream stream = requireNonNull(Xmi.class.getResourceAsStream("Wsn.ecore"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads a model and runs the checks on it. Each diagnostic points at its element's tag. */
    public static Findings analyse(String text, Duration patience) {
        return analyse(text, Optional.empty(), patience);
    }

    /** The same for a file in a folder, where its raster is. */
    public static Findings analyse(String text, Optional<Path> folder, Duration patience) {
        XmiLoader loader = new XmiLoader(text);
        Network root;
        try {
            root = loader.load();
        } catch (XmiLoader.Refusal refusal) {
            return refused(
                    text, Diagnostic.of(Code.SYNTAX, Span.at(refusal.offset), String.valueOf(refusal.getMessage())));
        } catch (ClassCastException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | org.eclipse.emf.common.util.WrappedException e) {
            // EMF reports a malformed reference by whatever exception it runs into.
            return refused(
                    text,
                    Diagnostic.of(
                            Code.SYNTAX,
                            Span.at(0),
                            "A reference or type in this XMI is malformed. Refer to sensors as in //@sensors.0."));
        }
        Function<EObject, Span> tag = object -> loader.tags.getOrDefault(object, Span.at(0));
        if (Math.max(root.getSensors().size(), root.getSites().size()) > Model.MAX_SENSORS
                || root.getZones().stream()
                                .mapToInt(zone -> zone.getCorners().size()
                                        + zone.getHoles().stream()
                                                .mapToInt(hole ->
                                                        hole.getCorners().size())
                                                .sum())
                                .sum()
                        > Model.MAX_CORNERS
                || root.getLinks().size() > Model.MAX_LINKS
                || root.getMissions().size() > Model.MAX_MISSIONS) {
            return refused(
                    text,
                    Diagnostic.of(
                            Code.TOO_LARGE,
                            tag.apply(root),
                            "The file has more than " + Model.MAX_SENSORS + " sensors or sites, " + Model.MAX_LINKS
                                    + " links, " + Model.MAX_CORNERS
                                    + " corners or " + Model.MAX_MISSIONS
                                    + " missions, which is the limit. Split it."));
        }
        Evaluation evaluation = new Evaluation(root, folder, patience, () -> false);
        List<Diagnostic> diagnostics = Wsn.validator().findings(evaluation).stream()
                .map(found ->
                        Diagnostic.of(found.code(), tag.apply(found.where().object()), found.message()))
                .toList();
        Map<Span, String> tours = new HashMap<>();
        for (Mission mission : root.getMissions()) {
            if (mission.getTour() != null && evaluation.isWellFormed()) {
                tours.put(requireNonNull(loader.extents.get(mission.getTour())), mission.getName());
            }
        }
        return new Findings(
                text,
                Optional.of(root).filter(whole -> evaluation.isWellFormed()),
                evaluation.model(tour -> true),
                diagnostics,
                tours,
                true);
    }

    private static Findings refused(String text, Diagnostic why) {
        return new Findings(text, Optional.empty(), Optional.empty(), List.of(why), Map.of(), false);
    }

    /** The XMI of a network whose stops all refer to its own sensors. */
    public static String of(Network network) throws InputException {
        for (EObject part : (Iterable<EObject>) () -> EcoreUtil.getAllContents(List.of(network))) {
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (part.eGet(attribute) instanceof String text
                        && NO_XML.matcher(text).find()) {
                    throw new InputException(
                            "The name " + Names.show(NO_XML.matcher(text).replaceAll("?"))
                                    + " has a character that XML cannot hold, shown here as a question mark. Rename it.");
                }
            }
        }
        XMLResource resource = new XMIResourceImpl(URI.createURI("network.xmi"));
        resource.getContents().add(EcoreUtil.copy(network));
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
