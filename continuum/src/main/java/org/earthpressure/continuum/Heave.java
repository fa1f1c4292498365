package org.earthpressure.continuum;

import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.continuum.internal.seepage.Exits;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;

/**
 * The column of soil that the water comes nearest to lifting, of all places on the open ground surface and all depths from that of the
 * {@link ExitGradient} down. So it finds a blanket of clay over sand, and the soil beside a sheet pile, as well as a boil.
 */
public final class Heave {

    private final Exits.Column column;

    Heave(Exits.Column column) {
        this.column = column;
    }

    /** The column's buoyant weight over γw times the excess of the head under it. Strength and loads are not counted. */
    public double factor() {
        return column.factor();
    }

    /** The top of the column. */
    public Point point() {
        return column.at();
    }

    /** The height of the column. */
    public Quantity<Length> depth() {
        return Si.length(column.depth());
    }

    Phrase phrase() {
        return Phrase.of("factor {factor:3}, of the top {depth} at {point}", factor(), depth(), point());
    }

    @Override
    public String toString() {
        return "Heave: " + phrase().in(UnitSystem.SI);
    }
}
