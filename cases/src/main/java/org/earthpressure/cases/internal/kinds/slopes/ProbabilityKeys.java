package org.earthpressure.cases.internal.kinds.slopes;

import java.util.List;
import javax.measure.Quantity;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.SoilKeys;
import org.earthpressure.cases.internal.keys.Type;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.ground.Soil;
import org.earthpressure.slopes.probability.Sampling;
import org.earthpressure.slopes.probability.Scatter;
import org.earthpressure.slopes.probability.SoilParameter;
import org.earthpressure.slopes.probability.SoilVariable;
import org.earthpressure.slopes.probability.UncertainSlope;

/** The {@code probability} of a slope case. */
final class ProbabilityKeys {

    static final Key<Soil> SOIL = Key.required("soil", SoilKeys.SOIL_NAME, "The soil whose parameter this is.");
    static final Key<SoilParameter> PARAMETER = Key.required(
            "parameter", Types.choice(List.of(SoilParameter.values()), ProbabilityKeys::spelling), "The soil's key.");

    private static final Key<String> DISTRIBUTION = Key.optional(
            "distribution",
            Types.choice("normal", "lognormal", "uniform", "triangular"),
            "The soil's value is the mean of the first two and the peak of the last. Default normal.");
    private static final Key<Double> VARIATION = Key.optional(
            "coefficient_of_variation", Types.NUMBER, "The standard deviation over the mean, such as 0.3 or 30 %.");

    /** Declared as numbers for the schema, and read in the unit of the parameter. */
    private static final Key<Double> DEVIATION = deviation(Types.NUMBER);

    private static final Key<List<Double>> LIMITS = limits(Types.NUMBER);

    private static final Key<List<Fields>> VARIABLES = Key.required(
            "variables",
            Types.list(Types.fields(SOIL, PARAMETER, DISTRIBUTION, VARIATION, DEVIATION, LIMITS)),
            "The uncertain parameters, 1 to 50.");

    private static final Key<List<SoilVariable>> BETWEEN = Key.required(
            "between",
            Types.pair(
                    Types.mapping(ProbabilityKeys::variable, SOIL, PARAMETER),
                    "[{soil, parameter}, {soil, parameter}]"),
            "Two of the variables.");
    private static final Key<Double> COEFFICIENT =
            Key.required("coefficient", Types.NUMBER, "Pearson's coefficient, above −1 and below 1.");
    private static final Key<List<Fields>> CORRELATIONS = Key.optional(
            "correlations",
            Types.list(Types.fields(BETWEEN, COEFFICIENT)),
            "Pairs that are not listed are independent.");

    private static final Key<Integer> SAMPLES =
            Key.optional("samples", Types.INTEGER, "From 100 to a million. Default 1000.");
    private static final Key<Sampling> SAMPLING =
            Key.optional("sampling", Types.choice(Sampling.class), "Default latin-hypercube.");
    private static final Key<Integer> SEED = Key.optional("seed", Types.INTEGER, "Picks other samples. Default 1.");

    static final Key<Fields> PROBABILITY = Key.optional(
            "probability",
            Types.fields(VARIABLES, CORRELATIONS, SAMPLES, SAMPLING, SEED),
            "Finds the probability of failure, with a fresh search for each sample of the soils.");

    private ProbabilityKeys() {}

    private static <T> Key<T> deviation(Type<T> type) {
        return Key.optional(
                "standard_deviation", type, "In the parameter's unit, in place of coefficient_of_variation.");
    }

    private static <T> Key<List<T>> limits(Type<T> type) {
        return Key.optional(
                "limits",
                Types.pair(type, "[least, most]"),
                "In the parameter's unit. Needed for uniform and triangular; cuts off the others.");
    }

    private static String spelling(SoilParameter parameter) {
        return parameter.title().replace(' ', '_');
    }

    static SoilVariable variable(Fields keys) {
        return SoilVariable.of(keys.get(SOIL), keys.get(PARAMETER));
    }

    static UncertainSlope read(UncertainSlope certain, Fields keys) {
        UncertainSlope slope =
                keys.applyEach(certain, VARIABLES, (sofar, each) -> sofar.withVariable(variable(each), scatter(each)));
        slope = keys.applyEach(
                slope,
                CORRELATIONS,
                (sofar, each) -> sofar.withCorrelation(
                        each.get(BETWEEN).get(0), each.get(BETWEEN).get(1), each.get(COEFFICIENT)));
        slope = keys.apply(slope, SAMPLES, UncertainSlope::withSamples);
        slope = keys.apply(slope, SAMPLING, UncertainSlope::withSampling);
        return keys.apply(slope, SEED, (plain, seed) -> plain.withSeed(seed));
    }

    private static Scatter scatter(Fields keys) {
        String shape = keys.find(DISTRIBUTION).orElse("normal");
        if (shape.endsWith("normal")) {
            keys.exactlyOne(VARIATION, DEVIATION);
        }
        return switch (keys.get(PARAMETER)) {
            case COHESION -> scatter(keys, shape, QuantityTypes.PRESSURE);
            case COHESION_GRADIENT, UNIT_WEIGHT -> scatter(keys, shape, QuantityTypes.PRESSURE_PER_DEPTH);
            case FRICTION_ANGLE -> scatter(keys, shape, QuantityTypes.ANGLE);
            case RU -> scatterOfRatio(keys, shape, keys.get(SOIL).ru());
            case STRENGTH -> scatterOfRatio(keys, shape, 1);
        };
    }

    private static <Q extends Quantity<Q>> Scatter scatter(Fields keys, String shape, Type<Quantity<Q>> type) {
        if (!shape.endsWith("normal")) {
            List<Quantity<Q>> ends = keys.get(limits(type));
            return shape.equals("uniform")
                    ? Scatter.uniform(ends.get(0), ends.get(1))
                    : Scatter.triangular(ends.get(0), ends.get(1));
        }
        Scatter bell = keys.find(deviation(type))
                .map(deviation -> shape.equals("normal") ? Scatter.normal(deviation) : Scatter.lognormal(deviation))
                .orElseGet(() -> bell(shape, keys.get(VARIATION)));
        return keys.apply(bell, limits(type), (whole, ends) -> whole.withLimits(ends.get(0), ends.get(1)));
    }

    private static Scatter scatterOfRatio(Fields keys, String shape, double mean) {
        if (!shape.endsWith("normal")) {
            List<Double> ends = keys.get(LIMITS);
            return shape.equals("uniform")
                    ? Scatter.uniform(ends.get(0), ends.get(1))
                    : Scatter.triangular(ends.get(0), ends.get(1));
        }
        if (mean == 0) {
            throw keys.error(PARAMETER, "the soil has no ru to be the mean of this distribution");
        }
        Scatter bell = bell(shape, keys.find(VARIATION).orElseGet(() -> keys.get(DEVIATION) / mean));
        return keys.apply(bell, LIMITS, (whole, ends) -> whole.withLimits(ends.get(0), ends.get(1)));
    }

    private static Scatter bell(String shape, double variation) {
        return shape.equals("normal") ? Scatter.normal(variation) : Scatter.lognormal(variation);
    }
}
