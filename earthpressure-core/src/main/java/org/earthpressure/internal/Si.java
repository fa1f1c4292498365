package org.earthpressure.internal;

import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Area;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import javax.measure.quantity.Speed;
import org.earthpressure.InvalidInputException;
import org.earthpressure.units.BendingStiffness;
import org.earthpressure.units.BendingStiffnessPerLength;
import org.earthpressure.units.Discharge;
import org.earthpressure.units.DischargePerLength;
import org.earthpressure.units.EngineeringUnits;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.Moment;
import org.earthpressure.units.MomentPerLength;
import org.earthpressure.units.SectionModulus;
import org.earthpressure.units.SectionModulusPerLength;
import org.earthpressure.units.UnitWeight;

/**
 * The boundary between typed quantities and the plain doubles inside, which are in metres, newtons, pascals and radians.
 *
 * <p>{@code Si.length("span", quantity)} checks an argument and unwraps it. {@code Si.length(value)} wraps a result, in
 * the units of {@code UnitSystem.SI}, and refuses to hand out one that is not finite.
 */
public final class Si {

    /** Standard gravity, in m/s². */
    public static final double GRAVITY = 9.80665;

    /** Nothing on earth is larger, in any unit; refusing more keeps products of inputs far from overflow. */
    private static final double LARGEST = 1e15;

    private Si() {}

    public static double length(String parameter, Quantity<Length> quantity) {
        return read(parameter, quantity, QuantityKind.LENGTH);
    }

    public static Quantity<Length> length(double value) {
        return write(value, EngineeringUnits.METRE);
    }

    public static double area(String parameter, Quantity<Area> quantity) {
        return read(parameter, quantity, QuantityKind.AREA);
    }

    public static Quantity<Area> area(double value) {
        return write(value, EngineeringUnits.SQUARE_METRE);
    }

    public static double angle(String parameter, Quantity<Angle> quantity) {
        return read(parameter, quantity, QuantityKind.ANGLE);
    }

    public static Quantity<Angle> angle(double value) {
        return write(value, EngineeringUnits.DEGREE);
    }

    public static double force(String parameter, Quantity<Force> quantity) {
        return read(parameter, quantity, QuantityKind.FORCE);
    }

    public static Quantity<Force> force(double value) {
        return write(value, EngineeringUnits.KILONEWTON);
    }

    public static double pressure(String parameter, Quantity<Pressure> quantity) {
        return read(parameter, quantity, QuantityKind.PRESSURE);
    }

    public static Quantity<Pressure> pressure(double value) {
        return write(value, EngineeringUnits.KILOPASCAL);
    }

    public static double unitWeight(String parameter, Quantity<UnitWeight> quantity) {
        return read(parameter, quantity, QuantityKind.UNIT_WEIGHT);
    }

    public static Quantity<UnitWeight> unitWeight(double value) {
        return write(value, EngineeringUnits.KILONEWTON_PER_CUBIC_METRE);
    }

    public static double forcePerLength(String parameter, Quantity<ForcePerLength> quantity) {
        return read(parameter, quantity, QuantityKind.FORCE_PER_LENGTH);
    }

    public static Quantity<ForcePerLength> forcePerLength(double value) {
        return write(value, EngineeringUnits.KILONEWTON_PER_METRE);
    }

    public static double moment(String parameter, Quantity<Moment> quantity) {
        return read(parameter, quantity, QuantityKind.MOMENT);
    }

    public static Quantity<Moment> moment(double value) {
        return write(value, EngineeringUnits.KILONEWTON_METRE);
    }

    public static double momentPerLength(String parameter, Quantity<MomentPerLength> quantity) {
        return read(parameter, quantity, QuantityKind.MOMENT_PER_LENGTH);
    }

    public static Quantity<MomentPerLength> momentPerLength(double value) {
        return write(value, EngineeringUnits.KILONEWTON_METRE_PER_METRE);
    }

    public static double speed(String parameter, Quantity<Speed> quantity) {
        return read(parameter, quantity, QuantityKind.SPEED);
    }

    public static Quantity<Speed> speed(double value) {
        return write(value, EngineeringUnits.METRE_PER_SECOND);
    }

    public static double discharge(String parameter, Quantity<Discharge> quantity) {
        return read(parameter, quantity, QuantityKind.DISCHARGE);
    }

    public static Quantity<Discharge> discharge(double value) {
        return write(value, EngineeringUnits.CUBIC_METRE_PER_SECOND);
    }

    public static Quantity<DischargePerLength> dischargePerLength(double value) {
        return write(value, EngineeringUnits.CUBIC_METRE_PER_SECOND_PER_METRE);
    }

    public static Quantity<SectionModulus> sectionModulus(double value) {
        return write(value, EngineeringUnits.CUBIC_CENTIMETRE);
    }

    public static Quantity<SectionModulusPerLength> sectionModulusPerLength(double value) {
        return write(value, EngineeringUnits.CUBIC_CENTIMETRE_PER_METRE);
    }

    public static double bendingStiffness(String parameter, Quantity<BendingStiffness> quantity) {
        return read(parameter, quantity, QuantityKind.BENDING_STIFFNESS);
    }

    public static Quantity<BendingStiffness> bendingStiffness(double value) {
        return write(value, EngineeringUnits.KILONEWTON_SQUARE_METRE);
    }

    public static double bendingStiffnessPerLength(String parameter, Quantity<BendingStiffnessPerLength> quantity) {
        return read(parameter, quantity, QuantityKind.BENDING_STIFFNESS_PER_LENGTH);
    }

    public static Quantity<BendingStiffnessPerLength> bendingStiffnessPerLength(double value) {
        return write(value, EngineeringUnits.KILONEWTON_SQUARE_METRE_PER_METRE);
    }

    /** The SI value of a quantity that the library itself made. */
    public static double value(Quantity<?> quantity) {
        return quantity.getValue().doubleValue() * QuantityKind.factor(quantity.getUnit());
    }

    /** A coordinate in the given unit, as metres. */
    public static double metres(String parameter, double coordinate, Unit<Length> unit) {
        return read(parameter, coordinate, unit, QuantityKind.LENGTH);
    }

    public static <Q extends Quantity<Q>> double convert(Quantity<Q> quantity, Unit<Q> unit) {
        QuantityKind.of(unit).check("quantity", quantity.getUnit());
        double from = QuantityKind.factor(quantity.getUnit());
        double to = QuantityKind.factor(unit);
        double value = quantity.getValue().doubleValue();
        return from == to ? value : divide(value * from, to);
    }

    private static double read(String parameter, Quantity<?> quantity, QuantityKind<?> kind) {
        Require.present(parameter, quantity);
        return read(parameter, quantity.getValue().doubleValue(), quantity.getUnit(), kind);
    }

    private static double read(String parameter, double number, Unit<?> unit, QuantityKind<?> kind) {
        kind.check(parameter, Require.present("unit", unit));
        double value = number * QuantityKind.factor(unit);
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InvalidInputException(
                    parameter, "{} must be a finite {} of earthly size, but is {} {}", parameter, kind, number, unit);
        }
        return value;
    }

    private static <Q extends Quantity<Q>> Quantity<Q> write(double value, Unit<Q> unit) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("a result in " + unit + " is " + value);
        }
        return DoubleQuantity.of(divide(value, QuantityKind.factor(unit)), unit);
    }

    /** Division that gives back 30 for 30°, where the plain quotient is 29.999999999999996, and never −0. */
    private static double divide(double value, double factor) {
        double quotient = value / factor;
        double rounded = Math.rint(quotient * 1e9) / 1e9;
        return (rounded * factor == value ? rounded : quotient) + 0.0;
    }
}
