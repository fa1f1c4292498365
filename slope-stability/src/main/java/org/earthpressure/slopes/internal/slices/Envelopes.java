package org.earthpressure.slopes.internal.slices;

import org.earthpressure.ground.ShearPlane;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.section.Stresses;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the strength model on each base by a straight line. Each new line is the chord through the last two points of the
 * envelope, so it tends to the tangent, yet stays finite near zero stress, where the tangent may not.
 */
final class Envelopes {
    /** The first chord spans this share of the mean stress on the surface. */
    private static final double FIRST_SPAN = 0.1;

    /** Stresses that differ by less than this share give no chord, and a lesser cohesion is round-off. */
    private static final double ROUND_OFF = 1e-9;

    /** The normal stress on a base is about σ′v·(1 − this·sin α), which starts the iteration. */
    private static final double RELIEF = 0.7;

    /** A pass that lands beside a pole of m_α gives stresses past this, in pascals, which no model need answer. */
    private static final double WILD = 1e12;

    private final SlicedMass mass;
    private @Nullable ShearPlane[] planes = {};
    private double[] normal = {};
    private double[] strength = {};
    private double[] friction = {};

    /** That of the first lines. A polygon whose sides turned with each new line would never settle. */
    private double[] sideFriction = {};

    private double scale;

    /** Whether any base has a model. */
    boolean any;

    Envelopes(SlicedMass mass) {
        this.mass = mass;
    }

    /** Draws the first lines, in the section under which the soil has consolidated. */
    void start(Section section) {
        any = false;
        if (!section.modelled) {
            return;
        }
        if (planes.length < mass.sin.length) {
            planes = new ShearPlane[mass.sin.length];
            normal = new double[planes.length];
            strength = new double[planes.length];
            friction = new double[planes.length];
            sideFriction = new double[planes.length];
        }
        Trace trace = mass.trace;
        double total = 0;
        for (int i = 0; i < trace.count; i++) {
            Cell cell = section.cellNear(trace.cells[i], mass.middleX(i), mass.middleY(i));
            double stress = cell.vertical.at(mass.middleX(i) - cell.left, mass.middleY(i));
            normal[i] = Math.max(0, stress - mass.pore[i]) * (1 - RELIEF * mass.sin[i]);
            total += Math.abs(stress);
            planes[i] = cell.soil.model() == null
                    ? null
                    : section.stresses.plane(cell, mass.middleX(i), mass.middleY(i), mass.sin[i] / mass.cos[i]);
        }
        scale = total / trace.count;
        for (int i = 0; i < trace.count; i++) {
            ShearPlane plane = planes[i];
            if (plane != null) {
                any = true;
                double first = normal[i];
                normal[i] += FIRST_SPAN * scale;
                strength[i] = Stresses.strength(trace.cells[i].soil, plane, normal[i]);
                friction[i] = 0;
                moveTo(i, plane, first);
                sideFriction[i] = friction[i];
            }
        }
    }

    /** Returns by how much the old line missed the envelope. */
    private double moveTo(int i, ShearPlane plane, double stress) {
        double found = Stresses.strength(mass.trace.cells[i].soil, plane, stress);
        double step = stress - normal[i];
        double miss = found - strength[i] - friction[i] * step;
        if (Math.abs(step) > ROUND_OFF * scale && Math.abs(miss) > ROUND_OFF * ROUND_OFF * scale) {
            friction[i] = Math.max(0, (found - strength[i]) / step);
        }
        normal[i] = stress;
        strength[i] = found;
        return Math.abs(miss);
    }

    /** Gives the lines to the slices. */
    void apply() {
        mass.sideFriction = any ? sideFriction : mass.friction;
        for (int i = 0; any && i < mass.count(); i++) {
            if (planes[i] != null) {
                double cohesion = strength[i] - friction[i] * normal[i];
                mass.cohesion[i] = Math.abs(cohesion) > ROUND_OFF * scale ? cohesion * mass.length(i) : 0;
                mass.friction[i] = friction[i];
            } else {
                sideFriction[i] = mass.friction[i];
            }
        }
    }

    /** Draws new lines at these normal forces, and returns the share of the strength by which the old ones were wrong. */
    double redraw(double[] normalForces) {
        double missed = 0;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < mass.count(); i++) {
            ShearPlane plane = planes[i];
            if (plane != null) {
                double stress = normalForces[i] / mass.length(i);
                missed += mass.length(i)
                        * moveTo(i, plane, Math.abs(stress) < WILD ? stress : Math.copySign(WILD, stress));
            }
            total += Math.abs(mass.cohesion[i] + mass.friction[i] * normalForces[i]);
        }
        return missed / total;
    }
}
