package org.earthpressure.walls.internal.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ForceSum;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.CrackCondition;
import org.earthpressure.pressure.EarthThrust;
import org.earthpressure.pressure.Thrust;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.walls.internal.model.Outline;
import org.earthpressure.walls.internal.model.WallData;
import org.earthpressure.walls.stability.NamedForce;

/**
 * Water on a wall above one level. All that lies below the lower of the two water levels is buoyant; what either level
 * has above that is a net pressure on its side and an uplift, which is linear unless it is computed.
 */
public final class WaterForces {

    /** A computed uplift is read in so many pieces. */
    private static final int PIECES = 200;

    private final WallData wall;
    private final Outline outline;
    private final double unitWeight;
    private final double front;
    private final double behind;

    private final Optional<PorePressure> field;

    /** The level below which everything is buoyant. */
    final double common;

    WaterForces(WallData wall, Outline outline) {
        this.wall = wall;
        this.outline = outline;
        unitWeight = Si.value(wall.ground().waterUnitWeight());
        front = Math.max(outline.floor(), wall.frontWater());
        behind = Math.max(outline.floor(), tableAt(wall.ground(), outline.heel().xMetres()));
        common = wall.conventions().uplift() ? Math.min(front, behind) : outline.floor();
        field = wall.options
                .find(WallData.FLOW)
                .filter(flow -> outline.level == wall.outline.level && flows(wall))
                .map(flow -> flow.under(wall));
    }

    /** Whether water stands at two levels, and can get under the base. */
    public static boolean flows(WallData wall) {
        double floor = wall.built().floor();
        return wall.conventions().uplift()
                && Math.max(floor, wall.frontWater())
                        != Math.max(
                                floor,
                                tableAt(wall.ground(), wall.outline.heel().xMetres()));
    }

    /** The water table at an abscissa; −∞ in dry ground. */
    public static double tableAt(Ground ground, double x) {
        return ground.waterTable()
                .map(table -> new ProfileLine(table).rightOf(x))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static ProfileLine level(double elevation) {
        return new ProfileLine(List.of(new Point(0, elevation)), 0);
    }

    /** The net pressures behind and before the body, whose back is the given chain. */
    List<NamedForce<ForcePerLength>> pressures(List<Point> wetted, Window window) {
        var forces = new ArrayList<NamedForce<ForcePerLength>>();
        String water = common > outline.floor() ? "net water" : "water";
        wall.ground()
                .waterTable()
                .flatMap(table ->
                        net(wetted, new ProfileLine(table), window).resultant().map(Forces.named(water + " behind")))
                .ifPresent(forces::add);
        net(Chains.reversed(outline.front), level(front), window)
                .resultant()
                .map(Forces.named(water + " in front"))
                .ifPresent(forces::add);
        westergaard().ifPresent(forces::add);
        return forces;
    }

    /** The net pressure under the body. */
    Optional<NamedForce<ForcePerLength>> uplift(Window window) {
        double[] shares = window.shares(outline.toe(), outline.heel());
        if (!wall.conventions().uplift() || shares[1] <= shares[0]) {
            return Optional.empty();
        }
        if (field.isPresent()) {
            return computed(field.get(), shares[0], shares[1]).resultant().map(Forces.named("uplift"));
        }
        double atToe = unitWeight * Math.max(0, front - Math.max(common, outline.level));
        double atHeel = unitWeight * (behind - common);
        DoubleUnaryOperator pressure = share -> (1 - share) * atToe + share * atHeel;
        return new ForceSum(outline.toe())
                .addPressure(
                        Chains.between(outline.toe(), outline.heel(), shares[0]),
                        pressure.applyAsDouble(shares[0]),
                        Chains.between(outline.toe(), outline.heel(), shares[1]),
                        pressure.applyAsDouble(shares[1]))
                .resultant()
                .map(Forces.named("uplift"));
    }

    private ForceSum computed(PorePressure pressure, double from, double to) {
        var sum = new ForceSum(outline.toe());
        DoubleFunction<Point> along =
                piece -> Chains.between(outline.toe(), outline.heel(), from + (to - from) * piece / PIECES);
        for (int i = 0; i < PIECES; i++) {
            Point middle = along.apply(i + 0.5);
            double net = underBase(pressure, middle) - unitWeight * Math.max(0, common - middle.yMetres());
            sum.addPressure(along.apply(i), net, along.apply(i + 1), net);
        }
        return sum;
    }

    private static double underBase(PorePressure pressure, Point point) {
        try {
            return Math.max(0, Si.pressure("pore pressure", pressure.at(point)));
        } catch (InvalidInputException outside) {
            throw new InvalidInputException(
                    "seepage",
                    "the flow gives no pressure under the base at {}; a wall that stands on a tight stratum takes the linear uplift, without seepage",
                    point);
        }
    }

    private ForceSum net(List<Point> chain, ProfileLine table, Window window) {
        var sum = new ForceSum(outline.toe());
        window.pieces(chain)
                .forEach(piece -> sum.addWater(piece, table, unitWeight).addWater(piece, level(common), -unitWeight));
        return sum;
    }

    /** What a flooded tension crack adds to the ground water on the face. */
    Optional<NamedForce<ForcePerLength>> crack(EarthThrust thrust) {
        Thrust all = thrust.backWaterThrust();
        if (thrust.problem().crack() != CrackCondition.WATER_FILLED
                || thrust.crackDepth().isEmpty()
                || all.isZero()) {
            return Optional.empty();
        }
        var sum = new ForceSum(outline.toe())
                .add(
                        -Si.value(all.horizontal()),
                        -Si.value(all.vertical()),
                        all.point().orElseThrow());
        List<Point> face = thrust.problem().backFace().points();
        wall.ground().waterTable().ifPresent(table -> sum.addWater(face, new ProfileLine(table), -unitWeight));
        return sum.resultant().map(Forces.named("water in the crack"));
    }

    /** The depth of the free water before the whole wall. */
    public static double freeDepth(WallData wall) {
        double bed = wall.frontSoil().map(soil -> Si.value(soil.level())).orElse(wall.outline.level);
        return Math.max(0, wall.frontWater() - bed);
    }

    private Optional<NamedForce<ForcePerLength>> westergaard() {
        double depth = freeDepth(wall);
        double reach = Math.min(depth, Math.max(0, front - outline.level));
        double force = 7 / 12.0 * wall.ground().seismic().kh() * unitWeight * Math.sqrt(depth * reach) * reach;
        if (!wall.conventions().hydrodynamicPressure() || force == 0) {
            return Optional.empty();
        }
        Point at = Chains.last(Chains.upTo(outline.front, front - 0.6 * reach));
        return Optional.of(NamedForce.alongX("hydrodynamic suction", Si.forcePerLength(-force), at));
    }
}
