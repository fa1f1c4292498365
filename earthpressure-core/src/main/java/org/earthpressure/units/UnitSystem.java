package org.earthpressure.units;

import static org.earthpressure.units.EngineeringUnits.CUBIC_CENTIMETRE;
import static org.earthpressure.units.EngineeringUnits.CUBIC_CENTIMETRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.CUBIC_FOOT_PER_SECOND;
import static org.earthpressure.units.EngineeringUnits.CUBIC_FOOT_PER_SECOND_PER_FOOT;
import static org.earthpressure.units.EngineeringUnits.CUBIC_INCH;
import static org.earthpressure.units.EngineeringUnits.CUBIC_INCH_PER_FOOT;
import static org.earthpressure.units.EngineeringUnits.CUBIC_METRE_PER_SECOND;
import static org.earthpressure.units.EngineeringUnits.CUBIC_METRE_PER_SECOND_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.DEGREE;
import static org.earthpressure.units.EngineeringUnits.FOOT;
import static org.earthpressure.units.EngineeringUnits.FOOT_PER_SECOND;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_METRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_PER_CUBIC_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_PER_SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOGRAM_FORCE_SQUARE_METRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_METRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_PER_CUBIC_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.KILONEWTON_SQUARE_METRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.KILOPASCAL;
import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.EngineeringUnits.METRE_PER_SECOND;
import static org.earthpressure.units.EngineeringUnits.POUND_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_FOOT_PER_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_FORCE;
import static org.earthpressure.units.EngineeringUnits.POUND_PER_CUBIC_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_PER_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_PER_SQUARE_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_SQUARE_FOOT;
import static org.earthpressure.units.EngineeringUnits.POUND_SQUARE_FOOT_PER_FOOT;
import static org.earthpressure.units.EngineeringUnits.SQUARE_FOOT;
import static org.earthpressure.units.EngineeringUnits.SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_METRE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_PER_CUBIC_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_PER_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_PER_SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_SQUARE_METRE;
import static org.earthpressure.units.EngineeringUnits.TONNE_FORCE_SQUARE_METRE_PER_METRE;

import java.util.IdentityHashMap;
import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Area;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import javax.measure.quantity.Speed;
import org.earthpressure.internal.DoubleQuantity;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.QuantityKind;
import org.earthpressure.internal.Si;

/** One unit for each kind of quantity, for summaries, sheets and case files. Angles are degrees in all of them. */
@SuppressWarnings("ImmutableEnumChecker") // The map is filled once and never leaves the class.
public enum UnitSystem {
    /** Metres, kN, kPa and kN/m³. Water weighs 9.81 kN/m³. */
    SI(
            9.81,
            METRE,
            SQUARE_METRE,
            KILONEWTON,
            KILOPASCAL,
            KILONEWTON_PER_CUBIC_METRE,
            KILONEWTON_PER_METRE,
            KILONEWTON_METRE,
            KILONEWTON_METRE_PER_METRE,
            CUBIC_CENTIMETRE,
            CUBIC_CENTIMETRE_PER_METRE,
            KILONEWTON_SQUARE_METRE,
            KILONEWTON_SQUARE_METRE_PER_METRE,
            METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND_PER_METRE),

    /** Metres and tonnes-force. Water weighs 1 tf/m³. */
    TF(
            1,
            METRE,
            SQUARE_METRE,
            TONNE_FORCE,
            TONNE_FORCE_PER_SQUARE_METRE,
            TONNE_FORCE_PER_CUBIC_METRE,
            TONNE_FORCE_PER_METRE,
            TONNE_FORCE_METRE,
            TONNE_FORCE_METRE_PER_METRE,
            CUBIC_CENTIMETRE,
            CUBIC_CENTIMETRE_PER_METRE,
            TONNE_FORCE_SQUARE_METRE,
            TONNE_FORCE_SQUARE_METRE_PER_METRE,
            METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND_PER_METRE),

    /** Metres and kilograms-force. Water weighs 1000 kgf/m³. */
    KGF(
            1000,
            METRE,
            SQUARE_METRE,
            KILOGRAM_FORCE,
            KILOGRAM_FORCE_PER_SQUARE_METRE,
            KILOGRAM_FORCE_PER_CUBIC_METRE,
            KILOGRAM_FORCE_PER_METRE,
            KILOGRAM_FORCE_METRE,
            KILOGRAM_FORCE_METRE_PER_METRE,
            CUBIC_CENTIMETRE,
            CUBIC_CENTIMETRE_PER_METRE,
            KILOGRAM_FORCE_SQUARE_METRE,
            KILOGRAM_FORCE_SQUARE_METRE_PER_METRE,
            METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND,
            CUBIC_METRE_PER_SECOND_PER_METRE),

    /** Feet, lbf, psf and pcf. Water weighs 62.4 pcf. */
    US(
            62.4,
            FOOT,
            SQUARE_FOOT,
            POUND_FORCE,
            POUND_PER_SQUARE_FOOT,
            POUND_PER_CUBIC_FOOT,
            POUND_PER_FOOT,
            POUND_FOOT,
            POUND_FOOT_PER_FOOT,
            CUBIC_INCH,
            CUBIC_INCH_PER_FOOT,
            POUND_SQUARE_FOOT,
            POUND_SQUARE_FOOT_PER_FOOT,
            FOOT_PER_SECOND,
            CUBIC_FOOT_PER_SECOND,
            CUBIC_FOOT_PER_SECOND_PER_FOOT);

    private final double water;
    private final IdentityHashMap<QuantityKind<?>, Unit<?>> units = new IdentityHashMap<>();

    UnitSystem(double water, Unit<?>... units) {
        this.water = water;
        this.units.put(QuantityKind.ANGLE, DEGREE);
        for (Unit<?> unit : units) {
            this.units.put(QuantityKind.of(unit), unit);
        }
    }

    /** The unit of length. */
    public Unit<Length> length() {
        return unit(QuantityKind.LENGTH);
    }

    /** The unit of area. */
    public Unit<Area> area() {
        return unit(QuantityKind.AREA);
    }

    /** The unit of angle. */
    public Unit<Angle> angle() {
        return unit(QuantityKind.ANGLE);
    }

    /** The unit of force. */
    public Unit<Force> force() {
        return unit(QuantityKind.FORCE);
    }

    /** The unit of pressure. */
    public Unit<Pressure> pressure() {
        return unit(QuantityKind.PRESSURE);
    }

    /** The unit of unit weight. */
    public Unit<UnitWeight> unitWeight() {
        return unit(QuantityKind.UNIT_WEIGHT);
    }

    /** The unit of force per length. */
    public Unit<ForcePerLength> forcePerLength() {
        return unit(QuantityKind.FORCE_PER_LENGTH);
    }

    /** The unit of moment. */
    public Unit<Moment> moment() {
        return unit(QuantityKind.MOMENT);
    }

    /** The unit of moment per length. */
    public Unit<MomentPerLength> momentPerLength() {
        return unit(QuantityKind.MOMENT_PER_LENGTH);
    }

    /** The unit of section modulus. */
    public Unit<SectionModulus> sectionModulus() {
        return unit(QuantityKind.SECTION_MODULUS);
    }

    /** The unit of section modulus per length. */
    public Unit<SectionModulusPerLength> sectionModulusPerLength() {
        return unit(QuantityKind.SECTION_MODULUS_PER_LENGTH);
    }

    /** The unit of bending stiffness. */
    public Unit<BendingStiffness> bendingStiffness() {
        return unit(QuantityKind.BENDING_STIFFNESS);
    }

    /** The unit of bending stiffness per length. */
    public Unit<BendingStiffnessPerLength> bendingStiffnessPerLength() {
        return unit(QuantityKind.BENDING_STIFFNESS_PER_LENGTH);
    }

    /** The unit of speed. */
    public Unit<Speed> speed() {
        return unit(QuantityKind.SPEED);
    }

    /** The unit of discharge. */
    public Unit<Discharge> discharge() {
        return unit(QuantityKind.DISCHARGE);
    }

    /** The unit of discharge per length. */
    public Unit<DischargePerLength> dischargePerLength() {
        return unit(QuantityKind.DISCHARGE_PER_LENGTH);
    }

    /** The unit weight of water that is customary in this system. The four values differ by up to 0.08 %. */
    public Quantity<UnitWeight> waterUnitWeight() {
        return DoubleQuantity.of(water, unitWeight());
    }

    /** This system's unit for quantities of the same kind as the given one. */
    @SuppressWarnings("unchecked") // A unit's kind has that unit's type.
    public <Q extends Quantity<Q>> Unit<Q> unitOf(Quantity<Q> quantity) {
        return unit((QuantityKind<Q>) QuantityKind.of(quantity.getUnit()));
    }

    /** The plain number that a quantity has in this system. */
    public <Q extends Quantity<Q>> double valueOf(Quantity<Q> quantity) {
        return Si.convert(quantity, unitOf(quantity));
    }

    /** A quantity with its unit, such as {@code 158.2 kPa}: four figures, more for long lengths, in any locale. */
    public <Q extends Quantity<Q>> String format(Quantity<Q> quantity) {
        Unit<Q> unit = unitOf(quantity);
        double value = Si.convert(quantity, unit);
        // A length may be a map coordinate, whose decimals matter however large it is.
        String number = unit.equals(length()) ? Numbers.coordinate(value) : Numbers.format(value);
        return number + (unit.equals(angle()) ? "" : " ") + unit.getSymbol();
    }

    @SuppressWarnings("unchecked") // Each unit is filed under its own kind.
    private <Q extends Quantity<Q>> Unit<Q> unit(QuantityKind<Q> kind) {
        return (Unit<Q>) Objects.requireNonNull(units.get(kind));
    }
}
