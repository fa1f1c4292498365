package org.earthpressure.walls.embedded;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.BendingStiffnessPerLength;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.walls.WallSite;
import org.earthpressure.walls.internal.embedded.Assessment;
import org.jspecify.annotations.Nullable;

/**
 * A wall of sheet piles or soldier piles that retains the ground on its right and is held by the soil under a cut on its left.
 *
 * <pre>{@code
 * var sand = Soil.of(kilonewtonsPerCubicMetre(18), degrees(32));
 * EmbeddedWall.of(Ground.level(sand, metres(0)), metres(-6))
 *         .withAnchor(Anchor.at(metres(-1.5)))
 *         .withPassiveFactor(2)
 *         .design();
 * }</pre>
 *
 * <p>The soil is active behind the wall and passive before it. The layers go on under the cut, and loads count only behind
 * the wall. A wall with anchors is also tried without its live loads. No safety is set unless it is given.
 */
public final class EmbeddedWall {

    private static final int MOST_ITEMS = 100;
    private static final double MOST_FACTOR = 10;

    private static final Option<Ground> GROUND = Option.of("ground");
    private static final Option<Profile> EXCAVATION = Option.of("excavation");
    private static final Option<Double> X = Option.of("x", 0.0);
    private static final Option<Double> TOP = Option.of("top");
    private static final Option<Double> OVER_DIG = Option.of("over dig");
    private static final Option<Double> FRONT_WATER = Option.of("front");
    private static final Option<Boolean> SEEPAGE = Option.of("seepage");
    private static final Option<Function<WallSite, ? extends PorePressure>> FLOW = Option.of("flow");
    private static final Option<Double> HEAVE_FACTOR = Option.of("heave factor");
    private static final Option<List<Anchor>> ANCHORS = Option.of("anchor", List.of());
    private static final Option<List<LateralLoad>> LOADS = Option.of("lateral load", List.of());
    private static final Option<EmbeddedMethod> METHOD = Option.of("method");
    private static final Option<EmbeddedPressures> PRESSURES = Option.of("pressures", EmbeddedPressures.DEFAULT);
    private static final Option<SoldierPiles> PILES = Option.of("soldier piles");
    private static final Option<Double> DEPTH_FACTOR = Option.of("depth factor", 1.0);
    private static final Option<Double> PASSIVE_FACTOR = Option.of("passive factor", 1.0);
    private static final Option<Double> STRENGTH_FACTOR = Option.of("strength factor", 1.0);
    private static final Option<Double> PASSIVE_STRENGTH_FACTOR = Option.of("passive strength factor", 1.0);
    private static final Option<DesignCode> CODE = Option.of("code");
    private static final Option<Double> STRESS = Option.of("bending stress");
    private static final Option<Double> STIFFNESS = Option.of("stiffness");

    private final Options options;

    private EmbeddedWall(Options options) {
        this.options = options;
    }

    /** A cantilever at x = 0, before which the ground is dug away to an elevation. */
    public static EmbeddedWall of(Ground ground, Quantity<Length> excavation) {
        return of(ground, Profile.level(Si.length(Si.length("excavation", excavation))));
    }

    /** A cantilever at x = 0, before which the ground is dug away to a profile. Where the ground is drawn lower, that counts. */
    public static EmbeddedWall of(Ground ground, Profile excavation) {
        return new EmbeddedWall(Options.NONE.with(GROUND, ground).with(EXCAVATION, excavation));
    }

    private <T> EmbeddedWall with(Option<T> option, T value) {
        return new EmbeddedWall(options.with(option, value));
    }

    private <T> EmbeddedWall adding(Option<List<T>> option, T item) {
        Require.count("number of " + option + "s", options.get(option).size() + 1, 1, MOST_ITEMS);
        return new EmbeddedWall(options.adding(option, item));
    }

    private EmbeddedWall withFactor(Option<Double> option, double factor) {
        return with(option, Require.between(option.toString(), factor, 1, MOST_FACTOR));
    }

    /** This wall in other ground. */
    public EmbeddedWall withGround(Ground ground) {
        return with(GROUND, ground);
    }

    /** This wall at another abscissa than 0. */
    public EmbeddedWall withX(Quantity<Length> x) {
        return with(X, Si.length("x", x));
    }

    /** This wall with its top at an elevation. Unless given, it is at the highest of the ground, the water, the anchors and the loads. */
    public EmbeddedWall withTop(Quantity<Length> level) {
        return with(TOP, Si.length("top", level));
    }

    /** This wall with all the ground before it taken to be lower by so much, for unplanned digging or scour. */
    public EmbeddedWall withOverDig(Quantity<Length> depth) {
        return with(OVER_DIG, Require.nonNegative("over dig", depth, Si::length));
    }

    /** This wall with water up to an elevation before it. Unless given, it is at the water table or the cut, whichever is lower. */
    public EmbeddedWall withFrontWater(Quantity<Length> level) {
        return with(FRONT_WATER, Si.length("front", level));
    }

    /**
     * This wall with the difference of head lost evenly down its back and up its front, or with water that is hydrostatic on
     * each side, as it is unless given. The flow makes the soil heavier behind and lighter in front.
     */
    public EmbeddedWall withSeepage(boolean flows) {
        return new EmbeddedWall(options.without(FLOW)).with(SEEPAGE, flows);
    }

    /**
     * This wall with seepage whose loss of head is computed, as by a flow net, and not taken as even. The function gets the site of a
     * wall of some length, with the water level on each side as its table and no soil over that. A check calls it once, and a design about
     * eight times; the length is then found to 0.5 % of the height.
     */
    public EmbeddedWall withFlow(Function<WallSite, ? extends PorePressure> flow) {
        return with(SEEPAGE, true).with(FLOW, flow);
    }

    /** This wall held to another least factor against heave at the toe than 1.5, from 1 to 10. */
    public EmbeddedWall withHeaveFactor(double factor) {
        return withFactor(HEAVE_FACTOR, factor);
    }

    /** This wall with one more row of anchors or props, below those before and above the cut. */
    public EmbeddedWall withAnchor(Anchor anchor) {
        return adding(ANCHORS, anchor);
    }

    /** This wall with one more load straight on it. */
    public EmbeddedWall withLoad(LateralLoad load) {
        return adding(LOADS, load);
    }

    /** This wall by a method. Unless given it is conventional without anchors, free earth with one, and hinges with several. */
    public EmbeddedWall withMethod(EmbeddedMethod method) {
        return with(METHOD, method);
    }

    /** This wall with its earth pressures found in another way than Rankine's. */
    public EmbeddedWall withPressures(EmbeddedPressures pressures) {
        return with(PRESSURES, pressures);
    }

    /** This wall as soldier piles. Its forces are still per length of wall, and the result adds those of one pile. */
    public EmbeddedWall withSoldierPiles(SoldierPiles piles) {
        return with(PILES, piles);
    }

    /** This wall with its theoretical depth under the cut multiplied by a factor from 1 to 10; 1.2 to 1.4 is usual. */
    public EmbeddedWall withDepthFactor(double factor) {
        return withFactor(DEPTH_FACTOR, factor);
    }

    /**
     * This wall with the passive pressure, and so its moment, divided by a factor from 1 to 10. That sets the depth; the forces
     * come from a second solution without it.
     */
    public EmbeddedWall withPassiveFactor(double factor) {
        return withFactor(PASSIVE_FACTOR, factor);
    }

    /** This wall with tan φ, tan δ and cohesion on both sides divided by a factor from 1 to 10, for the depth alone. */
    public EmbeddedWall withStrengthFactor(double factor) {
        return withFactor(STRENGTH_FACTOR, factor);
    }

    /** As {@link #withStrengthFactor}, for the passive soil only. */
    public EmbeddedWall withPassiveStrengthFactor(double factor) {
        return withFactor(PASSIVE_STRENGTH_FACTOR, factor);
    }

    /** This wall held to a code, in place of factors on passive pressure and strength. Its forces are then design values. */
    public EmbeddedWall withCode(DesignCode code) {
        return with(CODE, code);
    }

    /** This wall with the stress that bending may cause, for the section modulus: the allowable one, or under a code the design strength. */
    public EmbeddedWall withBendingStress(Quantity<Pressure> stress) {
        return with(STRESS, Require.positive("bending stress", stress, Si::pressure));
    }

    /** This wall with its EI per length, for the deflection. {@link SoldierPiles} take that of one pile instead. */
    public EmbeddedWall withStiffness(Quantity<BendingStiffnessPerLength> stiffness) {
        return with(STIFFNESS, Require.positive("stiffness", stiffness, Si::bendingStiffnessPerLength));
    }

    /**
     * Finds the least length that passes, and checks that wall.
     *
     * @throws InvalidInputException if the inputs do not fit together, or the theory cannot honour one of them
     * @throws NoSolutionException if no depth gives equilibrium; the message says why
     */
    public EmbeddedCheck design() {
        return new EmbeddedCheck(Assessment.least(this));
    }

    /**
     * Checks a wall of a length from its top. The forces are those of the wall at its theoretical depth.
     *
     * @throws NoSolutionException as {@link #design()} does
     */
    public EmbeddedCheck check(Quantity<Length> length) {
        return new EmbeddedCheck(Assessment.ofLength(this, Require.positive("length", length, Si::length)));
    }

    /** Checks a wall that reaches down to an elevation, as {@link #check} does. */
    public EmbeddedCheck checkToe(Quantity<Length> level) {
        return new EmbeddedCheck(Assessment.ofToe(this, Si.length("toe", level)));
    }

    /** The ground before the cut is dug. */
    public Ground ground() {
        return options.get(GROUND);
    }

    /** The surface that is dug to, without over-dig. */
    public Profile excavation() {
        return options.get(EXCAVATION);
    }

    /** The abscissa of the wall. */
    public Quantity<Length> x() {
        return Si.length(options.get(X));
    }

    /** The elevation of the top, if it was given. */
    public Optional<Quantity<Length>> top() {
        return options.find(TOP).map(Si::length);
    }

    /** The over-dig, if it was given. */
    public Optional<Quantity<Length>> overDig() {
        return options.find(OVER_DIG).map(Si::length);
    }

    /** The level of the water before the wall, if it was given. */
    public Optional<Quantity<Length>> frontWater() {
        return options.find(FRONT_WATER).map(Si::length);
    }

    /** Whether head is lost along the wall; empty if that was not chosen, and the water is then hydrostatic. */
    public Optional<Boolean> seepage() {
        return options.find(SEEPAGE);
    }

    /** What computes the seepage, if anything does. */
    public Optional<Function<WallSite, ? extends PorePressure>> flow() {
        return options.find(FLOW);
    }

    /** The least factor against heave, if it was given. */
    public OptionalDouble heaveFactor() {
        return options.number(HEAVE_FACTOR);
    }

    /** The rows of anchors or props, from the top down. */
    public List<Anchor> anchors() {
        return options.get(ANCHORS);
    }

    /** The loads straight on the wall. */
    public List<LateralLoad> loads() {
        return options.get(LOADS);
    }

    /** The method that was given, or else the default for this number of anchors. */
    public EmbeddedMethod method() {
        return options.find(METHOD)
                .orElse(
                        switch (anchors().size()) {
                            case 0 -> EmbeddedMethod.CONVENTIONAL;
                            case 1 -> EmbeddedMethod.FREE_EARTH;
                            default -> EmbeddedMethod.HINGES;
                        });
    }

    /** The envelope that was chosen, or else the default for this number of anchors. */
    public ApparentPressure apparentPressure() {
        return pressures()
                .apparentPressure()
                .orElse(anchors().size() > 1 ? ApparentPressure.PECK : ApparentPressure.NONE);
    }

    /** How the earth pressures are found. */
    public EmbeddedPressures pressures() {
        return options.get(PRESSURES);
    }

    /** The piles; empty for a continuous wall. */
    public Optional<SoldierPiles> soldierPiles() {
        return options.find(PILES);
    }

    /** The factor on the depth; 1 unless given. */
    public double depthFactor() {
        return options.get(DEPTH_FACTOR);
    }

    /** The factor on the passive pressure; 1 unless given. */
    public double passiveFactor() {
        return options.get(PASSIVE_FACTOR);
    }

    /** The factor on the strength of all soil; 1 unless given. */
    public double strengthFactor() {
        return options.get(STRENGTH_FACTOR);
    }

    /** The factor on the strength of passive soil; 1 unless given. */
    public double passiveStrengthFactor() {
        return options.get(PASSIVE_STRENGTH_FACTOR);
    }

    /** The design code, if there is one. */
    public Optional<DesignCode> code() {
        return options.find(CODE);
    }

    /** The stress that bending may cause, if it was given. */
    public Optional<Quantity<Pressure>> bendingStress() {
        return options.find(STRESS).map(Si::pressure);
    }

    /** The EI per length of a continuous wall, if it was given. */
    public Optional<Quantity<BendingStiffnessPerLength>> stiffness() {
        return options.find(STIFFNESS).map(Si::bendingStiffnessPerLength);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmbeddedWall that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI,
                "Embedded wall for a cut to {}, by {}",
                excavation().elevationAt(x()),
                method().title());
    }
}
