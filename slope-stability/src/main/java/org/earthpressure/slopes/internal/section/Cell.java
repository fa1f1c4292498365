package org.earthpressure.slopes.internal.section;

import org.jspecify.annotations.Nullable;

/**
 * One material between two straight lines in one column. Its fields give, per horizontal length, what stands over a
 * point of a slip surface inside it, and the strength there.
 */
public final class Cell {

    /** What acts over a point and at it. {@code lift} is the moment of the horizontal load about y = 0, without its y² part. */
    record Contents(
            Field weight,
            Field vertical,
            Field horizontal,
            Quadratic lift,
            Field pore,
            Field cohesion,
            Field overburden,
            Field load,
            SoilValues soil) {}

    public final Fill fill;
    public final int layer;
    public final int column;

    /** Its place in the column, from the top. */
    final int depth;

    /** Whether it has a twin on the other side of a drawdown. */
    final boolean twinned;

    /** Of its layer; it means nothing in a cell that is not soil. */
    public final SoilValues soil;

    /** The same in all cells of one material, whose running integrals follow on from each other. */
    public final int material;

    public final double left;
    public final double right;

    /** tan φ. */
    public final double friction;

    /** Of soil and bodies, at rest. */
    public final Field weight;

    /** Downward: weight in the earthquake, loads and free water. */
    public final Field vertical;

    /** Leftward: earthquake and free water. */
    public final Field horizontal;

    public final Field pore;
    public final Field cohesion;

    /** c + (σ − u)·tan φ under the vertical load. */
    public final Field resistance;

    /** The total vertical stress of soil, bodies and free water, at rest. */
    final Field overburden;

    /** The surcharge and the strip loads. */
    final Field load;

    /** The loads' anticlockwise moment about the origin, without the parts in y. */
    final Quadratic moment;

    private final Quadratic lift;
    private final double top;
    private final double topGradient;
    private final double bottom;
    private final double bottomGradient;

    Cell(Strip strip, int column, int depth, int band, int material, Contents contents, @Nullable Cell previous) {
        Strip.Band own = strip.bands().get(band);
        this.fill = own.material().fill();
        this.layer = own.material().layer();
        this.column = column;
        this.material = material;
        left = strip.left();
        right = strip.right();
        top = own.top().left();
        topGradient = (own.top().right() - top) / (right - left);
        if (band + 1 < strip.bands().size()) {
            Strip.Level under = strip.bands().get(band + 1).top();
            bottom = under.left();
            bottomGradient = (under.right() - bottom) / (right - left);
        } else {
            bottom = Double.NEGATIVE_INFINITY;
            bottomGradient = 0;
        }
        this.depth = depth;
        twinned = own.material().twin() != null;
        soil = contents.soil;
        friction = soil.friction();
        overburden = contents.overburden;
        load = contents.load;
        weight = contents.weight;
        lift = contents.lift;
        Field strength = contents.cohesion.plus(friction, contents.vertical.plus(-1, contents.pore));
        Quadratic turning = lift.plus(-1, Quadratic.product(new Field(left, 1, 0, 0), contents.vertical));
        if (previous == null) {
            vertical = contents.vertical;
            horizontal = contents.horizontal;
            pore = contents.pore;
            cohesion = contents.cohesion;
            resistance = strength;
            moment = turning;
        } else {
            double width = previous.right - previous.left;
            vertical = contents.vertical.after(previous.vertical, width);
            horizontal = contents.horizontal.after(previous.horizontal, width);
            pore = contents.pore.after(previous.pore, width);
            cohesion = contents.cohesion.after(previous.cohesion, width);
            resistance = strength.after(previous.resistance, width);
            moment = turning.after(previous.moment, width);
        }
    }

    public double top(double x) {
        return top + topGradient * (x - left);
    }

    public double topGradient() {
        return topGradient;
    }

    double bottomGradient() {
        return bottomGradient;
    }

    public double bottom(double x) {
        return bottom + bottomGradient * (x - left);
    }

    /** The mean anticlockwise moment of the horizontal load about a level, over a base whose mean square drop from it is given. */
    public double sway(double middleX, double width, double level, double squareDrop) {
        double dx = middleX - left;
        return lift.mean(dx, width)
                - level * horizontal.at(dx, 0)
                + 0.5 * horizontal.perY() * (squareDrop - level * level);
    }

    /** The anticlockwise moment of the loads and the pore water on a slice, about the middle of its base. */
    public double couple(double middleX, double middleY, double width, double rise) {
        double dx = middleX - left;
        double verticalChange = vertical.perX() * width + vertical.perY() * rise;
        double poreChange = pore.perX() * width + pore.perY() * rise;
        double meanSquareY = middleY * middleY + rise * rise * (1.0 / 12);
        double lever =
                lift.mean(dx, width) + 0.5 * horizontal.perY() * meanSquareY - middleY * horizontal.at(dx, middleY);
        return width * lever
                + (poreChange * (width * width + rise * rise) - verticalChange * width * width) * (1.0 / 12);
    }
}
