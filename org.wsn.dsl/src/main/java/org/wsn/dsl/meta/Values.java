package org.wsn.dsl.meta;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wsn.Battery;
import org.wsn.dsl.wsn.Position;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.dsl.wsn.WsnFactory;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sorties;

/** Reads the quantities and positions of a model into SI values, and makes them. */
public final class Values {
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;
    private static final double FARTHEST = 1e8;
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, Optional<Unit>> UNITS = new ConcurrentHashMap<>();

    private Values() {}

    /** What can be wrong with a quantity. */
    public enum Fault {
        UNIT,
        /** A battery is a charge, but has no voltage. */
        NO_VOLTAGE,
        TOO_LOW,
        OUT_OF_RANGE,
        /** A share is over 100%. */
        TOO_HIGH
    }

    /** What a quantity must measure where it stands. */
    public static Dimension dimension(Quantity quantity) {
        Setting setting = Setting.of(quantity.eContainingFeature());
        return hasVoltage(quantity)
                ? Dimension.CHARGE
                : setting.alternative()
                        .filter(other -> unit(quantity)
                                .filter(unit -> unit.dimension() == other)
                                .isPresent())
                        .orElseGet(() -> setting.dimension().orElseThrow());
    }

    public static boolean hasVoltage(Quantity quantity) {
        return quantity instanceof Battery battery && battery.getVoltage() != null;
    }

    public static Optional<Unit> unit(Quantity quantity) {
        String written = quantity.getUnit();
        if (written == null) {
            return Optional.empty();
        }
        return UNITS.size() < MOST_REMEMBERED ? UNITS.computeIfAbsent(written, Unit::parse) : Unit.parse(written);
    }

    public static Optional<Fault> fault(Quantity quantity) {
        Optional<Dimension> measured = unit(quantity).map(Unit::dimension);
        if (!measured.equals(Optional.of(dimension(quantity)))) {
            return Optional.of(
                    quantity instanceof Battery && measured.equals(Optional.of(Dimension.CHARGE))
                            ? Fault.NO_VOLTAGE
                            : Fault.UNIT);
        }
        double value = own(quantity);
        if (value < 0
                || (value == 0 && !Setting.of(quantity.eContainingFeature()).allowsZero())) {
            return Optional.of(Fault.TOO_LOW);
        }
        if (value > 1 && dimension(quantity) == Dimension.SHARE) {
            return Optional.of(Fault.TOO_HIGH);
        }
        return value == 0 || (value >= SMALLEST && value <= LARGEST)
                ? Optional.empty()
                : Optional.of(Fault.OUT_OF_RANGE);
    }

    private static double own(Quantity quantity) {
        return unit(quantity).orElseThrow().toSi(quantity.getValue()) + 0.0;
    }

    /** A quantity in SI units; nothing if it is absent or faulty. */
    public static OptionalDouble si(@Nullable Quantity quantity) {
        if (quantity == null || fault(quantity).isPresent()) {
            return OptionalDouble.empty();
        }
        OptionalDouble volts = hasVoltage(quantity) ? si(((Battery) quantity).getVoltage()) : OptionalDouble.of(1);
        return volts.isPresent() ? OptionalDouble.of(volts.getAsDouble() * own(quantity)) : volts;
    }

    /** A setting in SI units, or else its default; infinite where that is no limit. */
    public static double orDefault(@Nullable EObject owner, EStructuralFeature feature) {
        OptionalDouble value = owner == null ? OptionalDouble.empty() : si((Quantity) owner.eGet(feature));
        return value.isPresent()
                ? value.getAsDouble()
                : Setting.of(feature).presetValue().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether a number can count sorties. */
    public static boolean isTripNumber(double number) {
        return number >= 1 && number <= Sorties.MAX && number == Math.rint(number);
    }

    public static boolean isCoordinate(double metres) {
        return Math.abs(metres) <= FARTHEST;
    }

    /** Whether a quantity or position can be read. Any other part can. */
    public static boolean isReadable(EObject part) {
        if (part instanceof Position position) {
            return isCoordinate(position.getX()) && isCoordinate(position.getY()) && isCoordinate(position.getZ());
        }
        return !(part instanceof Quantity quantity) || fault(quantity).isEmpty();
    }

    /** Gives a setting a quantity such as "35 m". */
    public static void set(EObject owner, EStructuralFeature feature, String text) {
        Quantity quantity = feature.getEType().equals(Literals.BATTERY)
                ? WsnFactory.eINSTANCE.createBattery()
                : WsnFactory.eINSTANCE.createQuantity();
        quantity.setValue(Double.parseDouble(text.substring(0, text.indexOf(' '))));
        quantity.setUnit(text.substring(text.indexOf(' ') + 1));
        owner.eSet(feature, quantity);
    }

    /** Gives a setting a quantity in its SI unit. */
    public static void set(EObject owner, EStructuralFeature feature, double si) {
        set(
                owner,
                feature,
                si + " " + Setting.of(feature).dimension().orElseThrow().si());
    }

    /** A position, with a height only if it has one. */
    public static Position position(Point point) {
        Position position = WsnFactory.eINSTANCE.createPosition();
        position.setX(point.x());
        position.setY(point.y());
        if (point.z() != 0) {
            position.setZ(point.z());
        }
        return position;
    }
}
