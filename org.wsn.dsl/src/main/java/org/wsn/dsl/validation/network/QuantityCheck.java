package org.wsn.dsl.validation.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Spelling;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Battery;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.WsnPackage.Literals;

/** Each quantity has a unit of the dimension that the metamodel asks for, and a value that makes sense. */
public class QuantityCheck extends ModelCheck {
    @Check
    void quantity(Quantity quantity) {
        evaluation();
        // A voltage says nothing until the charge before it is right.
        if (quantity.eContainer() instanceof Battery battery
                && Values.fault(battery).isPresent()) {
            return;
        }
        Values.fault(quantity).ifPresent(fault -> {
            switch (fault) {
                case UNIT -> unit(quantity);
                case NO_VOLTAGE -> {
                    String volts =
                            Setting.of(Literals.BATTERY__VOLTAGE).example().orElseThrow();
                    report(
                            Code.WRONG_UNIT,
                            Where.of(quantity),
                            "A battery given as a charge also needs its voltage, as in " + ModelToText.figure(quantity)
                                    + " at " + volts + ".",
                            Remedy.of(
                                    "Add 'at " + volts + "'", Change.set(quantity, Literals.BATTERY__VOLTAGE, volts)));
                }
                case TOO_LOW -> tooLow(quantity);
                case TOO_HIGH ->
                    report(
                            Code.BAD_VALUE,
                            Where.of(quantity),
                            subject(quantity) + " is a share, so at most 100 %, but is " + shown(quantity)
                                    + ". Lower it.");
                case OUT_OF_RANGE ->
                    report(
                            Code.BAD_VALUE,
                            Where.of(quantity),
                            capital(subject(quantity)) + " must lie between 1e-30 and 1e30 "
                                    + Values.dimension(quantity).si() + ", but is " + shown(quantity)
                                    + ". Check the exponent.");
            }
        });
    }

    private void tooLow(Quantity quantity) {
        String message = capital(subject(quantity)) + " must be "
                + (Setting.of(quantity.eContainingFeature()).allowsZero() ? "0 or more" : "above 0") + ", but is "
                + shown(quantity) + ".";
        if (quantity.getValue() < 0) {
            report(
                    Code.BAD_VALUE,
                    Where.of(quantity),
                    message,
                    Remedy.changeTo(quantity, Literals.QUANTITY__VALUE, Figures.exact(-quantity.getValue())));
        } else {
            report(Code.BAD_VALUE, Where.of(quantity), message);
        }
    }

    private void unit(Quantity quantity) {
        Dimension dimension = Values.dimension(quantity);
        String subject = subject(quantity);
        List<String> usual = Stream.concat(
                        Setting.of(quantity.eContainingFeature()).alternative().stream(), Stream.of(dimension))
                .flatMap(each -> each.usualUnits().stream())
                .toList();
        String advice = "Use " + Names.list(usual, "or", usual.size()) + ".";
        if (quantity.getUnit() == null) {
            report(
                    Code.MISSING_UNIT,
                    Where.of(quantity),
                    capital(subject) + " needs a unit. " + advice,
                    usual.stream()
                            .map(unit -> Remedy.of(
                                    "Add the unit " + unit, Change.set(quantity, Literals.QUANTITY__UNIT, unit)))
                            .toArray(Remedy[]::new));
            return;
        }
        String written = quantity.getUnit().strip();
        Optional<String> meant = Values.unit(quantity).isPresent() && written.length() == 1
                ? Optional.empty()
                : Spelling.nearest(written, Unit.spellings(dimension));
        String cause = Values.unit(quantity)
                .map(unit -> Names.show(written) + " measures "
                        + unit.dimension().phrase() + ", but " + subject + " is " + dimension.phrase() + ". ")
                .orElse(Names.show(written) + " is not a unit, and " + subject + " is " + dimension.phrase() + ". ");
        report(
                Code.WRONG_UNIT,
                Where.of(quantity, Literals.QUANTITY__UNIT),
                cause + meant.map(unit -> "Did you mean " + unit + "?").orElse(advice),
                meant.map(List::of).orElse(usual).stream()
                        .map(unit -> Remedy.changeTo(quantity, Literals.QUANTITY__UNIT, unit))
                        .toArray(Remedy[]::new));
    }

    /** A number past what a double holds survives only in the text. */
    private static String shown(Quantity quantity) {
        return Names.show(NodeModelUtils.findNodesForFeature(quantity, Literals.QUANTITY__VALUE).stream()
                .findFirst()
                .map(number -> NodeModelUtils.getTokenText(number) + " "
                        + quantity.getUnit().strip())
                .orElseGet(() -> ModelToText.figure(quantity)));
    }

    private static String subject(Quantity quantity) {
        if (Values.hasVoltage(quantity)) {
            return "a battery with a voltage";
        }
        EObject owner = quantity.eContainer();
        return owner instanceof Battery
                ? "the second figure of a battery"
                : owner instanceof Stop
                        ? "a stay"
                        : quantity.eContainingFeature().getName();
    }

    /** Keywords keep their spelling at the start of a sentence; phrases get a capital. */
    private static String capital(String subject) {
        return subject.contains(" ") ? Character.toUpperCase(subject.charAt(0)) + subject.substring(1) : subject;
    }
}
