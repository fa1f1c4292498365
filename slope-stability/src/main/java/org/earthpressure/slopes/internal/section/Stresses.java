package org.earthpressure.slopes.internal.section;

import java.util.Objects;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.ground.ShearPlane;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.jspecify.annotations.Nullable;

/** The stresses and the strength at a point of a cell, where they need not be linear in it. */
public final class Stresses {
    private final Section section;
    private final Frame frame;
    private final double waterWeight;
    private final @Nullable PorePressure field;
    private final @Nullable ProfileLine lowered;

    Stresses(SlopeData slope, Section section) {
        this.section = section;
        frame = section.frame;
        waterWeight = Si.value(slope.ground().waterUnitWeight());
        field = slope.field().orElse(null);
        lowered = slope.drawdown().map(fall -> new ProfileLine(fall.level())).orElse(null);
    }

    public boolean hasField() {
        return field != null;
    }

    /** After a drawdown, a field is cut down to the pressure of still water at the new level. */
    public double pore(Cell cell, double x, double y) {
        if (field == null || !cell.soil.sharesWater()) {
            return cell.pore.at(x - cell.left, y);
        }
        // A screened base cuts the corners of the ground and of the firm base, where a field has no value.
        Point point = frame.world(x, Math.max(section.base(x), Math.min(y, section.topBeside(x, 0))));
        double pressure = Si.pressure("pore pressure", field.at(point));
        if (lowered != null) {
            pressure = Math.min(pressure, waterWeight * (lowered.rightOf(point.xMetres()) - point.yMetres()));
        }
        return Math.max(0, pressure);
    }

    /** σ′v, without loads or earthquake. */
    double vertical(Cell cell, double x, double y) {
        return cell.overburden.at(x - cell.left, y) - pore(cell, x, y);
    }

    /** A plane with σ′v as its normal stress. */
    public ShearPlane plane(Cell cell, double x, double y, double gradient) {
        return ShearPlane.level(Si.pressure(vertical(cell, x, y)))
                .withLoad(Si.pressure(cell.load.at(x - cell.left, y)))
                .at(frame.world(x, y), Si.angle(Math.atan(gradient)), frame.sign() > 0);
    }

    /** What a soil's model gives on a plane under a normal stress. */
    public static double strength(SoilValues soil, ShearPlane plane, double normal) {
        ShearPlane pressed = plane.withNormalStress(Si.pressure(normal));
        try {
            return Si.pressure("strength", Objects.requireNonNull(soil.model()).strength(pressed));
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(
                    "strength model",
                    "the strength model of {} fails on a {}: {}",
                    soil.name(),
                    pressed,
                    Phrase.inUnits(fault::message));
        }
    }

    /** A rough strength along a boundary, which tells the weaker of two soils. */
    public double resistance(Cell cell, double x, double y, double gradient) {
        double dx = x - cell.left;
        UndrainedStrength undrained = cell.soil.undrained();
        if (cell.fill != Fill.SOIL || (field == null && undrained == null && cell.soil.model() == null)) {
            return cell.resistance.at(dx, y);
        }
        double normal = cell.vertical.at(dx, y) - pore(cell, x, y);
        if (cell.soil.model() != null) {
            return strength(cell.soil, plane(cell, x, y, gradient), normal);
        }
        double cohesion = cell.cohesion.at(dx, y);
        double drained = cohesion + normal * cell.friction;
        return undrained == null ? drained : Math.min(drained, undrained.after(cohesion, normal, 0));
    }

    /** The strength under no normal stress. */
    public double cohesion(Cell cell, double x, double y) {
        return cell.fill == Fill.SOIL && cell.soil.model() != null
                ? strength(cell.soil, plane(cell, x, y, 0), 0)
                : cell.cohesion.at(x - cell.left, y);
    }
}
