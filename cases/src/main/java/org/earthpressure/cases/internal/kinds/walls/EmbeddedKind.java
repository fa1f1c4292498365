package org.earthpressure.cases.internal.kinds.walls;

import static org.earthpressure.cases.internal.keys.QuantityTypes.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.input.Node;
import org.earthpressure.cases.internal.keys.CodeKeys;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GeometryTypes;
import org.earthpressure.cases.internal.keys.GroundKeys;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.PermeableSoils;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.cases.internal.kinds.CaseKind;
import org.earthpressure.cases.internal.kinds.Job;
import org.earthpressure.cases.internal.kinds.Outcome;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.codes.Resistance;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.units.BendingStiffnessPerLength;
import org.earthpressure.walls.AnchorBlock;
import org.earthpressure.walls.AnchorCheck;
import org.earthpressure.walls.embedded.EmbeddedCheck;
import org.earthpressure.walls.embedded.EmbeddedMethod;
import org.earthpressure.walls.embedded.EmbeddedWall;

/** The kind {@code embedded-wall}. */
public final class EmbeddedKind implements CaseKind {

    private static final Key<Profile> EXCAVATION = Key.required(
            "excavation",
            GeometryTypes.PROFILE,
            "The level that the ground left of the wall is dug to, or points for a slope or a berm there.");
    private static final Key<Quantity<Length>> OVER_DIG = Key.optional(
            "over_dig", LENGTH, "How much lower the ground before the wall may be than planned. Default 0.");
    private static final Key<Quantity<Length>> X = Key.optional("x", LENGTH, "Where the wall stands. Default 0.");
    private static final Key<Quantity<Length>> TOP = Key.optional(
            "top", LENGTH, "The level of the wall's top. Default: the highest of ground, water, anchors and loads.");
    private static final Key<Quantity<Length>> TOE =
            Key.optional("toe", LENGTH, "The level of the toe, to check. Default: the highest that passes.");
    private static final Key<Quantity<Length>> WALL_LENGTH =
            Key.optional("length", LENGTH, "From the top, to check, in place of toe.");
    private static final Key<EmbeddedMethod> METHOD = Key.optional(
            "method",
            Types.choice(EmbeddedMethod.class),
            "Default: conventional without anchors, free-earth with one, and hinges with several.");
    private static final Key<List<LineLoad>> LINE_LOADS =
            Key.optional("line_loads", Types.list(GroundKeys.LINE_LOAD), "Line loads on the retained soil.");
    private static final Key<Object> SEEPAGE = Key.optional(
            "seepage",
            Types.either(Node.Shape.MAPPING, WallSeepage.TYPE, Types.FLAG),
            "Whether the difference of head is lost evenly along the wall; or keys, even {}, to compute that loss by a flow net. Default false: hydrostatic on each side.");

    private static final Key<Double> ON_DEPTH =
            Key.optional("depth", Types.NUMBER, "Multiplies the theoretical embedment; 1.2 to 1.4 is usual.");
    private static final Key<Double> ON_PASSIVE =
            Key.optional("passive", Types.NUMBER, "Divides the passive pressure, and so its moment.");
    private static final Key<Double> ON_STRENGTH =
            Key.optional("strength", Types.NUMBER, "Divides tan φ and cohesion on both sides.");
    private static final Key<Double> ON_PASSIVE_STRENGTH =
            Key.optional("passive_strength", Types.NUMBER, "Divides those of the passive soil only.");
    private static final Key<Double> ON_HEAVE =
            Key.optional("heave", Types.NUMBER, "The least factor against heave at the toe. Default 1.5.");
    private static final Key<Fields> SAFETY = Key.optional(
            "safety",
            Types.fields(ON_DEPTH, ON_PASSIVE, ON_STRENGTH, ON_PASSIVE_STRENGTH, ON_HEAVE),
            "Factors that set the depth, and leave the forces as they are. Default, with a warning: none.");

    private static final Key<DesignCode> CODE = CodeKeys.of(
            Stream.of(Action.values())
                    .filter(action -> action != Action.AT_REST_PRESSURE && action != Action.SOIL)
                    .toList(),
            List.of(Resistance.EMBEDMENT));

    private static final Key<Quantity<Pressure>> STRESS = Key.optional(
            "bending_stress",
            QuantityTypes.doubting(
                    QuantityTypes.PRESSURE,
                    stress -> stress < 1e6,
                    "timber, concrete and steel take 5 to 500 MPa; write the unit, as in 240 MPa or 33 ksi"),
            "For the section modulus: the allowable stress, or with a code the design strength. Write its unit, as in 240 MPa.");
    private static final Key<Quantity<BendingStiffnessPerLength>> STIFFNESS = Key.optional(
            "stiffness",
            QuantityTypes.BENDING_STIFFNESS_PER_LENGTH,
            "EI per length of a continuous wall, for the deflection, as in 45000 kN m2/m or 5e9 lbf in2/ft.");

    private static final Key<Quantity<Length>> COVER = Key.required("cover", LENGTH, "The depth of the block's top.");
    private static final Key<Fields> BLOCK = Key.optional(
            "anchor_block",
            Types.fields(COVER, AnchorKind.HEIGHT, AnchorKind.FACTOR),
            "Check or size a continuous block for the unfactored force of the one, horizontal anchor.");

    @Override
    public String description() {
        return "Finds or checks the embedment of a wall of sheet piles or soldier piles, as a cantilever or with anchors or props, and gives its forces.";
    }

    @Override
    public List<Key<?>> keys() {
        return PermeableSoils.among(Stream.of(
                        GroundKeys.and(
                                LINE_LOADS,
                                EXCAVATION,
                                OVER_DIG,
                                X,
                                TOP,
                                TOE,
                                WALL_LENGTH,
                                METHOD,
                                EmbeddedParts.ANCHORS,
                                EmbeddedParts.LOADS,
                                EmbeddedParts.PILES,
                                SEEPAGE),
                        EmbeddedPressureKeys.ALL,
                        List.<Key<?>>of(SAFETY, CODE, STRESS, STIFFNESS, BLOCK, OverallStability.OVERALL))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Job read(Fields keys) {
        keys.atMostOne(TOE, WALL_LENGTH);
        Optional<Quantity<Length>> toe = keys.find(TOE);
        Optional<Quantity<Length>> length = keys.find(WALL_LENGTH);
        Optional<Function<EmbeddedCheck, AnchorCheck>> block = keys.find(BLOCK).map(EmbeddedKind::block);
        Optional<OverallStability> overall = OverallStability.of(
                keys, !keys.find(EmbeddedParts.ANCHORS).orElse(List.of()).isEmpty());
        Optional<WallSeepage> net =
                keys.find(SEEPAGE).filter(WallSeepage.class::isInstance).map(WallSeepage.class::cast);
        return Job.running(wall(keys), (given, running) -> {
            EmbeddedWall wall =
                    net.map(setup -> given.withFlow(setup.flows(running))).orElse(given);
            EmbeddedCheck check =
                    toe.map(wall::checkToe).or(() -> length.map(wall::check)).orElseGet(wall::design);
            Outcome own = WallSeepage.addTo(Outcome.of(check), wall.flow(), check::site);
            Outcome anchored = block.map(each -> own.and("anchor_block", each.apply(check)))
                    .orElse(own);
            return overall.map(search -> search.addTo(anchored, check.site(), wall.code(), running))
                    .orElse(anchored);
        });
    }

    private static Function<EmbeddedCheck, AnchorCheck> block(Fields keys) {
        Quantity<Length> cover = keys.get(COVER);
        Optional<Quantity<Length>> height = keys.find(AnchorKind.HEIGHT);
        Optional<Double> factor = keys.find(AnchorKind.FACTOR);
        return check -> {
            AnchorBlock covered = check.anchorBlock().withCover(cover);
            AnchorBlock block = factor.map(covered::withRequiredFactor).orElse(covered);
            return height.map(block::check).orElseGet(block::designHeight);
        };
    }

    private static EmbeddedWall wall(Fields keys) {
        Ground ground = keys.applyEach(GroundKeys.ground(keys), LINE_LOADS, Ground::withLoad);
        CodeKeys.warnIfStill(keys, CODE, ground);
        EmbeddedWall wall =
                EmbeddedWall.of(ground, keys.get(EXCAVATION)).withPressures(EmbeddedPressureKeys.read(keys));
        wall = GroundKeys.frontWater(keys).map(wall::withFrontWater).orElse(wall);
        wall = keys.apply(wall, OVER_DIG, EmbeddedWall::withOverDig);
        wall = keys.apply(wall, X, EmbeddedWall::withX);
        wall = keys.apply(wall, TOP, EmbeddedWall::withTop);
        wall = keys.apply(wall, METHOD, EmbeddedWall::withMethod);
        wall = keys.applyEach(wall, EmbeddedParts.ANCHORS, EmbeddedWall::withAnchor);
        wall = keys.applyEach(wall, EmbeddedParts.LOADS, EmbeddedWall::withLoad);
        wall = keys.apply(wall, EmbeddedParts.PILES, EmbeddedWall::withSoldierPiles);
        wall = keys.apply(wall, SEEPAGE, (still, flows) -> still.withSeepage(!flows.equals(false)));
        wall = keys.apply(wall, SAFETY, EmbeddedKind::withSafety);
        wall = keys.apply(wall, CODE, EmbeddedWall::withCode);
        wall = keys.apply(wall, STRESS, EmbeddedWall::withBendingStress);
        return keys.apply(wall, STIFFNESS, EmbeddedWall::withStiffness);
    }

    private static EmbeddedWall withSafety(EmbeddedWall plain, Fields keys) {
        EmbeddedWall wall = keys.apply(plain, ON_DEPTH, EmbeddedWall::withDepthFactor);
        wall = keys.apply(wall, ON_PASSIVE, EmbeddedWall::withPassiveFactor);
        wall = keys.apply(wall, ON_STRENGTH, EmbeddedWall::withStrengthFactor);
        wall = keys.apply(wall, ON_PASSIVE_STRENGTH, EmbeddedWall::withPassiveStrengthFactor);
        return keys.apply(wall, ON_HEAVE, EmbeddedWall::withHeaveFactor);
    }
}
