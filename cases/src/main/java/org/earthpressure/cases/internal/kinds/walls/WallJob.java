package org.earthpressure.cases.internal.kinds.walls;

import static org.earthpressure.cases.internal.keys.QuantityTypes.LENGTH;
import static org.earthpressure.cases.internal.keys.QuantityTypes.PRESSURE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.keys.CodeKeys;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GroundKeys;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.cases.internal.kinds.Job;
import org.earthpressure.cases.internal.kinds.Outcome;
import org.earthpressure.cases.internal.kinds.Running;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.internal.ResultKeys;
import org.earthpressure.walls.RetainingWall;
import org.earthpressure.walls.ShearKeyDesign;
import org.earthpressure.walls.ToeDesign;
import org.earthpressure.walls.ToeProjection;
import org.earthpressure.walls.WidthDesign;
import org.earthpressure.walls.stability.Foundation;

/** What the kinds {@code wall} and {@code quay} share: criteria, joints, loads, direct design and overall stability. */
final class WallJob {

    private enum Design {
        WIDTH,
        TOE,
        SHEAR_KEY,
        HEEL_LENGTH,
        TOE_LENGTH
    }

    private static final Key<List<LineLoad>> LINE_LOADS = Key.optional(
            "line_loads",
            Types.list(GroundKeys.LINE_LOAD),
            "Loads that are always there, unless their type is live. They act on the wall, or through the soil if they lie behind the section or on the ground behind the thrust face.");
    private static final Key<List<Quantity<Length>>> JOINTS = Key.optional(
            "joints", Types.list(LENGTH), "The elevations of horizontal joints to check as well as the base.");
    private static final Key<Foundation> JOINT_CONTACT = Key.optional(
            "joint_contact",
            StabilityKeys.CONTACT,
            "What the joints can take. Default: a friction coefficient of 0.7.");
    private static final Key<Quantity<Length>> SHEAR_KEY = Key.optional(
            "shear_key", LENGTH, "The depth of a key under the base, whose passive thrust resists sliding.");
    private static final Key<Quantity<Length>> KEY_POSITION = Key.optional(
            "key_position",
            LENGTH,
            "From the toe to the front of the key. The wall then slides through the soil before the key. Default: on the base throughout.");
    private static final Key<Quantity<Angle>> TILT = Key.optional(
            "base_tilt",
            QuantityTypes.SLOPE,
            "The fall of the base from toe to heel, up to 15°. A wedge is added under the level section. Default 0.");
    private static final Key<Fields> BEARING = Key.optional(
            "bearing",
            Types.fields(FootingKind.METHOD, FootingKind.FACTOR),
            "Check the bearing capacity of the layer under the base; {} takes the defaults.");
    private static final Key<Design> DESIGN = Key.optional(
            "design",
            Types.choice(Design.class),
            "Stretch the section to the least width that passes, add the toe that centres the resultant, find the shear key, or stretch the heel or the toe alone.");
    private static final Key<Quantity<Pressure>> BENDING =
            Key.optional("allowable_bending", PRESSURE, "Tension in bending, for design: toe. Default 1 kgf/cm².");
    private static final Key<Quantity<Pressure>> SHEAR =
            Key.optional("allowable_shear", PRESSURE, "Mean shear stress, for design: toe. Default 0.5 kgf/cm².");

    private final Optional<Design> design;
    private final Optional<OverallStability> overall;
    private final Optional<WallSeepage> seepage;
    private final Optional<Quantity<Pressure>> bending;
    private final Optional<Quantity<Pressure>> shear;

    /** A kind's own keys, followed by the shared ones. */
    static Key<?>[] after(Key<?>... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                LINE_LOADS,
                                StabilityKeys.WALL_CRITERIA,
                                ConventionKeys.CONVENTIONS,
                                JOINTS,
                                JOINT_CONTACT,
                                SHEAR_KEY,
                                KEY_POSITION,
                                TILT,
                                BEARING,
                                OverallStability.OVERALL,
                                DESIGN,
                                BENDING,
                                SHEAR))
                .toArray(Key<?>[]::new);
    }

    private WallJob(Fields keys, Key<WallSeepage> flow) {
        seepage = keys.find(flow);
        design = keys.find(DESIGN);
        overall = OverallStability.of(keys, false);
        boolean toe = design.equals(Optional.of(Design.TOE));
        bending = toe ? keys.find(BENDING) : Optional.empty();
        shear = toe ? keys.find(SHEAR) : Optional.empty();
    }

    static Job read(RetainingWall given, Key<DesignCode> code, Key<WallSeepage> flow, Fields keys) {
        var job = new WallJob(keys, flow);
        RetainingWall read = keys.applyEach(given, LINE_LOADS, RetainingWall::withLoad);
        read = keys.apply(read, code, RetainingWall::withCode);
        CodeKeys.warnIfStill(keys, code, given.ground());
        read = keys.apply(read, StabilityKeys.WALL_CRITERIA, StabilityKeys::withCriteria);
        read = keys.apply(read, KEY_POSITION, RetainingWall::withKeyPosition);
        read = keys.apply(read, TILT, RetainingWall::withBaseTilt);
        read = keys.apply(read, ConventionKeys.CONVENTIONS, ConventionKeys::apply);
        if (keys.has(JOINTS)) {
            read = keys.applyEach(read, JOINTS, RetainingWall::withJoint);
            read = keys.apply(read, JOINT_CONTACT, RetainingWall::withJointContact);
        }
        if (!job.design.equals(Optional.of(Design.SHEAR_KEY))) {
            read = keys.apply(read, SHEAR_KEY, RetainingWall::withShearKey);
        }
        return Job.running(keys.apply(read, BEARING, WallJob::withBearing), job::run);
    }

    private static RetainingWall withBearing(RetainingWall wall, Fields keys) {
        RetainingWall checked = keys.apply(
                wall.withBearingCapacity(), FootingKind.FACTOR, (plain, factor) -> plain.withBearingCapacity(factor));
        return keys.apply(checked, FootingKind.METHOD, RetainingWall::withBearingMethod);
    }

    private Outcome run(RetainingWall wall, Running running) {
        return solve(seepage.map(setup -> wall.withFlow(setup.flows(running))).orElse(wall), running);
    }

    private Outcome solve(RetainingWall wall, Running running) {
        if (design.isEmpty()) {
            return withOverall(Outcome.of(wall.check()), wall, running);
        }
        return switch (design.get()) {
            case WIDTH -> stretched(wall.designWidth(), running);
            case HEEL_LENGTH -> stretched(wall.designHeel(), running);
            case TOE_LENGTH -> stretched(wall.designToe(), running);
            case SHEAR_KEY -> {
                ShearKeyDesign key = wall.designShearKey();
                yield withOverall(Outcome.of(key), key.check().problem(), running);
            }
            case TOE -> {
                ToeProjection projection = ToeProjection.centring(wall.check());
                projection = bending.map(projection::withAllowableBending).orElse(projection);
                ToeDesign toe = shear.map(projection::withAllowableShear)
                        .orElse(projection)
                        .designThickness();
                RetainingWall designed = wall.withToeDesign(toe);
                Outcome outcome = Outcome.of(designed.check())
                        .and(
                                "design",
                                toe,
                                () -> new ResultKeys()
                                        .putAll(toe)
                                        .put("section", designed.section())
                                        .put("key_position", designed.keyPosition()));
                yield withOverall(outcome, designed, running);
            }
        };
    }

    private Outcome stretched(WidthDesign design, Running running) {
        return withOverall(Outcome.of(design), design.check().problem(), running);
    }

    private Outcome withOverall(Outcome own, RetainingWall wall, Running running) {
        Outcome outcome = WallSeepage.addTo(own, wall.flow(), wall::site);
        return overall.map(search -> search.addTo(outcome, wall.site(), wall.code(), running))
                .orElse(outcome);
    }
}
