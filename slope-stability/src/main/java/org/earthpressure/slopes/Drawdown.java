package org.earthpressure.slopes;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A fall of the water that is too quick for the soils with an {@linkplain Soil#withREnvelope R envelope} to drain.
 *
 * <p>Each surface is first solved with the ground's own water table, drained strengths, no earthquake, and only the loads that are typed as permanent. The stresses on it
 * then fix the undrained strength of those soils, and it is solved again with the lower water.
 */
public final class Drawdown {
    private final Profile level;
    private final DrawdownProcedure procedure;

    private Drawdown(Profile level, DrawdownProcedure procedure) {
        this.level = Require.present("to", level);
        this.procedure = Require.present("procedure", procedure);
    }

    /** The water falls to this line wherever it stood higher, and stays as it was elsewhere; by Duncan, Wright and Wong's procedure. */
    public static Drawdown to(Profile level) {
        return new Drawdown(level, DrawdownProcedure.DUNCAN_WRIGHT_WONG);
    }

    /** Each pond falls to this elevation, and so does the water in the ground as far as the ridge that holds that pond, unless it stands higher than the pond. Without ponds, all water does. */
    public static Drawdown to(Quantity<Length> elevation) {
        return to(Profile.level(elevation));
    }

    /** This drawdown by another procedure. */
    public Drawdown withProcedure(DrawdownProcedure procedure) {
        return new Drawdown(level, procedure);
    }

    /** The line to which the water falls. */
    public Profile level() {
        return level;
    }

    /** The procedure. */
    public DrawdownProcedure procedure() {
        return procedure;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Drawdown that && level.equals(that.level) && procedure == that.procedure;
    }

    @Override
    public int hashCode() {
        return Objects.hash(level, procedure.name());
    }

    @Override
    public String toString() {
        return "drawdown to " + level + ", by " + procedure.title();
    }
}
