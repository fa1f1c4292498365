package org.earthpressure.walls.internal.notes;

import java.util.ArrayList;
import java.util.List;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.CrackCondition;
import org.earthpressure.walls.FrontSoil;
import org.earthpressure.walls.WallConventions;
import org.earthpressure.walls.WallJoint;
import org.earthpressure.walls.foundations.BearingMethod;
import org.earthpressure.walls.internal.forces.FreeBody;
import org.earthpressure.walls.internal.forces.PassiveSoil;
import org.earthpressure.walls.internal.model.WallData;

/** The conventions that bore on the check of a wall, in words. */
public final class UsedConventions {

    private UsedConventions() {}

    public static List<String> of(WallData wall, WallJoint base, FreeBody body) {
        WallConventions rules = wall.conventions();
        var notes = new ArrayList<String>();
        if (base.thrust().isPresent()) {
            String face = switch (body.faceKind) {
                case BACK -> "the back of the wall";
                case ENVELOPE -> "the polygon over the corners of the back";
                case VERTICAL, AUTOMATIC ->
                    body.face.stream()
                                    .allMatch(point -> point.xMetres()
                                            <= wall.outline.heel().xMetres() + wall.outline.tolerance)
                            ? "the vertical through the heel"
                            : "the overhanging back, and the vertical above it";
            };
            notes.add("thrust acts on " + face + (body.soil.isEmpty() ? "" : ", and the soil inside it is weight"));
            notes.add(
                    rules.verticalThrust()
                            ? "the thrust's vertical part counts as resisting"
                            : "the thrust's downward part is left out");
            if (body.earth.roughThroughSoil) {
                notes.add(
                        rules.frictionThroughSoil()
                                ? "wall friction acts in full on that plane through soil"
                                : "on that plane through soil the thrust is inclined no more than the ground");
            }
            base.thrust()
                    .filter(thrust -> thrust.crackDepth().isPresent())
                    .ifPresent(thrust -> notes.add(
                            thrust.problem().crack() == CrackCondition.WATER_FILLED
                                    ? "the tension crack is full of water"
                                    : "the tension crack holds no water but that of the water table"));
        }
        if (wall.code().isPresent()) {
            notes.add(
                    "each permanent action is tried at both its factors, the weights together, and each live load present and absent");
        }
        if (Loads.anyUntyped(wall.ground()) && wall.code().isPresent()) {
            notes.add("a load on the ground that has no type is "
                    + Constants.words(wall.untyped().name()));
        } else if (Loads.anyUntyped(wall.ground())) {
            notes.add(
                    rules.liveSurcharge()
                            ? "surcharge is live: it pushes but does not hold the wall down; the pressure is the worst with and without it"
                            : "surcharge is permanent: it pushes and holds the wall down");
        }
        wall.frontSoil()
                .ifPresent(front -> notes.add(
                        body.carriesSoilOnToe ? "soil over the toe counts" : "soil over the toe is not counted"));
        body.subsoil.front.drawn.followed.ifPresent(
                layer -> notes.add("the ground before the toe follows the top of the "
                        + layer.soil().name()));
        wall.options
                .find(WallData.FRONT_SOIL)
                .flatMap(FrontSoil::overDig)
                .filter(depth -> Si.value(depth) > 0)
                .ifPresent(depth -> notes.add("the front soil is taken at its level after the over-dig"));
        notes.addAll(passive(wall, body.inFront));
        if (wall.keyDepth() > 0 && wall.options.has(WallData.KEY_POSITION)) {
            notes.add("before the key the wall slides through the soil, with the soil's own strength");
        }
        if (wall.tilt() > 0) {
            notes.add(
                    "sliding is the worse of that along the tilted base and that through the soil at the level of the heel");
        }
        if (wall.checksBearing() && wall.bearingMethod() == BearingMethod.AASHTO) {
            notes.add("the bearing capacity takes no factors for the load's inclination");
        }
        if (wall.checksBearing() || wall.keyDepth() > 0) {
            notes.add("the soil under the base is that of the ground's layers: "
                    + body.subsoil.soil().name());
        }
        if (wall.checksBearing() && (body.inFront.covered || wall.keyDepth() > 0)) {
            notes.add("the bearing capacity takes the whole push on the wall, with no passive resistance taken off");
        }
        if (wall.isWet()) {
            notes.add(
                    rules.uplift()
                            ? "what lies below both water levels is buoyant; their difference adds net pressure and "
                                    + (wall.options.has(WallData.FLOW)
                                            ? "the uplift of the computed flow"
                                            : "linear uplift")
                            : "the base is sealed: water presses on the faces, with no buoyancy and no uplift");
            if (body.uplift.isPresent()) {
                notes.add(
                        rules.upliftOverturns()
                                ? "that uplift adds to the overturning moment"
                                : "that uplift lessens the resisting moment");
            }
            if (!wall.options.has(WallData.FRONT_WATER)) {
                notes.add("no water stands before the wall");
            }
        }
        if (!wall.ground().seismic().equals(Seismic.NONE)) {
            notes.add("the earthquake acts towards the front, on the total weight of the wall and of what rests on it"
                    + (rules.hydrodynamicPressure() ? ", with Westergaard's suction" : ""));
        }
        if (wall.ground().seismic().kh() > 0 && base.thrust().isPresent()) {
            notes.add(
                    rules.seismicThrustHeight().isPresent()
                            ? "the whole seismic thrust acts at "
                                    + Numbers.format(rules.seismicThrustHeight().getAsDouble()) + " of the height"
                            : rules.seismicIncrementHeight().isPresent()
                                    ? "the seismic increment of the thrust acts at "
                                            + Numbers.format(rules.seismicIncrementHeight()
                                                    .getAsDouble()) + " of the height"
                                    : "the seismic thrust acts where its diagram puts it, at a third of the height in plain fill");
        }
        return List.copyOf(notes);
    }

    private static List<String> passive(WallData wall, PassiveSoil soil) {
        boolean keyed = wall.keyDepth() > 0;
        var notes = new ArrayList<String>();
        if (soil.share == 0 || (!soil.covered && !keyed)) {
            wall.frontSoil().ifPresent(front -> notes.add("passive resistance is not counted"));
        } else {
            if (soil.covered) {
                notes.add(
                        wall.conventions().passiveMoment()
                                ? "passive resistance enters all three conditions"
                                        + (keyed ? ", but that on the key resists sliding only" : "")
                                : "passive resistance resists sliding only");
            } else {
                notes.add("passive resistance counts on the key alone, against sliding, from the soil below the base");
            }
            if (soil.share < 1) {
                notes.add(Numbers.format(100 * soil.share) + " % of it counts" + (keyed ? ", on the key too" : ""));
            }
            if (soil.falls()) {
                notes.add("the ground falls before the toe, so that resistance is the trial wedge's from the toe");
            }
        }
        if (keyed) {
            notes.add(
                    wall.conventions().pushBehindKey()
                            ? "earth and net water push behind the key, down to its foot, in the sliding check"
                            : "nothing pushes behind the key");
        }
        return notes;
    }
}
