package org.wsn.dsl.assist;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.geo.Projection;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.meta.Defaults;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Location;
import org.wsn.dsl.wsn.Named;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.Radio;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.dsl.wsn.Zone;
import org.wsn.gis.crs.LatLon;
import org.wsn.solver.model.Point;

/**
 * The values of the sensor, site, base, zone, radio, defaults or mission at a place in a text, as a sheet that can be
 * edited.
 */
public final class Properties {
    private static final String LATITUDE = "latitude";
    private static final String LONGITUDE = "longitude";
    private static final String CORNERS = "corners";
    private static final Pattern DEGREES =
            Pattern.compile("([-+]?\\d{1,3}(?:[.,]\\d+)?)°?(?:[,;]?\\s+([-+]?\\d{1,3}(?:\\.\\d+)?)°?)?");

    private final Analysis analysis;
    private final Network network;
    private final EObject subject;

    /** The subject's own, or that of a zone's corner. */
    private final Optional<Position> position;

    /**
     * One line of the sheet.
     *
     * @param value as it is written, or as it is inherited
     * @param source where an inherited value comes from; empty for the subject's own
     */
    public record Property(String name, String value, String source, String meaning) {}

    private Properties(Analysis analysis, Network network, EObject subject, int offset) {
        position = subject instanceof Zone
                ? corner(analysis.syntax(), network, offset)
                : Optional.of(subject instanceof Location place ? place.getPosition() : subject)
                        .filter(Position.class::isInstance)
                        .map(Position.class::cast);
        this.analysis = analysis;
        this.network = network;
        this.subject = subject;
    }

    /** The sheet for a place; nothing where that is none of these, or the text has a syntax error. */
    public static Optional<Properties> at(Analysis analysis, int offset) {
        Syntax syntax = analysis.syntax();
        return analysis.root()
                .flatMap(root -> Pointer.nodeAt(syntax, offset)
                        .<EObject>flatMap(name -> named(Linking.targets(root, Literals.AIMED__PLACE), name))
                        .or(() -> Pointer.missionAt(syntax, offset).flatMap(name -> named(root.getMissions(), name)))
                        .or(() -> Optional.ofNullable(root.getBase()).filter(base -> Pointer.isAtBase(syntax, offset)))
                        .or(() -> Pointer.zoneAt(syntax, offset).flatMap(name -> named(root.getZones(), name)))
                        .or(() -> syntax.itemsAt(offset).stream()
                                .map(Item::keyword)
                                .filter(Set.of("radio", "sensors")::contains)
                                .findFirst()
                                .map(word -> word.equals("radio") ? root.getRadio() : root.getDefaults()))
                        .map(subject -> new Properties(analysis, root, subject, offset)));
    }

    private static Optional<Position> corner(Syntax syntax, Network network, int offset) {
        List<Item> corners = Pointer.corners(syntax);
        return IntStream.range(0, corners.size())
                .filter(i -> corners.get(i).span().touches(offset))
                .boxed()
                .findFirst()
                .flatMap(i -> network.getZones().stream()
                        .flatMap(zone -> Stream.concat(
                                zone.getCorners().stream(),
                                zone.getHoles().stream().flatMap(hole -> hole.getCorners().stream())))
                        .skip(i)
                        .findFirst());
    }

    private static <T extends Named> Optional<T> named(List<T> all, String name) {
        return all.stream().filter(each -> each.getName().equals(name)).findFirst();
    }

    /** As in "node oak". */
    public String title() {
        return Setting.of(subject.eContainingFeature()).word()
                + (subject instanceof Named named ? " " + named.getName() : "");
    }

    public List<Property> all() {
        List<Property> all = new ArrayList<>(places().map(
                        place -> property(place.object(), Setting.of(requireNonNull(place.feature()))))
                .toList());
        degrees()
                .ifPresent(place -> all.addAll(
                        subject instanceof Named ? 3 : 2,
                        List.of(
                                new Property(
                                        LATITUDE,
                                        Figures.decimals(place.latitude(), 7),
                                        "",
                                        "Degrees north on WGS 84. A change moves it."),
                                new Property(
                                        LONGITUDE,
                                        Figures.decimals(place.longitude(), 7),
                                        "",
                                        "Degrees east on WGS 84. A change moves it."))));
        if (subject instanceof Zone zone) {
            all.add(new Property(
                    CORNERS,
                    Integer.toString(zone.getCorners().size()),
                    "counted",
                    "Drag, add and delete them on the map."));
        }
        return all;
    }

    private Optional<Projection> plane() {
        return analysis.sketch().flatMap(Model::origin).map(Projection::new);
    }

    private Optional<LatLon> degrees() {
        return plane().flatMap(plane -> position.map(ModelToProblem::point).map(plane::toDegrees));
    }

    /** Takes decimal degrees, or both as a map gives them for pasting. */
    private List<Edit> moveTo(String name, String typed) throws InputException {
        Matcher figures = DEGREES.matcher(typed.strip());
        if (!figures.matches()) {
            throw new InputException(Names.show(typed)
                    + " is not in decimal degrees. Write it like 52.2051, negative to the south and west.");
        }
        double value = Double.parseDouble(figures.group(1).replace(',', '.'));
        LatLon old = degrees().orElseThrow();
        LatLon place = figures.group(2) != null
                ? new LatLon(value, Double.parseDouble(figures.group(2)))
                : name.equals(LATITUDE) ? new LatLon(value, old.longitude()) : new LatLon(old.latitude(), value);
        if (Math.abs(place.latitude()) > 90 || Math.abs(place.longitude()) > 180) {
            throw new InputException("A latitude lies between -90 and 90, and a longitude between -180 and 180.");
        }
        Point point = plane().orElseThrow().toMetres(place, 0);
        return new ModelText(analysis.syntax())
                .edits(List.of(
                        Change.set(position.orElseThrow(), Literals.POSITION__X, Figures.decimals(point.x(), 2)),
                        Change.set(position.orElseThrow(), Literals.POSITION__Y, Figures.decimals(point.y(), 2))));
    }

    private Stream<Where> places() {
        Stream<Where> name =
                subject instanceof Named ? Stream.of(Where.of(subject, Literals.NAMED__NAME)) : Stream.empty();
        Stream<Where> axes = position.stream()
                .flatMap(at -> Literals.POSITION.getEStructuralFeatures().stream()
                        .limit(subject instanceof Zone ? 2 : 3)
                        .map(axis -> Where.of(at, axis)));
        Stream<Where> settings = Setting.of(subject.eClass()).stream()
                .filter(Setting::isValue)
                .map(setting -> Where.of(subject, setting.feature()));
        return Stream.of(name, axes, settings).flatMap(each -> each);
    }

    private Property property(EObject owner, Setting setting) {
        EStructuralFeature feature = setting.feature();
        Object own = owner.eGet(feature);
        EObject defaults = network.getDefaults();
        String value = Defaults.text(network, owner, feature).orElse("");
        String source = value.isEmpty() ? "" : "default";
        boolean inherited = defaults != null
                && feature.getEContainingClass().isInstance(defaults)
                && !defaults.equals(owner)
                && defaults.eIsSet(feature);
        Optional<String> ofChip = Optional.of(owner)
                .filter(Radio.class::isInstance)
                .flatMap(radio -> Chip.named(((Radio) radio).getChip()))
                .map(chip -> chip.settings().get(feature.getName()));
        if (own instanceof Boolean marked) {
            value = marked || inherited ? "yes" : "no";
            source = inherited && !marked ? "from sensors" : "";
        } else if (owner.eIsSet(feature)) {
            value = own instanceof String name ? name : ModelToText.text(own);
            source = "";
        } else if (feature.equals(Literals.POSITION__Z) && network.getElevation() != null) {
            Position at = (Position) owner;
            double under = analysis.sketch()
                    .map(model -> model.network().ground().height(at.getX(), at.getY()))
                    .orElse(Double.NaN);
            value = Double.isNaN(under) ? value : Figures.decimals(under, 3);
            source = "on the ground";
        } else if (ofChip.isPresent()) {
            value = ofChip.get();
            source = "from the chip";
        } else if (inherited) {
            value = ModelToText.text(requireNonNull(defaults).eGet(feature));
            source = "from sensors";
        }
        return new Property(
                feature.getName(), owner instanceof Position ? value + " m" : value, source, setting.meaning());
    }

    /**
     * The smallest edits that give a property a value. A bare number keeps the unit shown, and an empty value inherits.
     *
     * @throws InputException if the value is not one that the property can take
     */
    public List<Edit> set(String name, String typed) throws InputException {
        if (all().stream().anyMatch(each -> each.name.equals(name) && each.value.equals(typed.strip()))) {
            return List.of();
        }
        if (name.equals(CORNERS)) {
            throw new InputException("Drag, add and delete the corners on the map.");
        }
        return name.equals(LATITUDE) || name.equals(LONGITUDE) ? moveTo(name, typed) : setFeature(name, typed);
    }

    private List<Edit> setFeature(String name, String typed) throws InputException {
        Where place = places().filter(
                        each -> requireNonNull(each.feature()).getName().equals(name))
                .findFirst()
                .orElseThrow();
        EStructuralFeature feature = requireNonNull(place.feature());
        Property now = property(place.object(), Setting.of(feature));
        ModelText text = new ModelText(analysis.syntax());

        if (feature.equals(Literals.NAMED__NAME)) {
            return References.rename(analysis.syntax(), text.span(place).start(), typed);
        }
        boolean mark = place.object().eGet(feature) instanceof Boolean;
        if (typed.isBlank() || (mark && typed.strip().equalsIgnoreCase("no"))) {
            if (feature.isRequired()
                    || (feature.equals(Literals.MISSION__MAX_TOUR)
                            && !place.object().eIsSet(Literals.MISSION__MIN_LIFETIME))) {
                throw new InputException(name + " cannot be left empty.");
            }
            return place.object().eIsSet(feature) ? text.edits(List.of(Change.remove(place))) : List.of();
        }
        if (mark && !typed.strip().equalsIgnoreCase("yes")) {
            throw new InputException("Write yes or no.");
        }
        if (mark && place.object().eIsSet(feature)) {
            return List.of();
        }
        return checked(text.edits(List.of(
                new Change(place, mark ? "" : written(place.object(), Setting.of(feature), now, typed.strip())))));
    }

    private static String written(EObject owner, Setting setting, Property now, String typed) throws InputException {
        if (owner instanceof Position) {
            return Figures.exact(Unit.quantity(typed, Dimension.LENGTH)
                    .orElseThrow(
                            () -> new InputException(Names.show(typed) + " is not a length. Write it like 12.5 m.")));
        }
        // Keywords and comments would reach beyond this one value.
        if (Wsn.scan(typed).tokens().stream()
                .anyMatch(token -> token.kind() == Token.Kind.COMMENT
                        || token.text().matches("[{}]")
                        || (token.kind() == Token.Kind.KEYWORD
                                && setting.dimension().isPresent()
                                && !token.text().equals("at")))) {
            throw new InputException(
                    "Write only the value, such as " + setting.example().orElse(now.value) + ".");
        }
        String shown =
                now.value.matches("[-+.\\d].*") ? now.value : setting.example().orElse("");
        return typed.matches("[-+.\\deE]+") && shown.contains(" ")
                ? typed + shown.substring(shown.indexOf(' '))
                : typed;
    }

    /** Refuses an edit that brings an error of its own, with the checks' message. */
    private List<Edit> checked(List<Edit> edits) throws InputException {
        Edit edit = edits.get(0);
        Span changed =
                new Span(edit.span().start(), edit.span().start() + edit.text().length());
        Analysis after = Wsn.analyse(Edit.apply(analysis.text(), edits), analysis.folder(), Duration.ZERO);
        Optional<Diagnostic> fault = after.syntax().errors().stream()
                .findFirst()
                .or(() -> after.diagnostics().stream()
                        .filter(found -> found.severity() == Severity.ERROR && changed.contains(found.span()))
                        .findFirst());
        if (fault.isPresent()) {
            throw new InputException(fault.get().message());
        }
        return edits;
    }
}
