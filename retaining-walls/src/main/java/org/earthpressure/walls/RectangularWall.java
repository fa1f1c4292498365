package org.earthpressure.walls;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.earthpressure.walls.stability.Foundation;
import org.jspecify.annotations.Nullable;

/**
 * The least width, in closed form, of a rectangular wall of height h and unit weight γm that retains dry, level,
 * cohesionless fill to its crest under Rankine's thrust Ka·γ·h²/2. Below, k = Ka·γ/γm.
 *
 * <p>{@link RetainingWall#designWidth()} solves every other wall. Source: Pontón, <i>Apuntes de puentes</i>.
 */
public final class RectangularWall {

    private final double height;
    private final double masonry;
    private final Soil fill;
    private final double k;

    private RectangularWall(double height, double masonry, Soil fill) {
        this.height = height;
        this.masonry = masonry;
        this.fill = fill;
        double sine = Math.sin(Si.value(fill.frictionAngle()));
        k = (1 - sine) / (1 + sine) * Si.value(fill.unitWeight()) / masonry;
    }

    /** A wall of this height and masonry, against a fill without cohesion or pore pressure. */
    public static RectangularWall of(Quantity<Length> height, Quantity<UnitWeight> unitWeight, Soil fill) {
        SlicesOnly.refuse(Require.present("fill", fill), "a rectangular wall");
        if (Si.value(fill.cohesion()) > 0 || Si.value(fill.cohesionGradient()) > 0 || fill.ru() > 0) {
            throw new InvalidInputException(
                    "fill",
                    "the closed forms take no cohesion and no ru, but {} has some; design the width of a RetainingWall",
                    fill.name());
        }
        double masonry = Require.positive("unit weight", unitWeight, Si::unitWeight);
        return new RectangularWall(Require.positive("height", height, Si::length), masonry, fill);
    }

    /** h·√(F·k/3), for a factor F against overturning from 1 to 100. */
    public Quantity<Length> widthForOverturning(double factor) {
        return Si.length(height * Math.sqrt(Require.between("overturning", factor, 1, 100) * k / 3));
    }

    /**
     * F·k·h/(2μ), for a factor F against sliding from 1 to 100, on a foundation with friction μ and no adhesion.
     *
     * @throws NoSolutionException if there is no friction
     */
    public Quantity<Length> widthForSliding(double factor, Foundation foundation) {
        if (Si.value(Require.present("foundation", foundation).adhesion()) > 0) {
            throw new InvalidInputException(
                    "adhesion",
                    "the closed form takes no adhesion, but it is {}; design the width of a RetainingWall",
                    foundation.adhesion());
        }
        if (foundation.frictionCoefficient() == 0) {
            throw new NoSolutionException("friction coefficient", "without friction a wall of any width slides");
        }
        return Si.length(
                Require.between("sliding", factor, 1, 100) * k * height / (2 * foundation.frictionCoefficient()));
    }

    /** h·√k, which puts the resultant on the third point and gives a pressure of 2·γm·h. */
    public Quantity<Length> widthForMiddleThird() {
        return Si.length(height * Math.sqrt(k));
    }

    /**
     * The width at which the greatest pressure is r·γm·h, without tension: h·√(k/(r − 1)) up to r = 2, and
     * h·√(k·r/(3r − 4)) on the reduced section beyond.
     *
     * @throws NoSolutionException if the pressure is no more than γm·h
     */
    public Quantity<Length> widthForPressure(Quantity<Pressure> allowable) {
        double r = Require.nonNegative("allowable pressure", allowable, Si::pressure) / (masonry * height);
        if (r <= 1) {
            throw new NoSolutionException(
                    "allowable pressure",
                    "the wall's own weight presses with {}, so no width brings the pressure down to {}",
                    Si.pressure(masonry * height),
                    allowable);
        }
        return Si.length(height * Math.sqrt(r <= 2 ? k / (r - 1) : k * r / (3 * r - 4)));
    }

    private List<Object> inputs() {
        return List.of(height, masonry, fill);
    }

    /** The height. */
    public Quantity<Length> height() {
        return Si.length(height);
    }

    /** The unit weight of the masonry. */
    public Quantity<UnitWeight> unitWeight() {
        return Si.unitWeight(masonry);
    }

    /** The fill. */
    public Soil fill() {
        return fill;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RectangularWall that && inputs().equals(that.inputs());
    }

    @Override
    public int hashCode() {
        return inputs().hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "Rectangular wall {} high, with Ka·γ/γm = {}", Si.length(height), k);
    }
}
