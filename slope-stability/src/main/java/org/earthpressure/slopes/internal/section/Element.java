package org.earthpressure.slopes.internal.section;

import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.Reinforcement;
import org.earthpressure.slopes.ReinforcementAction;
import org.jspecify.annotations.Nullable;

/**
 * One row of reinforcement, per length of slope. Its stations run against the slide, which is the only way it can pull, so they
 * start at its head or at its buried end.
 */
public final class Element {
    public final Reinforcement given;
    public final boolean passive;
    public final boolean startsAtHead;

    /** The point at station 0. */
    public final double x;

    public final double y;

    /** The direction of its pull. */
    public final double cos;

    public final double sin;
    public final double length;
    public final double tensile;
    public final double plate;

    /** tan δ of a sheet; 0 if it has none. */
    public final double friction;

    /** The length that is in the air or in free water. */
    public final double exposed;

    private final @Nullable Bond bond;

    Element(Reinforcement given, Section section) {
        this.given = given;
        passive = given.action() == ReinforcementAction.PASSIVE;
        Frame frame = section.frame;
        double run = frame.x(given.end().xMetres()) - frame.x(given.head().xMetres());
        double rise = given.end().yMetres() - given.head().yMetres();
        startsAtHead = run > 0 || (run == 0 && rise < 0);
        Point start = startsAtHead ? given.head() : given.end();
        x = frame.x(start.xMetres());
        y = frame.y(start.yMetres());
        length = Math.hypot(run, rise);
        cos = Math.abs(run) / length;
        sin = (startsAtHead ? rise : -rise) / length;
        tensile = Si.value(given.tensileCapacity()) / Si.value(given.spacing());
        plate = Si.value(given.plateCapacity()) / Si.value(given.spacing());
        friction = Math.tan(given.interfaceFriction().map(Si::value).orElse(0.0));
        var along = new Bond(given, section, new Bond.Axis(x, y, cos, sin, length), startsAtHead);
        exposed = along.exposed;
        bond = given.bond().isPresent() || given.interfaceFriction().isPresent() ? along : null;
    }

    public double station(double atX, double atY) {
        return (atX - x) * cos + (atY - y) * sin;
    }

    /** How far a point lies over its line. */
    public double offset(double atX, double atY) {
        return (atY - y) * cos - (atX - x) * sin;
    }

    /** What holds it in a mass that takes it in between two stations. */
    public double inMass(double from, double to) {
        double atStart = startsAtHead ? plate : 0;
        if (bond == null) {
            return startsAtHead ? plate : Double.POSITIVE_INFINITY;
        }
        return bond.upTo(to) + (from > 0 ? -bond.upTo(from) : atStart);
    }

    /** What holds it in the ground past a station. */
    public double beyond(double station) {
        if (bond == null) {
            return startsAtHead ? Double.POSITIVE_INFINITY : plate;
        }
        return bond.upTo(length) - bond.upTo(station) + (startsAtHead ? 0 : plate);
    }
}
