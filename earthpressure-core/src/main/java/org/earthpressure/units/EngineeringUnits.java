package org.earthpressure.units;

import javax.measure.MetricPrefix;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Area;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import javax.measure.quantity.Speed;
import org.earthpressure.internal.QuantityKind;

/**
 * The units of civil engineering, by their exact definitions. A pound is always a pound-force.
 *
 * <p>Any other JSR 385 unit of the right dimension serves as well. The metre, radian, newton and pascal and their
 * multiples equal Indriya's. Compare compound units, such as m², by {@link Unit#isEquivalentTo}.
 */
public final class EngineeringUnits {

    private static final double FT = 0.3048;
    private static final double IN = 0.0254;
    private static final double KGF = 9.80665;
    private static final double TF = 1000 * KGF;
    private static final double LBF = 0.45359237 * KGF;

    /** The unit m. */
    public static final Unit<Length> METRE = QuantityKind.LENGTH.define();

    /** The unit cm. */
    public static final Unit<Length> CENTIMETRE = QuantityKind.LENGTH.define(MetricPrefix.CENTI);

    /** The unit mm. */
    public static final Unit<Length> MILLIMETRE = QuantityKind.LENGTH.define(MetricPrefix.MILLI);

    /** The unit ft, which is 0.3048 m. */
    public static final Unit<Length> FOOT = QuantityKind.LENGTH.define("ft", FT);

    /** The unit in, which is 0.0254 m. */
    public static final Unit<Length> INCH = QuantityKind.LENGTH.define("in", IN);

    /** The unit m². */
    public static final Unit<Area> SQUARE_METRE = QuantityKind.AREA.define("m²", 1);

    /** The unit cm². */
    public static final Unit<Area> SQUARE_CENTIMETRE = QuantityKind.AREA.define("cm²", 1e-4);

    /** The unit ft². */
    public static final Unit<Area> SQUARE_FOOT = QuantityKind.AREA.define("ft²", FT * FT);

    /** The unit in². */
    public static final Unit<Area> SQUARE_INCH = QuantityKind.AREA.define("in²", IN * IN);

    /** The unit ha, which is 10 000 m². */
    public static final Unit<Area> HECTARE = QuantityKind.AREA.define("ha", 1e4);

    /** The unit acre, which is 43 560 ft². */
    public static final Unit<Area> ACRE = QuantityKind.AREA.define("acre", 43_560 * FT * FT);

    /** The unit rad. */
    public static final Unit<Angle> RADIAN = QuantityKind.ANGLE.define();

    /** The unit °. */
    public static final Unit<Angle> DEGREE = QuantityKind.ANGLE.define("°", Math.PI / 180);

    /** The unit N. */
    public static final Unit<Force> NEWTON = QuantityKind.FORCE.define();

    /** The unit kN. */
    public static final Unit<Force> KILONEWTON = QuantityKind.FORCE.define(MetricPrefix.KILO);

    /** The unit kgf, which is 9.80665 N. */
    public static final Unit<Force> KILOGRAM_FORCE = QuantityKind.FORCE.define("kgf", KGF);

    /** The unit tf, which is 1000 kgf. */
    public static final Unit<Force> TONNE_FORCE = QuantityKind.FORCE.define("tf", TF);

    /** The unit lbf, which is 0.45359237 kgf. */
    public static final Unit<Force> POUND_FORCE = QuantityKind.FORCE.define("lbf", LBF);

    /** The unit kip, which is 1000 lbf. */
    public static final Unit<Force> KIP = QuantityKind.FORCE.define("kip", 1e3 * LBF);

    /** The unit Pa. */
    public static final Unit<Pressure> PASCAL = QuantityKind.PRESSURE.define();

    /** The unit kPa. */
    public static final Unit<Pressure> KILOPASCAL = QuantityKind.PRESSURE.define(MetricPrefix.KILO);

    /** The unit MPa. */
    public static final Unit<Pressure> MEGAPASCAL = QuantityKind.PRESSURE.define(MetricPrefix.MEGA);

    /** The unit kgf/m². */
    public static final Unit<Pressure> KILOGRAM_FORCE_PER_SQUARE_METRE = QuantityKind.PRESSURE.define("kgf/m²", KGF);

    /** The unit kgf/cm². */
    public static final Unit<Pressure> KILOGRAM_FORCE_PER_SQUARE_CENTIMETRE =
            QuantityKind.PRESSURE.define("kgf/cm²", 1e4 * KGF);

    /** The unit tf/m². */
    public static final Unit<Pressure> TONNE_FORCE_PER_SQUARE_METRE = QuantityKind.PRESSURE.define("tf/m²", TF);

    /** The unit psf. */
    public static final Unit<Pressure> POUND_PER_SQUARE_FOOT = QuantityKind.PRESSURE.define("psf", LBF / (FT * FT));

    /** The unit psi. */
    public static final Unit<Pressure> POUND_PER_SQUARE_INCH = QuantityKind.PRESSURE.define("psi", LBF / (IN * IN));

    /** The unit ksf. */
    public static final Unit<Pressure> KIP_PER_SQUARE_FOOT = QuantityKind.PRESSURE.define("ksf", 1e3 * LBF / (FT * FT));

    /** The unit kN/m³. */
    public static final Unit<UnitWeight> KILONEWTON_PER_CUBIC_METRE = QuantityKind.UNIT_WEIGHT.define("kN/m³", 1e3);

    /** The unit kgf/m³. */
    public static final Unit<UnitWeight> KILOGRAM_FORCE_PER_CUBIC_METRE =
            QuantityKind.UNIT_WEIGHT.define("kgf/m³", KGF);

    /** The unit tf/m³. */
    public static final Unit<UnitWeight> TONNE_FORCE_PER_CUBIC_METRE = QuantityKind.UNIT_WEIGHT.define("tf/m³", TF);

    /** The unit pcf. */
    public static final Unit<UnitWeight> POUND_PER_CUBIC_FOOT =
            QuantityKind.UNIT_WEIGHT.define("pcf", LBF / (FT * FT * FT));

    /** The unit kN/m. */
    public static final Unit<ForcePerLength> KILONEWTON_PER_METRE = QuantityKind.FORCE_PER_LENGTH.define("kN/m", 1e3);

    /** The unit kgf/m. */
    public static final Unit<ForcePerLength> KILOGRAM_FORCE_PER_METRE =
            QuantityKind.FORCE_PER_LENGTH.define("kgf/m", KGF);

    /** The unit tf/m. */
    public static final Unit<ForcePerLength> TONNE_FORCE_PER_METRE = QuantityKind.FORCE_PER_LENGTH.define("tf/m", TF);

    /** The unit lbf/ft. */
    public static final Unit<ForcePerLength> POUND_PER_FOOT = QuantityKind.FORCE_PER_LENGTH.define("lbf/ft", LBF / FT);

    /** The unit klf. */
    public static final Unit<ForcePerLength> KIP_PER_FOOT = QuantityKind.FORCE_PER_LENGTH.define("klf", 1e3 * LBF / FT);

    /** The unit kN·m. */
    public static final Unit<Moment> KILONEWTON_METRE = QuantityKind.MOMENT.define("kN·m", 1e3);

    /** The unit kgf·m. */
    public static final Unit<Moment> KILOGRAM_FORCE_METRE = QuantityKind.MOMENT.define("kgf·m", KGF);

    /** The unit tf·m. */
    public static final Unit<Moment> TONNE_FORCE_METRE = QuantityKind.MOMENT.define("tf·m", TF);

    /** The unit lbf·ft. */
    public static final Unit<Moment> POUND_FOOT = QuantityKind.MOMENT.define("lbf·ft", LBF * FT);

    /** The unit kip·ft. */
    public static final Unit<Moment> KIP_FOOT = QuantityKind.MOMENT.define("kip·ft", 1e3 * LBF * FT);

    /** The unit kN·m/m. */
    public static final Unit<MomentPerLength> KILONEWTON_METRE_PER_METRE =
            QuantityKind.MOMENT_PER_LENGTH.define("kN·m/m", 1e3);

    /** The unit kgf·m/m. */
    public static final Unit<MomentPerLength> KILOGRAM_FORCE_METRE_PER_METRE =
            QuantityKind.MOMENT_PER_LENGTH.define("kgf·m/m", KGF);

    /** The unit tf·m/m. */
    public static final Unit<MomentPerLength> TONNE_FORCE_METRE_PER_METRE =
            QuantityKind.MOMENT_PER_LENGTH.define("tf·m/m", TF);

    /** The unit lbf·ft/ft. */
    public static final Unit<MomentPerLength> POUND_FOOT_PER_FOOT =
            QuantityKind.MOMENT_PER_LENGTH.define("lbf·ft/ft", LBF);

    /** The unit cm³. */
    public static final Unit<SectionModulus> CUBIC_CENTIMETRE = QuantityKind.SECTION_MODULUS.define("cm³", 1e-6);

    /** The unit in³. */
    public static final Unit<SectionModulus> CUBIC_INCH = QuantityKind.SECTION_MODULUS.define("in³", IN * IN * IN);

    /** The unit cm³/m. */
    public static final Unit<SectionModulusPerLength> CUBIC_CENTIMETRE_PER_METRE =
            QuantityKind.SECTION_MODULUS_PER_LENGTH.define("cm³/m", 1e-6);

    /** The unit in³/ft. */
    public static final Unit<SectionModulusPerLength> CUBIC_INCH_PER_FOOT =
            QuantityKind.SECTION_MODULUS_PER_LENGTH.define("in³/ft", IN * IN * IN / FT);

    /** The unit kN·m². */
    public static final Unit<BendingStiffness> KILONEWTON_SQUARE_METRE =
            QuantityKind.BENDING_STIFFNESS.define("kN·m²", 1e3);

    /** The unit tf·m². */
    public static final Unit<BendingStiffness> TONNE_FORCE_SQUARE_METRE =
            QuantityKind.BENDING_STIFFNESS.define("tf·m²", TF);

    /** The unit kgf·m². */
    public static final Unit<BendingStiffness> KILOGRAM_FORCE_SQUARE_METRE =
            QuantityKind.BENDING_STIFFNESS.define("kgf·m²", KGF);

    /** The unit lbf·ft². */
    public static final Unit<BendingStiffness> POUND_SQUARE_FOOT =
            QuantityKind.BENDING_STIFFNESS.define("lbf·ft²", LBF * FT * FT);

    /** The unit kN·m²/m. */
    public static final Unit<BendingStiffnessPerLength> KILONEWTON_SQUARE_METRE_PER_METRE =
            QuantityKind.BENDING_STIFFNESS_PER_LENGTH.define("kN·m²/m", 1e3);

    /** The unit tf·m²/m. */
    public static final Unit<BendingStiffnessPerLength> TONNE_FORCE_SQUARE_METRE_PER_METRE =
            QuantityKind.BENDING_STIFFNESS_PER_LENGTH.define("tf·m²/m", TF);

    /** The unit kgf·m²/m. */
    public static final Unit<BendingStiffnessPerLength> KILOGRAM_FORCE_SQUARE_METRE_PER_METRE =
            QuantityKind.BENDING_STIFFNESS_PER_LENGTH.define("kgf·m²/m", KGF);

    /** The unit lbf·ft²/ft. */
    public static final Unit<BendingStiffnessPerLength> POUND_SQUARE_FOOT_PER_FOOT =
            QuantityKind.BENDING_STIFFNESS_PER_LENGTH.define("lbf·ft²/ft", LBF * FT);

    /** The unit m/s. */
    public static final Unit<Speed> METRE_PER_SECOND = QuantityKind.SPEED.define("m/s", 1);

    /** The unit km/h. */
    public static final Unit<Speed> KILOMETRE_PER_HOUR = QuantityKind.SPEED.define("km/h", 1 / 3.6);

    /** The unit ft/s. */
    public static final Unit<Speed> FOOT_PER_SECOND = QuantityKind.SPEED.define("ft/s", FT);

    /** The unit mph. */
    public static final Unit<Speed> MILE_PER_HOUR = QuantityKind.SPEED.define("mph", 5280 * FT / 3600);

    /** The unit m³/s. */
    public static final Unit<Discharge> CUBIC_METRE_PER_SECOND = QuantityKind.DISCHARGE.define("m³/s", 1);

    /** The unit ft³/s. */
    public static final Unit<Discharge> CUBIC_FOOT_PER_SECOND = QuantityKind.DISCHARGE.define("ft³/s", FT * FT * FT);

    /** The unit m³/s/m. */
    public static final Unit<DischargePerLength> CUBIC_METRE_PER_SECOND_PER_METRE =
            QuantityKind.DISCHARGE_PER_LENGTH.define("m³/s/m", 1);

    /** The unit ft³/s/ft. */
    public static final Unit<DischargePerLength> CUBIC_FOOT_PER_SECOND_PER_FOOT =
            QuantityKind.DISCHARGE_PER_LENGTH.define("ft³/s/ft", FT * FT);

    private EngineeringUnits() {}
}
