package org.wsn.dsl.assist;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.analysis.ModelText;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.scoping.Linking;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.syntax.Token;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Severity;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.validation.Change;
import org.wsn.dsl.validation.Where;
import org.wsn.dsl.wsn.Location;
import org.wsn.dsl.wsn.Named;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** The values of the sensor, site, base or mission at a place in a text, as a sheet that can be edited. */
public final class Properties {
    private final Analysis analysis;
    private final Network network;
    private final EObject subject;

    /**
     * One line of the sheet.
     *
     * @param value as it is written, or as it is inherited
     * @param source where an inherited value comes from; empty for the subject's own
     */
    public record Property(String name, String value, String source, String meaning) {}

    private Properties(Analysis analysis, Network network, EObject subject) {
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
                        .map(subject -> new Properties(analysis, root, subject)));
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
        return places().map(place -> property(place.object(), Setting.of(requireNonNull(place.feature()))))
                .toList();
    }

    private Stream<Where> places() {
        Stream<Where> name =
                subject instanceof Named ? Stream.of(Where.of(subject, Literals.NAMED__NAME)) : Stream.empty();
        Stream<Where> axes = Stream.of(subject instanceof Location place ? place.getPosition() : subject)
                .filter(Position.class::isInstance)
                .flatMap(position ->
                        Literals.POSITION.getEStructuralFeatures().stream().map(axis -> Where.of(position, axis)));
        Stream<Where> settings = Setting.of(subject.eClass()).stream()
                .filter(Setting::isValue)
                .map(setting -> Where.of(subject, setting.feature()));
        return Stream.of(name, axes, settings).flatMap(each -> each);
    }

    private Property property(EObject owner, Setting setting) {
        EStructuralFeature feature = setting.feature();
        Object own = owner.eGet(feature);
        EObject defaults = network.getDefaults();
        String value = setting.preset().orElse("");
        String source = value.isEmpty() ? "" : "default";
        boolean inherited =
                defaults != null && feature.getEContainingClass().isInstance(defaults) && defaults.eIsSet(feature);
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
        } else if (inherited) {
            value = ModelToText.text(requireNonNull(defaults).eGet(feature));
            source = "from sensors";
        } else if (feature.equals(Literals.MISSION__MAX_LEG) && owner.eIsSet(Literals.MISSION__EVERY)) {
            value = "unlimited";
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
        Where place = places().filter(
                        each -> requireNonNull(each.feature()).getName().equals(name))
                .findFirst()
                .orElseThrow();
        EStructuralFeature feature = requireNonNull(place.feature());
        Property now = property(place.object(), Setting.of(feature));
        ModelText text = new ModelText(analysis.syntax());
        if (typed.strip().equals(now.value)) {
            return List.of();
        }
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
