package org.earthpressure.pressure.internal.wedge;

import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.earthpressure.NoSolutionException;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.pressure.CrackCondition;
import org.earthpressure.pressure.internal.face.Angles;
import org.earthpressure.pressure.internal.face.Backfill;
import org.earthpressure.pressure.internal.face.Cell;
import org.earthpressure.pressure.internal.face.GrowthDiagram;
import org.earthpressure.pressure.internal.face.Ramp;
import org.earthpressure.pressure.internal.face.Solution;
import org.earthpressure.pressure.internal.face.Stretch;
import org.earthpressure.pressure.internal.face.Theories;
import org.jspecify.annotations.Nullable;

/** The trial wedge, repeated down the face. Each stretch adds what the worst wedge needs beyond the forces above it. */
public final class TrialWedge {

    /** Places within this share of the face's height are the same. */
    static final double SLACK = 1e-6;

    /** A diagram is never refined against a thrust below this share of the soil's weight. */
    private static final double LEAST_THRUST = 1e-3;

    final WedgeGround ground;

    /** The x at which the soil begins. */
    final double start;

    /** How deep a crack may be. */
    final double crack;

    final double slack;
    final double forceScale;

    private final Backfill fill;
    private final TensionZones zones;
    private final List<Stretch> stretches;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Point> faceAbove = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final boolean[] suspect;
    private final int cracked;

    /** The soil and the line loads over the face so far, and what the wall holds, with and without the cover of a buried face. */
    private Push over = Push.NONE;

    private Push loadsOver = Push.NONE;
    private Push held = Push.NONE;
    private Push onFace = Push.NONE;

    /** By the friction angle of the soil on the face: the weights over it, less what the wall holds there. */
    private final Map<Double, Push> unheld = new HashMap<>();

    public TrialWedge(Backfill fill) {
        this.fill = fill;
        ground = new WedgeGround(fill);
        start = fill.contact.top.xMetres() - fill.foot.xMetres();
        slack = SLACK * fill.height();
        suspect = new boolean[ground.layers];
        for (int layer = 0; layer < suspect.length; layer++) {
            Soil soil = fill.ground.layers().get(layer).soil();
            suspect[layer] = soil.ru() > 0
                    || SlicesOnly.property(soil).isPresent()
                    || Si.value(soil.saturatedUnitWeight()) <= fill.waterWeight;
        }
        zones = new TensionZones(fill, slack);
        stretches = zones.stretches;
        cracked = zones.fromSurface();
        Stretch last = stretches.get(stretches.size() - 1);
        forceScale = (last.total().bottom() + fill.surcharge) * fill.height();
        crack = cracked == 0 ? 0 : depthOfBottom(stretches.get(cracked - 1));
    }

    private double depthOfBottom(Stretch stretch) {
        return max(
                0,
                ground.surface(stretch.x().bottom() - fill.foot.xMetres())
                        - (stretch.y().bottom() - fill.foot.yMetres()));
    }

    public Solution solve() {
        requireEndlessSlopeStands();
        for (int i = 0; i < stretches.size() - 1; i++) {
            descend(i);
        }
        Stretch last = stretches.get(stretches.size() - 1);
        Push before = onFace;
        Bottom bottom = descend(stretches.size() - 1);
        WedgeFoot foot = bottom.foot();
        Trial worst = bottom.worst();
        double crackDepth = cracked == 0
                ? 0
                : fill.contact.top.yMetres() - stretches.get(cracked - 1).y().bottom();
        if (worst == null
                || (worst.force() <= 0 && fill.sense > 0 && fill.problem.crack() != CrackCondition.UNCRACKED)) {
            return new Solution(cells, OptionalDouble.empty(), crackDepth, List.copyOf(warnings));
        }
        double weight =
                worst.weight() + held.down() - worst.force() * sin(angles(last).inclination());
        return new Solution(
                cells,
                OptionalDouble.of(worst.angle()),
                crackDepth,
                List.copyOf(warnings),
                WedgeOutline.of(fill, ground, faceAbove, worst, weight, () -> foot.curve(before, worst.angle())),
                null);
    }

    /** The x at which the worst wedge through the foot of a straight face ends. */
    public double reach() {
        Stretch last = stretches.get(stretches.size() - 1);
        faceAbove.add(fill.contact.top);
        for (int i = 0; i < stretches.size() - 1; i++) {
            Stretch stretch = stretches.get(i);
            pass(
                    stretch,
                    new Push(
                            0,
                            i < cracked && stretch.alpha() > 0
                                    ? soilOver(stretch, 1).down() - over.down()
                                    : 0));
        }
        Trial worst = foot(last, 1, angles(last), cracked == stretches.size()).worst(true);
        return fill.foot.xMetres() + (worst != null ? worst.endX() : fill.sense > 0 ? 0 : Double.POSITIVE_INFINITY);
    }

    private Angles angles(Stretch stretch) {
        return fill.angles(stretch, atan(fill.contact.endGradient), Angles.tilt(fill.ground.seismic()));
    }

    private void requireEndlessSlopeStands() {
        WedgeGround.Probe probe = ground.new Probe();
        int column = ground.columns() - 1;
        double far = ground.edges[column + 1];
        probe.read(column, far, ground.line(0, column, far) - fill.height());
        if (probe.strength == 0 && fill.contact.endGradient != 0) {
            new Angles(fill.sense, ground.friction[probe.layer], 0, 0, atan(fill.contact.endGradient), 0)
                    .requireStandingGround();
        }
    }

    private record Bottom(WedgeFoot foot, @Nullable Trial worst) {}

    private Bottom descend(int index) {
        Stretch stretch = stretches.get(index);
        boolean inCrack = index < cracked;
        Theories.requireNoStep(fill.problem, stretch);
        Angles angles = angles(stretch);
        angles.requireHoldableWedge();
        warnings.addAll(angles.planeWarnings());
        faceAbove.add(new Point(stretch.x().top(), stretch.y().top()));
        // Under a survey only the ends of stretches search piece by piece.
        boolean rough = ground.columns() > GrowthDiagram.MANY_CORNERS;
        WedgeFoot bottom = foot(stretch, 1, angles, inCrack);
        Trial worst = bottom.worst(true);
        double needed = force(worst, angles);
        if (index == stretches.size() - 1 && worst != null && worst.force() < needed) {
            throw Theories.slidesAway();
        }
        List<Cell> added = new GrowthDiagram(
                        stretch,
                        angles.inclination(),
                        share -> force(foot(stretch, share, angles, inCrack).worst(!rough), angles),
                        fill.sense > 0 && fill.problem.crack() != CrackCondition.UNCRACKED,
                        GrowthDiagram.halvings(ground.columns(), stretch, fill.height()))
                .cells(needed, max(hypot(held.towardsWall(), held.down()), LEAST_THRUST * forceScale));
        Push next = soilOver(stretch, 1);
        Ramp resting = inCrack && stretch.alpha() > 0 ? resting(stretch, next.down() - over.down()) : Ramp.ZERO;
        Push taken = Push.NONE;
        for (Cell cell : added) {
            Ramp share = cell.stretch()
                    .y()
                    .plus(-stretch.y().top())
                    .times(1 / (stretch.y().bottom() - stretch.y().top()));
            var vertical = new Ramp(
                    cell.vertical().top() + resting.at(share.top()),
                    cell.vertical().bottom() + resting.at(share.bottom()));
            double length = cell.stretch().length();
            taken = taken.plus(cell.horizontal().mean() * length, vertical.mean() * length);
            if (stretch.facet() != Stretch.COVER) {
                onFace = onFace.plus(cell.horizontal().mean() * length, vertical.mean() * length);
                cells.add(new Cell(cell.stretch(), cell.horizontal(), vertical));
            }
        }
        if (!inCrack && zones.inTension(index) && needed < 0) {
            // The wall cannot supply this pull, so it must not be set against the push of the soil below.
            taken = taken.plus(needed * cos(angles.inclination()), needed * sin(angles.inclination()));
        }
        pass(stretch, taken);
        return new Bottom(bottom, worst);
    }

    /** Moves on to the bottom of a stretch, on which the wall takes this force. */
    private void pass(Stretch stretch, Push taken) {
        Push soil = soilOver(stretch, 1);
        Push loads = loadsUpTo(stretch.x().bottom() - fill.foot.xMetres());
        unheld.merge(
                stretch.phi(), soil.minus(over).plus(loads.minus(loadsOver)).minus(taken), Push::plus);
        over = soil;
        loadsOver = loads;
        held = held.plus(taken);
    }

    private Push loadsUpTo(double x) {
        Push sum = Push.NONE;
        for (int column = ground.columnAt(start); column <= ground.columnAt(x); column++) {
            for (WedgeGround.Load load : ground.loads.get(column)) {
                sum = sum.plus(load.towardsWall(), load.down());
            }
        }
        return sum;
    }

    /** Cracked soil rests on a battered face by its weight alone. */
    private Ramp resting(Stretch stretch, double weight) {
        double upperHalf = soilOver(stretch, 0.5).down() - over.down();
        double top = max(0, min(2 * weight, 4 * upperHalf - weight));
        return new Ramp(top, 2 * weight - top).times(1 / stretch.length());
    }

    private double force(@Nullable Trial worst, Angles angles) {
        if (fill.sense > 0) {
            return worst == null ? 0 : worst.force();
        } else if (worst == null) {
            throw angles.noPassivePlane();
        }
        // Soil that would slide away from the upper part of the face offers nothing there, but does not pull.
        return max(
                worst.force(),
                -held.towardsWall() * cos(angles.inclination()) - held.down() * sin(angles.inclination()));
    }

    private WedgeFoot foot(Stretch stretch, double share, Angles angles, boolean inCrack) {
        double x = stretch.x().at(share) - fill.foot.xMetres();
        double y = stretch.y().at(share) - fill.foot.yMetres();
        Push soil = soilOver(stretch, share).minus(over);
        Push added = soil.plus(0, inCrack && stretch.alpha() > 0 ? -soil.down() : 0)
                .plus(loadsUpTo(x).minus(loadsOver));
        var net = new HashMap<>(unheld);
        net.merge(angles.phi(), added, Push::plus);
        double clear = Angles.RIGHT + stretch.alpha();
        for (Point corner : faceAbove) {
            double rise = corner.yMetres() - fill.foot.yMetres() - y;
            clear = rise > slack ? min(clear, atan2(rise, corner.xMetres() - fill.foot.xMetres() - x)) : clear;
        }
        return new WedgeFoot(this, angles, x, y, net, clear);
    }

    /** The soil and spread loads over the face down to a point; negative under an overhang. */
    private Push soilOver(Stretch stretch, double share) {
        if (stretch.alpha() == 0) {
            return over;
        }
        var ray = new Ray(
                ground,
                stretch.x().top() - fill.foot.xMetres(),
                stretch.y().top() - fill.foot.yMetres(),
                stretch.alpha() - Angles.RIGHT,
                0);
        WedgeGround.Probe probe = ground.new Probe();
        double length = share * stretch.length();
        Push sum = over;
        do {
            ray.next();
            double leg = min(ray.to, length) - ray.from;
            probe.read(ray.column, ray.x(ray.from + leg / 2), ray.y(ray.from + leg / 2));
            sum = sum.plus(probe.towardsWall * leg * ray.cos, probe.down * leg * ray.cos);
        } while (ray.to < length);
        return sum;
    }

    void requireUsable(WedgeGround.Probe probe) {
        if (suspect[probe.layer]) {
            fill.requireUsable(fill.ground.layers().get(probe.layer).soil(), probe.submerged);
        }
    }

    NoSolutionException unbounded(boolean flat) {
        double kh = fill.ground.seismic().kh();
        if (!flat) {
            return new NoSolutionException(
                    "line loads",
                    "no thrust can hold the soil against the face: a load beside the wall punches through it");
        }
        return kh > 0
                ? new NoSolutionException(
                        "kh",
                        "kh = {} is too large for equilibrium: ever longer wedges slide, and no thrust holds them",
                        kh)
                : new NoSolutionException(
                        "slope",
                        "the ground slope, {}, does not stand: ever longer wedges slide, and no thrust holds them; give the"
                                + " slope its real length",
                        Si.angle(atan(fill.contact.endGradient)));
    }
}
