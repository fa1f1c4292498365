package org.earthpressure.internal;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.CodeFamily;
import org.earthpressure.codes.Combination;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.codes.LimitState;
import org.earthpressure.codes.Resistance;
import org.earthpressure.codes.Strength;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.units.UnitWeight;

/** One combination of a code, as an analysis applies it. A factor that is asked for and missing is refused by name. */
public record DesignValues(DesignCode code, Combination combination) {

    /** The combinations that check any of the limit states. Those with an earthquake count only if there is one. */
    public static List<DesignValues> of(DesignCode code, Seismic seismic, LimitState... states) {
        return code.combinations().stream()
                .filter(each -> Stream.of(states).anyMatch(each::checks))
                .filter(each -> !each.hasEarthquake() || !seismic.equals(Seismic.NONE))
                .map(each -> new DesignValues(code, each))
                .toList();
    }

    /** Refuses a code that checks none of the limit states, or none of them in the earthquake. */
    public static void require(DesignCode code, Seismic seismic, LimitState... states) {
        List<DesignValues> checking = of(code, seismic, states);
        String sought = Stream.of(states).map(LimitState::title).collect(Collectors.joining(" or "));
        if (checking.isEmpty()) {
            throw new InvalidInputException("code", "{} is incomplete: no combination checks {}", code.title(), sought);
        }
        if (!seismic.equals(Seismic.NONE) && checking.stream().noneMatch(each -> each.combination.hasEarthquake())) {
            throw new InvalidInputException(
                    "seismic",
                    "there is an earthquake ({}), but no combination of {} checks {} in one; add such a combination",
                    seismic,
                    code.title(),
                    sought);
        }
    }

    /** The factors to try, the greatest first. */
    public List<Double> range(Action action) {
        return Stream.of(greatest(action), least(action)).distinct().toList();
    }

    public double greatest(Action action) {
        return factor(combination.greatestActionFactors(), standIn(action));
    }

    public double least(Action action) {
        return factor(combination.leastActionFactors(), standIn(action));
    }

    private Action standIn(Action action) {
        return action == Action.AT_REST_PRESSURE
                        && !combination.greatestActionFactors().containsKey(action)
                ? Action.EARTH_PRESSURE
                : action;
    }

    /** What a resistance is multiplied by. */
    public double share(Resistance resistance) {
        boolean standsIn = resistance == Resistance.REINFORCED_BEARING
                && !combination.resistanceFactors().containsKey(resistance);
        double factor = factor(combination.resistanceFactors(), standsIn ? Resistance.BEARING : resistance);
        return code.family() == CodeFamily.EUROCODE ? 1 / factor : factor;
    }

    private <K extends Enum<K>> double factor(Map<K, Double> factors, K key) {
        Double factor = factors.get(key);
        if (factor == null) {
            throw new InvalidInputException(
                    "combinations",
                    "the combination {} is incomplete: this problem needs its factor on the {} {}",
                    combination.name(),
                    key.getDeclaringClass().getSimpleName().toLowerCase(Locale.ROOT),
                    key.name().toLowerCase(Locale.ROOT));
        }
        return factor;
    }

    /** The design value of a tangent of friction. */
    public double friction(double tangent) {
        return tangent == 0 ? 0 : tangent / factor(combination.strengthFactors(), Strength.FRICTION);
    }

    /** The design value of an angle of friction; the same angle, bit for bit, under a factor of 1. */
    public Quantity<Angle> friction(Quantity<Angle> angle) {
        double tangent = tan(Si.value(angle));
        return friction(tangent) == tangent ? angle : Si.angle(atan(friction(tangent)));
    }

    /** The design value of a cohesion or an adhesion. */
    public double cohesion(double value, boolean undrained) {
        return value == 0
                ? 0
                : value / factor(combination.strengthFactors(), undrained ? Strength.UNDRAINED : Strength.COHESION);
    }

    /** A drained model has no c and φ to tell apart, so it takes the greater of their factors. An R envelope is an undrained strength. */
    private Soil strength(Soil soil) {
        Optional<StrengthModel> model = soil.strengthModel();
        if (model.isPresent()) {
            return ScaledStrength.times(
                    soil, model.get().isUndrained() ? cohesion(1, true) : Math.min(friction(1), cohesion(1, false)));
        }
        boolean undrained = Si.value(soil.frictionAngle()) == 0;
        Soil design = withCohesion(soil, value -> cohesion(value, undrained))
                .withFrictionAngle(friction(soil.frictionAngle()));
        return soil.rEnvelope()
                .map(envelope -> design.withREnvelope(ScaledStrength.times(envelope, cohesion(1, true))))
                .orElse(design);
    }

    /** The soil with design strengths. */
    public Soil soil(Soil soil) {
        Soil design = strength(soil);
        for (var given : soil.coefficients().entrySet()) {
            PressureState state = given.getKey();
            double k = coefficient(state, given.getValue());
            design = soil.fluidPressures().containsKey(state)
                    ? design.withFluidPressure(state, Si.unitWeight(k * Si.value(soil.unitWeight())))
                    : design.withCoefficient(state, k);
        }
        return design;
    }

    /** The soil with its cohesion and the growth of it changed alike. */
    static Soil withCohesion(Soil soil, DoubleUnaryOperator change) {
        Soil changed = soil.withCohesion(Si.pressure(change.applyAsDouble(Si.value(soil.cohesion()))));
        Quantity<UnitWeight> growth = Si.unitWeight(change.applyAsDouble(Si.value(soil.cohesionGradient())));
        return soil.cohesionDatum()
                .map(datum -> changed.withCohesionGradient(growth, datum))
                .orElseGet(() -> changed.withCohesionGradient(growth));
    }

    /** A given coefficient is factored through the angle that would give it, by Rankine's or Jaky's formula. */
    private double coefficient(PressureState state, double k) {
        double sine = switch (state) {
            case ACTIVE -> (1 - k) / (1 + k);
            case AT_REST -> 1 - k;
            case PASSIVE -> (k - 1) / (k + 1);
        };
        double tangent = tan(asin(max(0, sine)));
        if (friction(tangent) == tangent) {
            return k;
        }
        double design = sin(atan(friction(tangent)));
        return switch (state) {
            case ACTIVE -> (1 - design) / (1 + design);
            case AT_REST -> 1 - design;
            case PASSIVE -> (1 + design) / (1 - design);
        };
    }

    /** The ground with design strengths, and with its earthquake only if the combination has one. The loads are as they were. */
    public Ground ground(Ground ground) {
        return ground.withSoils(this::soil).withSeismic(combination.hasEarthquake() ? ground.seismic() : Seismic.NONE);
    }

    /** Runs an analysis with design values. A refusal names the combination, since the values in it are not those that were typed. */
    public <T> T naming(Supplier<T> analysis) {
        try {
            return analysis.get();
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.parameter(), "with the design values of {}, {}", combination.name(), Phrase.inUnits(e::message));
        } catch (InvalidInputException e) {
            throw e.parameter().equals("combinations")
                    ? e
                    : new InvalidInputException(
                            e.parameter(),
                            "with the design values of {}, {}",
                            combination.name(),
                            Phrase.inUnits(e::message));
        }
    }
}
