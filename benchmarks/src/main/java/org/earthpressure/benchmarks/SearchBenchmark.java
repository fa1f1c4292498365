package org.earthpressure.benchmarks;

import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtons;
import static org.earthpressure.units.Measures.kilonewtonsPerMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Soil;
import org.earthpressure.slopes.Drawdown;
import org.earthpressure.slopes.Reinforcement;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.units.EngineeringUnits;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one whole search on one thread; with {@code -prof gc}, also the memory that it allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SearchBenchmark {

    private final Slope oneSoil = Acads.oneSoil();
    private final Slope weakSeam = Acads.weakSeam();

    /** The size of a long search. */
    @State(Scope.Thread)
    public static class Size {
        @Param({"10000", "10000000"})
        public int circles;
    }

    @Benchmark
    public SlopeAnalysis circular() {
        return oneSoil.analyse(SliceMethod.BISHOP, SlipSearch.circular().withThreads(1));
    }

    @Benchmark
    public SlopeAnalysis sized(Size size) {
        return oneSoil.analyse(
                SliceMethod.BISHOP, SlipSearch.circular().withThreads(1).withCircles(size.circles));
    }

    /** The same circles with more to solve on each. */
    @State(Scope.Thread)
    public static class Site {
        @Param({"nails", "drawdown", "powerCurve", "hoekBrown"})
        public String with = "";

        Slope slope() {
            Slope plain = Acads.oneSoil();
            return switch (with) {
                case "nails" ->
                    plain.withReinforcement(
                            Reinforcement.of(new Point(32, 26), new Point(46, 22), kilonewtons(100), metres(2))
                                    .withBond(kilonewtonsPerMetre(15))
                                    .repeatedTo(new Point(48, 34), 5));
                case "drawdown" ->
                    changed(
                                    plain.withGround(plain.ground().withWaterTable(metres(34))),
                                    soil -> soil.withREnvelope(REnvelope.of(kilopascals(8), degrees(12))))
                            .withDrawdown(Drawdown.to(metres(27)));
                case "powerCurve" ->
                    changed(
                            plain,
                            soil -> soil.withStrengthModel(PowerCurve.of(1.1, 0.8, EngineeringUnits.KILOPASCAL)));
                default -> changed(plain, soil -> soil.withStrengthModel(HoekBrown.of(kilopascals(30_000), 5, 2)));
            };
        }

        private static Slope changed(Slope slope, UnaryOperator<Soil> change) {
            return slope.withGround(slope.ground().withSoils(change));
        }
    }

    @Benchmark
    public SlopeAnalysis circularOnSite(Site site) {
        return site.slope().analyse(SliceMethod.BISHOP, SlipSearch.circular().withThreads(1));
    }

    @Benchmark
    public SlopeAnalysis noncircular() {
        return weakSeam.analyse(SliceMethod.SPENCER, SlipSearch.noncircular().withThreads(1));
    }
}
