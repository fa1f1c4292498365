package org.earthpressure.slopes;

import static org.earthpressure.slopes.Slopes.soil;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtons;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.kilonewtonsPerMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.AnisotropicStrength;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Shansep;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Si;
import org.earthpressure.units.EngineeringUnits;

/** Sections such as an engineer types in, by number. The kinds take turns, and each faces either way. */
final class RealisticSection {

    enum Kind {
        ROCK_CUT,
        SOIL_CUT,
        LANDFILL,
        BENCHES,
        EMBANKMENT,
        DAM,
        NAILED_CUT,
        REINFORCED_FILL,
        ANCHORED_CUT,
        ARTESIAN_CUT,
        DRAWDOWN,
        ROCK_MASS,
        CONSOLIDATED_CLAY,
        CURVED_BENCHES
    }

    /** The kinds of Mohr–Coulomb soil under a water table, and those with more. */
    static final List<Kind> PLAIN = List.copyOf(EnumSet.range(Kind.ROCK_CUT, Kind.DAM));

    static final List<Kind> SITES = List.copyOf(EnumSet.range(Kind.NAILED_CUT, Kind.CURVED_BENCHES));

    final Kind kind;
    final Slope slope;

    /** From the toe to the crest. */
    double height;

    /** The factor of a plane or a skin that the section holds, in closed form; +∞ if there is none. */
    double closedForm = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final int hand;

    RealisticSection(int number) {
        this(number, PLAIN);
    }

    RealisticSection(int number, List<Kind> kinds) {
        random = new SplittableRandom(number);
        hand = random.nextBoolean() ? 1 : -1;
        kind = kinds.get(number % kinds.size());
        slope = switch (kind) {
            case ROCK_CUT -> rockCut();
            case SOIL_CUT -> soilCut();
            case LANDFILL -> landfill();
            case BENCHES -> benches();
            case EMBANKMENT -> embankment();
            case DAM -> dam();
            case NAILED_CUT -> nailedCut();
            case REINFORCED_FILL -> reinforcedFill();
            case ANCHORED_CUT -> anchored(soilCut());
            case ARTESIAN_CUT -> artesian(soilCut());
            case DRAWDOWN -> drawnDown(dam());
            case ROCK_MASS -> rockMass();
            case CONSOLIDATED_CLAY -> withModels(embankment(), this::softClay);
            case CURVED_BENCHES -> withModels(benches(), this::curved);
        };
    }

    /** One seam that comes out in the face, dipping from 10° into the hill to 40° out of it. */
    private Slope rockCut() {
        height = between(8, 40);
        double crest = height / tan(between(48, 75));
        double dip = between(-10, 40);
        double outcrop = between(0.1, 0.6);
        double thickness = Math.exp(between(Math.log(0.02), Math.log(0.4)));
        double weight = between(22, 26);
        double cohesion = oneIn(2) ? 0 : between(2, 20);
        double friction = between(12, 28);
        double x = outcrop * crest;
        double y = outcrop * height;
        double over = height - y;
        double end = crest + (dip > 8 ? Math.max(2 * height, 1.3 * over / tan(dip)) : 3 * height);
        double start = -1.5 * height;
        Soil rock = soil(weight, height * between(3, 9), between(32, 42));
        Ground ground = Ground.of(rock, line(start, 0, 0, 0, crest, height, end, height));
        double first = y + (start - x) * tan(dip);
        double last = y + (end - x) * tan(dip);
        ground = ground.withLayer(soil(weight, cohesion, friction), line(start, first, end, last))
                .withLayer(rock, line(start, first - thickness, end, last - thickness));
        if (dip > 8) {
            double wedge = weight * over * (x + over / tan(dip) - crest) / 2;
            double sin = Math.sin(Math.toRadians(dip));
            closedForm = cohesion * over / (wedge * sin * sin) + tan(friction) / tan(dip);
        }
        return Slope.of(ground);
    }

    /** A seam at any level near the toe, under a water table or not. */
    private Slope soilCut() {
        height = between(6, 20);
        double crest = height * between(1.5, 3);
        double start = -3 * height;
        double end = crest + 4 * height;
        Soil clay = soil(between(18, 21), between(5, 25), between(20, 30));
        double level = height * between(-0.25, 0.3);
        double gradient = tan(between(-3, 10));
        double thickness = Math.exp(between(Math.log(0.03), Math.log(0.8)));
        double first = level + start * gradient;
        double last = level + end * gradient;
        Ground ground = Ground.of(clay, line(start, 0, 0, 0, crest, height, end, height))
                .withLayer(soil(19, oneIn(2) ? 0 : between(1, 5), between(9, 18)), line(start, first, end, last))
                .withLayer(clay, line(start, first - thickness, end, last - thickness));
        double table = height * between(0.2, 0.7);
        return Slope.of(
                oneIn(2) ? ground : ground.withWaterTable(line(start, -0.5, 0, -0.5, crest, table, end, table)));
    }

    /** Waste on a liner that runs along the floor and up the back of its cell. */
    private Slope landfill() {
        height = between(12, 35);
        double crest = height * between(2.5, 3.5);
        double floor = crest * between(0.6, 1.3);
        double fall = floor * between(0.005, 0.04);
        double rim = floor + (height - fall) * between(2, 3);
        double start = -height;
        double end = Math.max(rim, crest) + height;
        double thickness = between(0.01, 0.1);
        return Slope.of(Ground.of(
                        soil(between(10, 14), between(5, 20), between(25, 35)),
                        line(start, 0, 0, 0, crest, height, end, height))
                .withLayer(
                        soil(12, oneIn(2) ? 0 : between(1, 4), between(8, 20)),
                        line(start, 0, 0, 0, floor, fall, rim, height, end, height))
                .withLayer(
                        soil(20, between(20, 40), between(28, 35)),
                        line(
                                start,
                                -thickness,
                                0,
                                -thickness,
                                floor,
                                fall - thickness,
                                rim,
                                height - thickness,
                                end,
                                height - thickness)));
    }

    /** Two to four benches through as many as three soils. */
    private Slope benches() {
        var surface = new ArrayList<>(List.of(-40.0, 0.0));
        double x = 0;
        for (int bench = random.nextInt(2, 5); bench > 0; bench--) {
            double rise = between(4, 9);
            surface.addAll(List.of(x, height));
            x += rise * between(1, 2.2);
            height += rise;
            surface.addAll(List.of(x, height));
            x += between(3, 7);
        }
        double end = x + 2 * height;
        surface.addAll(List.of(end, height));
        Ground ground = Ground.of(
                drained(),
                line(surface.stream().mapToDouble(Double::doubleValue).toArray()));
        double level = height;
        for (int layer = random.nextInt(3); layer > 0; layer--) {
            level -= height * between(0.25, 0.55);
            ground = ground.withLayer(drained(), line(-40, level - between(0, 3), end, level + between(0, 3)));
        }
        double table = height * between(0.2, 0.5);
        return Slope.of(oneIn(2) ? ground : ground.withWaterTable(line(-40, -1, 0, -1, x, table, end, table)));
    }

    /** A road on a crust and soft clay, with traffic on the carriageway. */
    private Slope embankment() {
        height = between(2, 8);
        double batter = between(1.5, 3);
        double shoulder = height * batter;
        double far = shoulder + between(8, 26);
        double verge = between(0.5, 2);
        double soft = between(3, 12);
        double margin = 3 * (soft + height);
        double cohesion = oneIn(3) ? between(1, 8) : 0;
        double friction = between(30, 38);
        Ground ground = Ground.of(
                soil(between(18, 21), cohesion, friction),
                line(-margin, 0, 0, 0, shoulder, height, far, height, far + shoulder, 0, far + shoulder + margin, 0));
        double crust = oneIn(2) ? between(0.8, 2) : 0;
        if (crust > 0) {
            ground = ground.withLayer(soil(18, between(35, 60), 0), metres(0));
        }
        ground = ground.withLayer(
                        soil(between(15, 17), height * between(3.5, 8), 0)
                                .withCohesionGradient(kilonewtonsPerCubicMetre(between(0, 2))),
                        metres(-crust))
                .withWaterTable(metres(-between(0, 1.5)))
                .withLoad(StripLoad.uniform(
                        metres(hand * (shoulder + verge)), metres(hand * (far - verge)), kilopascals(between(10, 25))));
        closedForm = cohesion == 0 ? tan(friction) * batter : closedForm;
        return Slope.of(ground).withBase(metres(-soft));
    }

    /** A reservoir on one side and sometimes a pond on the other; half of them have a core. */
    private Slope dam() {
        height = between(8, 30);
        double left = height * between(2.5, 3.5);
        double right = left + between(4, 9);
        double toe = right + height * between(2, 3);
        double start = -2 * height;
        double end = toe + 2 * height;
        Soil shell = soil(between(19, 22), oneIn(3) ? 0 : between(3, 12), between(30, 40));
        Ground ground = Ground.of(shell, line(start, 0, 0, 0, left, height, right, height, toe, 0, end, 0));
        if (oneIn(2)) {
            double flank = height * between(0.3, 0.8);
            ground = ground.withLayer(
                    soil(19, between(8, 20), between(20, 27)),
                    line(left + 1 - flank, 0, left + 1, height - 1, right - 1, height - 1, right - 1 + flank, 0));
        }
        double pool = height * between(0.4, 0.9);
        double tail = oneIn(2) ? 0 : height * between(0.05, 0.2);
        double shore = toe - (toe - right) * tail / height;
        return Slope.of(ground.withLayer(drained(), metres(0))
                        .withWaterTable(line(
                                start,
                                pool,
                                left * pool / height,
                                pool,
                                shore - height / 2,
                                tail + 0.1 * pool,
                                shore,
                                tail,
                                end,
                                tail)))
                .withBase(metres(-height * between(0.2, 0.8)));
    }

    private Slope nailedCut() {
        height = between(5, 12);
        double batter = between(0, 0.5);
        double length = height * between(0.7, 1.1);
        double top = height - between(0.6, 1);
        Reinforcement nail = Reinforcement.of(
                        point(batter * top, top),
                        point(batter * top + length, top - length * tan(between(10, 20))),
                        kilonewtons(between(150, 350)),
                        metres(1.5))
                .withPlateCapacity(kilonewtons(between(80, 150)))
                .withBond(kilonewtonsPerMetre(between(25, 60)));
        return Slope.of(Ground.of(drained(), line(-2 * height, 0, 0, 0, batter * height, height, 4 * height, height)))
                .withReinforcement(nail.repeatedTo(point(batter * 0.6, 0.6), (int) Math.ceil(top / 1.5) + 1));
    }

    private Slope reinforcedFill() {
        height = between(4, 12);
        double batter = between(0.2, 1.2);
        double top = height - 0.4;
        Reinforcement sheet = Reinforcement.sheet(
                        point(batter * 0.2, 0.2),
                        point(batter * 0.2 + height * between(0.7, 1), 0.2),
                        kilonewtonsPerMetre(height * between(3, 6)))
                .withInterfaceFriction(degrees(between(22, 28)));
        return Slope.of(Ground.of(
                                soil(20, 0, between(30, 38)),
                                line(-2 * height, 0, 0, 0, batter * height, height, 5 * height, height))
                        .withLayer(drained(), metres(0)))
                .withReinforcement(sheet.repeatedTo(point(batter * top, top), (int) (height / between(0.5, 0.8))));
    }

    private Slope anchored(Slope cut) {
        double crest = cut.ground().surface().points().stream()
                .filter(at -> at.yMetres() == height)
                .mapToDouble(at -> Math.abs(at.xMetres()))
                .min()
                .orElseThrow();
        Reinforcement anchor = Reinforcement.of(
                        point(0.3 * crest, 0.3 * height),
                        point(0.3 * crest + 2 * height, height * between(-0.8, -0.4)),
                        kilonewtons(height * between(30, 70)),
                        metres(3))
                .withBond(kilonewtonsPerMetre(120), metres(0.6 * height))
                .withAction(ReinforcementAction.ACTIVE);
        return cut.withReinforcement(anchor.repeatedTo(point(0.6 * crest, 0.6 * height), 2));
    }

    /** The seam has a head of its own, which rises into the hill. */
    private Slope artesian(Slope cut) {
        Soil seam = cut.ground().layers().get(1).soil();
        Profile head = line(0, 0, 3 * height, height * between(0.5, 0.9));
        return cut.withGround(
                cut.ground().withSoils(soil -> soil.equals(seam) ? soil.withPiezometricLine(head) : soil));
    }

    private Slope drawnDown(Slope dam) {
        var envelope = REnvelope.of(kilopascals(between(10, 40)), degrees(between(12, 20)));
        return dam.withGround(dam.ground()
                        .withSoils(soil -> Si.value(soil.cohesion()) > 0 ? soil.withREnvelope(envelope) : soil))
                .withDrawdown(Drawdown.to(metres(height * between(0, 0.3)))
                        .withProcedure(List.of(DrawdownProcedure.values()).get(random.nextInt(3))));
    }

    private Slope rockMass() {
        height = between(20, 100);
        double crest = height / tan(between(45, 70));
        var rock = HoekBrown.of(kilopascals(between(10e3, 60e3)), between(25, 55), between(6, 20))
                .withDisturbance(between(0, 1));
        return Slope.of(Ground.of(
                Soil.ofModel(kilonewtonsPerCubicMetre(25), rock),
                line(-2 * height, 0, 0, 0, crest, height, crest + 2 * height, height)));
    }

    private static Slope withModels(Slope slope, UnaryOperator<Soil> change) {
        return slope.withGround(slope.ground().withSoils(change));
    }

    private Soil softClay(Soil soil) {
        if (Si.value(soil.cohesionGradient()) == 0) {
            return soil;
        }
        double strength = Si.value(soil.cohesion()) / 1e3;
        return soil.withStrengthModel(
                oneIn(2)
                        ? Shansep.of(between(0.2, 0.3), 0.8).withPreOverburdenPressure(kilopascals(between(15, 50)))
                        : AnisotropicStrength.of(degrees(-45), kilopascals(0.6 * strength), degrees(0))
                                .and(degrees(45), kilopascals(1.3 * strength), degrees(0)));
    }

    /** A curve that has the soil's strength at 100 kPa. */
    private Soil curved(Soil soil) {
        double exponent = between(0.6, 0.9);
        double strength = Si.value(soil.cohesion()) / 1e3 + 100 * Math.tan(Si.value(soil.frictionAngle()));
        return soil.withStrengthModel(
                PowerCurve.of(strength / Math.pow(100, exponent), exponent, EngineeringUnits.KILOPASCAL));
    }

    private Point point(double x, double y) {
        return new Point(hand * x, y);
    }

    private Soil drained() {
        return soil(between(18, 21), between(4, 25), between(22, 36));
    }

    private Profile line(double... coordinates) {
        var points = new ArrayList<Point>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(point(coordinates[i], coordinates[i + 1]));
        }
        return Profile.of(points);
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
