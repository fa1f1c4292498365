package org.earthpressure.walls;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Summary;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.pressure.PressureTheory;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.earthpressure.walls.foundations.BearingMethod;
import org.earthpressure.walls.foundations.StripFooting;
import org.earthpressure.walls.internal.forces.BuriedBack;
import org.earthpressure.walls.internal.model.Outline;
import org.earthpressure.walls.internal.model.UnderFlow;
import org.earthpressure.walls.internal.model.WallData;
import org.earthpressure.walls.internal.model.WallLoad;
import org.earthpressure.walls.internal.site.BasedSite;
import org.earthpressure.walls.stability.Foundation;
import org.earthpressure.walls.stability.NamedForce;
import org.earthpressure.walls.stability.RigidBody;
import org.earthpressure.walls.stability.StabilityCriteria;
import org.jspecify.annotations.Nullable;

/**
 * A rigid wall of any section, with its toe on the left and the ground on its right.
 *
 * <pre>{@code
 * var sand = Soil.of(kilonewtonsPerCubicMetre(18), degrees(32));
 * RetainingWall.of(Polygon.rectangle(metres(2), metres(4)), kilonewtonsPerCubicMetre(23))
 *         .retaining(Ground.level(sand, metres(4)))
 *         .withFoundation(Foundation.GRAVEL)
 *         .check();
 * }</pre>
 *
 * <p>The section stands on its lowest edge, which must be level; give a key by {@link #withShearKey}, and a tilt by {@link #withBaseTilt}. The wall and the soil inside the {@link ThrustFace} are
 * one {@link RigidBody} under its weight, the earth's thrust, water, loads and inertia, by the {@link WallConventions}.
 * An earthquake acts towards the front. Source: Pontón, <i>Apuntes de puentes</i>.
 */
public final class RetainingWall {

    private static final int MOST_PARTS = 200;
    private static final int MOST_LOADS = 1000;
    private static final int MOST_JOINTS = 100;

    final WallData data;

    RetainingWall(WallData data) {
        this.data = data;
    }

    /** A wall of one material, from its section of up to 2000 corners and its total, not buoyant, unit weight. */
    public static RetainingWall of(Polygon section, Quantity<UnitWeight> unitWeight) {
        return of(List.of(Body.of(section, unitWeight)));
    }

    /** A wall of 1 to 200 parts, which join along their edges and do not overlap. */
    public static RetainingWall of(List<Body> parts) {
        Require.count("number of parts", Require.present("parts", parts).size(), 1, MOST_PARTS);
        parts.forEach(part -> Require.present("part", part));
        return new RetainingWall(new WallData(Outline.of(List.copyOf(parts)), Options.NONE));
    }

    private <T> RetainingWall with(Option<T> option, T value) {
        return new RetainingWall(data.with(option, value));
    }

    private <T> RetainingWall adding(Option<List<T>> option, T item, int most) {
        Require.count("number of " + option, data.options.get(option).size() + 1, 1, most);
        return new RetainingWall(new WallData(data.outline, data.options.adding(option, item)));
    }

    /** This wall with the ground behind it, whose layers also go on under the base and whose water stays behind. */
    public RetainingWall retaining(Ground ground) {
        new BuriedBack(data.outline, Require.present("ground", ground)).requireGroundOnTheRight();
        return with(WallData.GROUND, ground);
    }

    /** This wall under the thrust of another theory than Rankine's. */
    public RetainingWall withTheory(PressureTheory theory) {
        return withEarthPressure(pressure -> pressure.withTheory(theory));
    }

    /** This wall with friction on the thrust face, be that its back or a virtual face; 0 unless given. */
    public RetainingWall withWallFriction(Quantity<Angle> wallFriction) {
        return withEarthPressure(pressure -> pressure.withWallFriction(wallFriction));
    }

    /**
     * This wall with any other option of its earth pressure, as in {@code withEarthPressure(p -> p.withState(AT_REST))}. The
     * ground, the face and the water in front are the wall's to set, and the state may not be passive.
     */
    public RetainingWall withEarthPressure(UnaryOperator<EarthPressure> options) {
        EarthPressure before = data.pressure();
        EarthPressure after = Require.present("options", options).apply(before);
        if (after.state() == PressureState.PASSIVE) {
            throw new InvalidInputException("state", "a wall retains ground that is active or at rest, not passive");
        }
        if (after.frontWater().isPresent()
                || !after.ground().equals(before.ground())
                || !after.backFace().equals(before.backFace())) {
            throw new InvalidInputException(
                    "options", "give the ground and the water in front to the wall, which finds its own face");
        }
        return with(WallData.PRESSURE, after);
    }

    /** This wall with water up to an elevation before it. Unless this is given the front is dry. */
    public RetainingWall withFrontWater(Quantity<Length> level) {
        return with(WallData.FRONT_WATER, Si.length("front", level));
    }

    /**
     * This wall with the uplift under its base computed, as by a flow net, and not taken as linear. The function gets the wall's site, with
     * the water level on each side as its table and no soil over the higher one. It is called for each check, and for each trial of a design. The water
     * on the faces and in the joints stays hydrostatic.
     */
    public RetainingWall withFlow(Function<WallSite, ? extends PorePressure> flow) {
        return with(WallData.FLOW, new UnderFlow(Require.present("flow", flow), BasedSite::underWater));
    }

    /** This wall with soil before it. */
    public RetainingWall withFrontSoil(FrontSoil front) {
        double level = Si.value(Require.present("front", front).level());
        if (level < data.outline.level - data.outline.tolerance || level > data.outline.top + data.outline.tolerance) {
            throw new InvalidInputException(
                    "level",
                    "the level of the front soil is an elevation from the base at {} to the crest at {}, but is {}",
                    Si.length(data.outline.level),
                    Si.length(data.outline.top),
                    front.level());
        }
        double dug = front.overDig().map(Si::value).orElse(0.0);
        if (level - dug < data.outline.level - data.outline.tolerance) {
            throw new InvalidInputException(
                    "over dig",
                    "an over-dig of {} would undermine the base, which is only {} deep",
                    Si.length(dug),
                    Si.length(level - data.outline.level));
        }
        return with(WallData.FRONT_SOIL, front);
    }

    /**
     * This wall under one more line load, which is always there unless its type is live; there may be 1000. It acts on the wall, unless it lies
     * behind the whole section or on the ground behind the thrust face, where it reaches the wall through the soil.
     */
    public RetainingWall withLoad(String name, LineLoad load) {
        if (Require.present("load", load).at().yMetres() < data.outline.level - data.outline.tolerance) {
            throw new InvalidInputException(
                    "at",
                    "a line load may not lie below the base at {}, but one is at {}",
                    Si.length(data.outline.level),
                    load.at());
        }
        return adding(WallData.LOADS, new WallLoad(Require.present("name", name), load, false), MOST_LOADS);
    }

    RetainingWall withMooringPull(LineLoad pull) {
        return adding(WallData.LOADS, new WallLoad("mooring pull", pull, true), MOST_LOADS);
    }

    /** This wall under one more line load, named by its number. */
    public RetainingWall withLoad(LineLoad load) {
        return withLoad("line load " + (data.loads().size() + 1), load);
    }

    /** This wall on a foundation. Without one, μ is tan(⅔·φ) of the soil under the base, and the check warns of it. */
    public RetainingWall withFoundation(Foundation foundation) {
        return with(WallData.FOUNDATION, Require.present("foundation", foundation));
    }

    /** This wall held to other criteria than {@link StabilityCriteria#DEFAULT}, at the base and at every joint. */
    public RetainingWall withCriteria(StabilityCriteria criteria) {
        return with(WallData.CRITERIA, Require.present("criteria", criteria));
    }

    /** This wall by other conventions than {@link WallConventions#DEFAULT}. */
    public RetainingWall withConventions(WallConventions conventions) {
        return with(WallData.CONVENTIONS, Require.present("conventions", conventions));
    }

    /** This wall checked at one more horizontal joint, between its base and its crest; there may be 100. */
    public RetainingWall withJoint(Quantity<Length> level) {
        double joint = Si.length("joints", level);
        data.outline.seatOf(data.outline.above(joint));
        return adding(WallData.JOINTS, joint, MOST_JOINTS);
    }

    /** This wall with other joints than those of {@link Foundation#MASONRY}. */
    public RetainingWall withJointContact(Foundation contact) {
        return with(WallData.JOINT_CONTACT, Require.present("joint contact", contact));
    }

    /**
     * This wall with the bearing capacity of the soil under its base as one more condition, as for a {@link StripFooting}
     * covered by the front soil.
     *
     * @param factor the least factor of safety, from 1 to 100; 3 is usual
     */
    public RetainingWall withBearingCapacity(BearingMethod method, double factor) {
        Require.present("method", method);
        return withBearingCapacity(factor).with(WallData.BEARING_METHOD, method);
    }

    /** As {@link #withBearingCapacity(BearingMethod, double)} by EN 1997-1, with the method left open as a convention. */
    public RetainingWall withBearingCapacity(double factor) {
        return new RetainingWall(data.without(WallData.BEARING_METHOD))
                .withBearingCapacity()
                .with(WallData.BEARING_FACTOR, Require.between("factor of safety", factor, 1, 100));
    }

    /** This wall with its bearing capacity checked: to its design code, or without one to a factor of 3. */
    public RetainingWall withBearingCapacity() {
        return with(WallData.BEARING, true);
    }

    /** This wall with its bearing capacity checked by another method than EN 1997-1's, or that of its code's family. */
    public RetainingWall withBearingMethod(BearingMethod method) {
        return withBearingCapacity().with(WallData.BEARING_METHOD, method);
    }

    /**
     * This wall checked to a design code: under each combination, with weights light and heavy, each other permanent action at
     * both its factors, and live loads present and absent. The {@linkplain #withCriteria criteria} and an overall factor on
     * bearing then apply only if they are given, to characteristic values. It may carry 8 line loads directly.
     */
    public RetainingWall withCode(DesignCode code) {
        return with(WallData.CODE, code);
    }

    /** This wall as a block of reinforced soil, or not. The surcharge then covers it, and its weight and bearing take a design code's factors for soil. */
    public RetainingWall withWeightOfEarth(boolean earth) {
        return with(WallData.OF_EARTH, earth);
    }

    /**
     * This wall as a reinforced cantilever, or as masonry. Its check then gives the {@linkplain WallCheck#members() moments and
     * shears} in stem, heel and toe, in place of a line of pressure. It needs a heel or a toe, and takes no joints.
     */
    public RetainingWall withReinforced(boolean reinforced) {
        return with(WallData.REINFORCED, reinforced);
    }

    /**
     * This wall with its base falling from the toe to the heel by 0° to 15°. The section is drawn with a level base, and a wedge of
     * its material is added under it. The wall may slide on that base, or through the soil on the level of the heel. It takes no key.
     */
    public RetainingWall withBaseTilt(Quantity<Angle> tilt) {
        return with(WallData.TILT, Require.angle("base tilt", tilt, 0, 15));
    }

    /**
     * This wall with the front of its shear key at a distance from the toe. Before the key the wall then slides through the
     * soil, with the soil's own strength in place of the foundation's. Without a position the foundation's holds throughout.
     */
    public RetainingWall withKeyPosition(Quantity<Length> fromToe) {
        double position = Require.nonNegative("key position", fromToe, Si::length);
        if (position > data.outline.width() + data.outline.tolerance) {
            throw new InvalidInputException(
                    "key position",
                    "the key must lie under the base, which is {} wide, but is {} from the toe",
                    width(),
                    fromToe);
        }
        return with(WallData.KEY_POSITION, position);
    }

    /**
     * This wall with a key that reaches a depth below its base. The passive thrust on the key resists sliding; the front
     * soil covers it only if that soil's own passive resistance counts, and then lends it its share. The key's weight is
     * left out, and so is the pressure behind it unless {@linkplain WallConventions#withPushBehindKey asked for}.
     */
    public RetainingWall withShearKey(Quantity<Length> depth) {
        return with(WallData.KEY_DEPTH, Require.nonNegative("shear key", depth, Si::length));
    }

    /** This wall with a slab before its toe, of the material that is there. */
    public RetainingWall withToeDesign(ToeDesign toe) {
        double length = Si.value(Require.present("toe", toe).problem().length());
        return new RetainingWall(data.withToe(length, Si.value(toe.thickness())));
    }

    /**
     * Applies the three conditions at the base and at every chosen joint.
     *
     * @throws InvalidInputException if there is no ground, or the theory cannot honour something in it
     * @throws NoSolutionException if the ground itself has no equilibrium
     */
    public WallCheck check() {
        return new WallCheck(this);
    }

    /**
     * Stretches the section and its line loads horizontally to the least width that passes. The place where the ground
     * meets the wall stays where it is, so the ground and its loads keep their distances from the wall.
     *
     * @throws NoSolutionException if no width up to 50 times the height passes
     */
    public WidthDesign designWidth() {
        return new WidthSearch(this, Optional.empty()).design();
    }

    /**
     * Finds the shortest heel with which the wall passes. The stem, the toe and the ground stay as they are.
     *
     * @throws InvalidInputException if the section has no heel to stretch
     * @throws NoSolutionException if no heel up to 50 times the height passes, or the wall needs none
     */
    public WidthDesign designHeel() {
        return new WidthSearch(this, Optional.of(WallMember.HEEL)).design();
    }

    /** As {@link #designHeel()}, for the toe. */
    public WidthDesign designToe() {
        return new WidthSearch(this, Optional.of(WallMember.TOE)).design();
    }

    /**
     * Finds the depth of the key whose passive thrust supplies what the base lacks against sliding, F·ΣFh − μ·ΣFv.
     *
     * @throws NoSolutionException if no key as deep as the wall is high would do
     */
    public ShearKeyDesign designShearKey() {
        return ShearKeyDesign.of(this);
    }

    /** The wall in its ground, as an analysis of the deep slip surfaces beneath it needs them. */
    public WallSite site() {
        return BasedSite.of(data);
    }

    /** The parts, in the order given. */
    public List<Body> parts() {
        return data.outline.parts;
    }

    /** The outline of all the parts. */
    public Polygon section() {
        return data.outline.polygon;
    }

    /** The width of the base. */
    public Quantity<Length> width() {
        return Si.length(data.outline.width());
    }

    /** The height of the crest above the base. */
    public Quantity<Length> height() {
        return Si.length(data.outline.height());
    }

    /**
     * The ground behind the wall.
     *
     * @throws InvalidInputException if none was given
     */
    public Ground ground() {
        return data.ground();
    }

    /** The theory of earth pressure. */
    public PressureTheory theory() {
        return data.pressure().theory();
    }

    /** The level of the water before the wall; empty if the front is dry. */
    public Optional<Quantity<Length>> frontWater() {
        return Optional.of(data.frontWater()).filter(Double::isFinite).map(Si::length);
    }

    /** What computes the uplift, if anything does. */
    public Optional<Function<WallSite, ? extends PorePressure>> flow() {
        return data.options.find(WallData.FLOW).map(UnderFlow::flow);
    }

    /** The soil before the wall, if any. */
    public Optional<FrontSoil> frontSoil() {
        return data.options.find(WallData.FRONT_SOIL);
    }

    /** The line loads, in the order given. */
    public List<NamedForce<ForcePerLength>> loads() {
        return data.loads().stream().map(WallLoad::force).toList();
    }

    /** Whether each of the {@link #loads()} counts as permanent or as live. */
    public List<LoadType> loadTypes() {
        return data.loads().stream().map(data::typeOf).toList();
    }

    /** The design code, if any. */
    public Optional<DesignCode> code() {
        return data.code();
    }

    /** Whether the wall is a block of reinforced soil. */
    public boolean hasWeightOfEarth() {
        return data.options.get(WallData.OF_EARTH);
    }

    /** Whether the wall is a reinforced cantilever. */
    public boolean isReinforced() {
        return data.options.get(WallData.REINFORCED);
    }

    /** The fall of the base from toe to heel; 0 unless given. */
    public Quantity<Angle> baseTilt() {
        return Si.angle(data.tilt());
    }

    /** The distance from the toe to the front of the key; empty unless given. */
    public Optional<Quantity<Length>> keyPosition() {
        return data.options.find(WallData.KEY_POSITION).map(Si::length);
    }

    /** Whether the bearing capacity is checked. */
    public boolean checksBearingCapacity() {
        return data.checksBearing();
    }

    /** The criteria; under a design code, {@link StabilityCriteria#NONE} unless given. */
    public StabilityCriteria criteria() {
        return data.criteria();
    }

    /** The conventions. */
    public WallConventions conventions() {
        return data.conventions();
    }

    /** The depth of the shear key; 0 without one. */
    public Quantity<Length> shearKeyDepth() {
        return Si.length(data.keyDepth());
    }

    /** The options of the earth pressure, such as its state and wall friction. Its ground and face are stand-ins. */
    public EarthPressure earthPressure() {
        return data.pressure();
    }

    /** The friction on the thrust face; 0 unless given, and also if it was given as a ratio. */
    public Quantity<Angle> wallFriction() {
        return data.pressure().wallFriction();
    }

    /** What the base rests on; empty if it was not given. */
    public Optional<Foundation> foundation() {
        return data.options.find(WallData.FOUNDATION);
    }

    /** The elevations of the joints, in the order given. */
    public List<Quantity<Length>> joints() {
        return data.joints().stream().map(Si::length).toList();
    }

    /** What the joints can take. */
    public Foundation jointContact() {
        return data.options.get(WallData.JOINT_CONTACT);
    }

    /** The least factor of safety against bearing failure; empty if the bearing capacity is not checked, or only to a code. */
    public OptionalDouble bearingFactor() {
        return data.bearingFactor();
    }

    /** The method that was chosen for the bearing capacity; empty if none was, and a check then takes EN 1997-1's, or its code's. */
    public Optional<BearingMethod> bearingMethod() {
        return data.options.find(WallData.BEARING_METHOD);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RetainingWall that && data.options.equals(that.data.options);
    }

    @Override
    public int hashCode() {
        return data.options.hashCode();
    }

    @Override
    public String toString() {
        var summary = new Summary(UnitSystem.SI, "Wall {} high on a base {} wide", height(), width());
        parts().forEach(part -> summary.row("part", "{}", part));
        loads().forEach(load -> summary.row("load", "{}", load));
        frontSoil().ifPresent(front -> summary.row("soil in front", "{}", front));
        frontWater().ifPresent(level -> summary.row("water in front", "{}", level));
        return summary.finish(List.of())
                + data.options
                        .find(WallData.GROUND)
                        .map(ground -> "\n" + ground)
                        .orElse("");
    }
}
