package org.earthpressure.benchmarks;

import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.metres;
import static org.earthpressure.units.Measures.metresPerSecond;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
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

/** The free surface in a dam 20 m high, from its lines to its result: all the meshes, and the estimate of the error. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(1)
@State(Scope.Benchmark)
public class SeepageBenchmark {

    private static final Soil SHELL = Soil.of(kilonewtonsPerCubicMetre(20), degrees(35));
    private static final Soil CORE = SHELL.withName("core");
    private static final Ground BANK = Ground.of(SHELL, Profile.of(METRE, 0, 0, 50, 20, 58, 20, 108, 0));
    private static final Seepage PLAIN = Seepage.of(BANK, metres(0))
            .withPermeability(SHELL, Permeability.of(metresPerSecond(1e-3)))
            .withWaterLevels(metres(18), metres(0));
    private static final Seepage ZONED = PLAIN.withGround(
                    BANK.withLayer(CORE, Profile.of(METRE, 44, 0, 52, 19.5, 56, 19.5, 64, 0)))
            .withPermeability(CORE, Permeability.of(metresPerSecond(1e-9)));

    /** The size of the last mesh. */
    @State(Scope.Benchmark)
    public static class Size {
        @Param({"5000", "50000"})
        public int nodes;
    }

    /** A solved dam, and a source of points in it. */
    @State(Scope.Thread)
    public static class Field {
        final SeepageAnalysis flow = PLAIN.analyse();
        final SplittableRandom random = new SplittableRandom(1);
    }

    /** Of one soil. */
    @Benchmark
    public Object plainDam(Size size) {
        return PLAIN.withNodes(size.nodes).analyse();
    }

    /** With a core 10⁶ times tighter than its shells. */
    @Benchmark
    public Object zonedDam(Size size) {
        return ZONED.withNodes(size.nodes).analyse();
    }

    /** One pore pressure, as a slope's search asks for it. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public Object porePressure(Field field) {
        return field.flow.at(new Point(field.random.nextDouble(30, 78), field.random.nextDouble(12)));
    }
}
