package org.earthpressure.internal;

import static tech.units.indriya.unit.Units.CUBIC_METRE;
import static tech.units.indriya.unit.Units.METRE;
import static tech.units.indriya.unit.Units.METRE_PER_SECOND;
import static tech.units.indriya.unit.Units.NEWTON;
import static tech.units.indriya.unit.Units.PASCAL;
import static tech.units.indriya.unit.Units.RADIAN;
import static tech.units.indriya.unit.Units.SECOND;
import static tech.units.indriya.unit.Units.SQUARE_METRE;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.IncommensurableException;
import javax.measure.MetricPrefix;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.UnitConverter;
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
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.Moment;
import org.earthpressure.units.MomentPerLength;
import org.earthpressure.units.SectionModulus;
import org.earthpressure.units.SectionModulusPerLength;
import org.earthpressure.units.UnitWeight;
import org.jspecify.annotations.Nullable;
import tech.units.indriya.function.MultiplyConverter;
import tech.units.indriya.unit.AlternateUnit;
import tech.units.indriya.unit.ProductUnit;
import tech.units.indriya.unit.TransformedUnit;

/** The kinds of quantity that the library knows, and how many SI units make each unit of a kind. */
public final class QuantityKind<Q extends Quantity<Q>> {

    public static final QuantityKind<Length> LENGTH = new QuantityKind<>("length", METRE);
    public static final QuantityKind<Area> AREA = new QuantityKind<>("area", SQUARE_METRE);
    public static final QuantityKind<Angle> ANGLE = new QuantityKind<>("angle", RADIAN);
    public static final QuantityKind<Force> FORCE = new QuantityKind<>("force", NEWTON);
    public static final QuantityKind<Pressure> PRESSURE = new QuantityKind<>("pressure", PASCAL);
    public static final QuantityKind<UnitWeight> UNIT_WEIGHT =
            new QuantityKind<>("unit weight", NEWTON.divide(CUBIC_METRE));
    public static final QuantityKind<ForcePerLength> FORCE_PER_LENGTH =
            new QuantityKind<>("force per length", NEWTON.divide(METRE));
    public static final QuantityKind<Moment> MOMENT = new QuantityKind<>("moment", NEWTON.multiply(METRE));
    /** Its system unit is its own, so that it does not pass for a force. */
    public static final QuantityKind<MomentPerLength> MOMENT_PER_LENGTH =
            new QuantityKind<>("moment per length", AlternateUnit.of(NEWTON, "N·m/m"));

    public static final QuantityKind<Speed> SPEED = new QuantityKind<>("speed", METRE_PER_SECOND);
    public static final QuantityKind<Discharge> DISCHARGE = new QuantityKind<>("discharge", CUBIC_METRE.divide(SECOND));

    public static final QuantityKind<DischargePerLength> DISCHARGE_PER_LENGTH =
            new QuantityKind<>("discharge per length", SQUARE_METRE.divide(SECOND));
    public static final QuantityKind<SectionModulus> SECTION_MODULUS =
            new QuantityKind<>("section modulus", CUBIC_METRE);

    public static final QuantityKind<SectionModulusPerLength> SECTION_MODULUS_PER_LENGTH =
            new QuantityKind<>("section modulus per length", SQUARE_METRE);

    public static final QuantityKind<BendingStiffness> BENDING_STIFFNESS =
            new QuantityKind<>("bending stiffness", NEWTON.multiply(SQUARE_METRE));

    public static final QuantityKind<BendingStiffnessPerLength> BENDING_STIFFNESS_PER_LENGTH =
            new QuantityKind<>("bending stiffness per length", NEWTON.multiply(METRE));

    private static final List<QuantityKind<?>> ALL = List.of(
            LENGTH,
            AREA,
            ANGLE,
            FORCE,
            PRESSURE,
            UNIT_WEIGHT,
            FORCE_PER_LENGTH,
            MOMENT,
            MOMENT_PER_LENGTH,
            SPEED,
            DISCHARGE,
            DISCHARGE_PER_LENGTH,
            SECTION_MODULUS,
            SECTION_MODULUS_PER_LENGTH,
            BENDING_STIFFNESS,
            BENDING_STIFFNESS_PER_LENGTH);

    private record Definition(QuantityKind<?> kind, double factor) {}

    private static final int MOST_FOREIGN_UNITS = 1000;

    /** The library's own units, by identity, since Indriya's equality is slow. Copied on write. */
    private static volatile IdentityHashMap<Unit<?>, Definition> defined = new IdentityHashMap<>();

    /** Other units that were met. Indriya takes tens of microseconds to find the factor of one. */
    private static final Map<Unit<?>, Definition> foreign = new ConcurrentHashMap<>();

    private final String name;
    private final Unit<Q> systemUnit;

    @SuppressWarnings("unchecked") // Indriya cannot check the types that are our own.
    private QuantityKind(String name, Unit<?> systemUnit) {
        this.name = name;
        this.systemUnit = (Unit<Q>) systemUnit;
    }

    /** The SI unit itself, as Indriya has it. */
    public Unit<Q> define() {
        return remember(systemUnit, 1);
    }

    /** A unit that equals Indriya's with this prefix, and unlike that one knows its symbol. */
    public Unit<Q> define(MetricPrefix prefix) {
        return define(
                prefix.getSymbol() + systemUnit.getSymbol(),
                MultiplyConverter.ofPrefix(prefix),
                Double.parseDouble("1e" + prefix.getExponent()));
    }

    /** A unit that prints as its symbol, with no entry in Indriya's global table of labels. */
    public Unit<Q> define(String symbol, double factor) {
        return define(symbol, MultiplyConverter.of(factor), factor);
    }

    private Unit<Q> define(String symbol, UnitConverter converter, double factor) {
        return remember(new TransformedUnit<>(symbol, systemUnit, systemUnit, converter), factor);
    }

    private Unit<Q> remember(Unit<Q> unit, double factor) {
        synchronized (QuantityKind.class) {
            var copy = new IdentityHashMap<>(defined);
            copy.put(unit, new Definition(this, factor));
            defined = copy;
        }
        return unit;
    }

    public static QuantityKind<?> of(Unit<?> unit) {
        return definition(unit).kind();
    }

    /** The SI value of one of the unit. */
    static double factor(Unit<?> unit) {
        return definition(unit).factor();
    }

    private static @Nullable Definition known(Unit<?> unit) {
        Definition own = defined.get(unit);
        return own != null ? own : foreign.get(unit);
    }

    private static Definition definition(Unit<?> unit) {
        Definition definition = known(unit);
        if (definition == null) {
            QuantityKind<?> kind = kindOf(unit)
                    .orElseThrow(() ->
                            new InvalidInputException("unit", "{} measures nothing that this library uses", unit));
            definition = new Definition(kind, kind.factorOf(unit));
            if (foreign.size() >= MOST_FOREIGN_UNITS) {
                foreign.clear();
            }
            foreign.put(unit, definition);
        }
        return definition;
    }

    private static Optional<QuantityKind<?>> kindOf(Unit<?> unit) {
        return ALL.stream()
                .filter(kind -> kind.measures(unit))
                .findFirst()
                .map(kind -> kind.equals(FORCE) && isPerLength(unit) ? MOMENT_PER_LENGTH : kind);
    }

    /** Of a unit with the dimension of force: kN·m / m and kN/m × m are moments per length, and kPa × m² is not. */
    private static boolean isPerLength(Unit<?> unit) {
        if (unit instanceof ProductUnit<?> product) {
            return product.getBaseUnits().keySet().stream()
                    .anyMatch(part -> FORCE_PER_LENGTH.measures(part) || MOMENT.measures(part) || isPerLength(part));
        }
        return MOMENT_PER_LENGTH.systemUnit.equals(unit.getSystemUnit());
    }

    private double factorOf(Unit<?> unit) {
        try {
            UnitConverter converter = unit.getConverterToAny(systemUnit);
            if (!converter.isLinear()) {
                throw new InvalidInputException("unit", "the unit {} is not a multiple of an SI unit", unit);
            }
            return converter.convert(1.0);
        } catch (IncommensurableException e) {
            throw new IllegalStateException("the dimension of " + unit + " was checked", e);
        }
    }

    void check(String parameter, Unit<?> unit) {
        Definition definition = known(unit);
        if ((definition == null || !definition.kind().equals(this)) && !measures(unit)) {
            throw new InvalidInputException(parameter, "{} needs a unit of {}, but is in {}", parameter, name, unit);
        }
    }

    private boolean measures(Unit<?> unit) {
        // Angles have no dimension, so a percentage would otherwise pass for one.
        return equals(ANGLE)
                ? RADIAN.equals(unit.getSystemUnit())
                : systemUnit.getDimension().equals(unit.getDimension());
    }

    @Override
    public String toString() {
        return name;
    }
}
