package org.earthpressure.ground;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A c and a φ that change with the inclination of the slip surface, as in soft clay or bedded rock. Both go straight from one
 * row to the next, and stay as they are past the first and the last.
 *
 * <p>An inclination is positive where the surface dips the way the mass slides. So the rows turn with the slide: bedding
 * that dips out of one face is taken to dip out of the other too.
 */
public final class AnisotropicStrength implements StrengthModel {
    private static final int MOST_ROWS = 181;

    private record Row(double inclination, double cohesion, double friction) {}

    private final List<Row> rows;

    private AnisotropicStrength(List<Row> rows) {
        this.rows = List.copyOf(rows);
    }

    /** The first row: an inclination from −90° to 90°, a cohesion of 0 or more, and a friction angle from 0° to below 90°. */
    public static AnisotropicStrength of(
            Quantity<Angle> inclination, Quantity<Pressure> cohesion, Quantity<Angle> frictionAngle) {
        return new AnisotropicStrength(List.of()).and(inclination, cohesion, frictionAngle);
    }

    /** This strength with one more row, at a greater inclination than the last; there may be 181. */
    public AnisotropicStrength and(
            Quantity<Angle> inclination, Quantity<Pressure> cohesion, Quantity<Angle> frictionAngle) {
        Require.count("number of rows", rows.size() + 1, 1, MOST_ROWS);
        var row = new Row(
                Require.angle("inclination", inclination, -90, 90) + 0.0,
                Require.nonNegative("cohesion", cohesion, Si::pressure),
                Require.friction("friction angle", frictionAngle));
        if (!rows.isEmpty() && row.inclination <= rows.get(rows.size() - 1).inclination) {
            throw new InvalidInputException(
                    "inclination",
                    "each row's inclination must be greater than the one before, but {} follows {}",
                    inclination,
                    Si.angle(rows.get(rows.size() - 1).inclination));
        }
        return new AnisotropicStrength(
                Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    @Override
    public Quantity<Pressure> strength(ShearPlane plane) {
        int next = 0;
        while (next < rows.size() && rows.get(next).inclination < plane.radians()) {
            next++;
        }
        Row from = rows.get(Math.max(0, next - 1));
        Row to = rows.get(Math.min(rows.size() - 1, next));
        double span = to.inclination - from.inclination;
        double share = span == 0 ? 0 : (plane.radians() - from.inclination) / span;
        return Si.pressure(from.cohesion
                + share * (to.cohesion - from.cohesion)
                + plane.normalPascals() * Math.tan(from.friction + share * (to.friction - from.friction)));
    }

    /** Whether no row has friction. */
    @Override
    public boolean isUndrained() {
        return rows.stream().allMatch(row -> row.friction == 0);
    }

    @Override
    public String describe(UnitSystem units) {
        return rows.stream()
                .map(row -> Message.fill(units, "at {} c = {}", Si.angle(row.inclination), Si.pressure(row.cohesion))
                        + (isUndrained() ? "" : Message.fill(units, ", φ = {}", Si.angle(row.friction))))
                .collect(Collectors.joining("; ", "anisotropic: ", ""));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnisotropicStrength that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return describe(UnitSystem.SI);
    }
}
