package org.earthpressure.continuum;

import java.util.OptionalDouble;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import javax.measure.quantity.Speed;
import org.earthpressure.InvalidInputException;
import org.earthpressure.continuum.internal.flow.Medium;
import org.earthpressure.continuum.internal.flow.VanGenuchten;
import org.earthpressure.continuum.internal.flow.Wetting;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * How readily a soil passes water, by Darcy's law v = k·i. Unless it has a curve of van Genuchten, it passes none above the
 * phreatic line.
 */
public final class Permeability {

    private static final double LEAST = 1e-20;
    private static final double MOST_ANISOTROPY = 1e4;

    private static final Option<Double> HORIZONTAL = Option.of("horizontal");
    private static final Option<Double> VERTICAL = Option.of("vertical");
    private static final Option<Double> ALPHA = Option.of("alpha");
    private static final Option<Double> N = Option.of("n");

    private final Options options;

    private Permeability(Options options) {
        this.options = options;
    }

    /** The same in all directions, and at least 10⁻²⁰ m/s. */
    public static Permeability of(Quantity<Speed> permeability) {
        return of(permeability, permeability);
    }

    /** One along x and another along y, at most 10 000 times apart. */
    public static Permeability of(Quantity<Speed> horizontal, Quantity<Speed> vertical) {
        double kx = checked(horizontal);
        double ky = checked(vertical);
        if (Math.max(kx / ky, ky / kx) > MOST_ANISOTROPY) {
            throw new InvalidInputException(
                    "permeability",
                    "the horizontal and vertical permeability may be {} times apart, but are {} and {}",
                    MOST_ANISOTROPY,
                    horizontal,
                    vertical);
        }
        return new Permeability(Options.NONE.with(HORIZONTAL, kx).with(VERTICAL, ky));
    }

    private static double checked(Quantity<Speed> permeability) {
        double value = Si.speed("permeability", permeability);
        if (value < LEAST) {
            throw new InvalidInputException(
                    "permeability",
                    "permeability must be at least {}, but is {}; what passes no water is a body, a cutoff or the base",
                    Si.speed(LEAST),
                    permeability);
        }
        return value;
    }

    /**
     * This permeability, falling with the suction head s by van Genuchten (1980) and Mualem (1976): it is times
     * √Se·(1 − (1 − Se^(1/m))ᵐ)², with Se = (1 + (α·s)ⁿ)⁻ᵐ and m = 1 − 1/n.
     *
     * @param alpha α per unit of head, from 0.001 to 1000 per metre; sand has about 15 per metre and clay 1
     * @param per the unit of head
     * @param n from 1.01 to 20
     */
    public Permeability withVanGenuchten(double alpha, Unit<Length> per, double n) {
        double perMetre = Require.positive("alpha", alpha) / Si.metres("alpha", 1, per);
        if (perMetre < 1e-3 || perMetre > 1e3) {
            throw new InvalidInputException(
                    "alpha", "alpha must be from 0.001 to 1000 per metre of head, but is {} per metre", perMetre);
        }
        return new Permeability(options.with(ALPHA, perMetre).with(N, Require.between("n", n, 1.01, 20)));
    }

    /** The permeability along x when saturated. */
    public Quantity<Speed> horizontal() {
        return Si.speed(options.get(HORIZONTAL));
    }

    /** The permeability along y when saturated. */
    public Quantity<Speed> vertical() {
        return Si.speed(options.get(VERTICAL));
    }

    /** Van Genuchten's α, per metre of head; empty for a sharp free surface. */
    public OptionalDouble vanGenuchtenAlpha() {
        return options.number(ALPHA);
    }

    /** Van Genuchten's n; empty for a sharp free surface. */
    public OptionalDouble vanGenuchtenN() {
        return options.number(N);
    }

    Medium medium() {
        return new Medium(
                options.get(HORIZONTAL),
                options.get(VERTICAL),
                options.has(N) ? new VanGenuchten(options.get(ALPHA), options.get(N)) : Wetting.SHARP);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permeability that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "kx {}, ky {}", horizontal(), vertical())
                + (options.has(N)
                        ? Message.fill(UnitSystem.SI, ", α {} per m, n {}", options.get(ALPHA), options.get(N))
                        : "");
    }
}
