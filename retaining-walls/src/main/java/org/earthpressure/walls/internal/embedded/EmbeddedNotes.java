package org.earthpressure.walls.internal.embedded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.earthpressure.ProblemWarning;
import org.earthpressure.Warning;
import org.earthpressure.codes.CodeFamily;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Unused;
import org.earthpressure.pressure.EarthThrust;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.pressure.PressureWarning;
import org.earthpressure.walls.embedded.EmbeddedWall;
import org.earthpressure.walls.embedded.EmbeddedWarning;

/** The warnings of an embedded wall. */
public final class EmbeddedNotes {

    /** Half the least fluid pressure of British practice, in N/m³. */
    private static final double LITTLE_FLUID = 2500;

    /** Prandtl's bearing factor, over the factor of safety that is usual against basal heave. */
    private static final double SAFE_STABILITY_NUMBER = (2 + Math.PI) / 1.5;

    private final Assessment result;
    private final Cut cut;
    private final EmbeddedWall wall;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    private EmbeddedNotes(Assessment result) {
        this.result = result;
        cut = result.cut;
        wall = cut.wall;
    }

    public static List<Warning> of(Assessment result) {
        var notes = new EmbeddedNotes(result);
        notes.ofSafety();
        notes.ofWater();
        notes.ofClay();
        notes.ofAnchors();
        notes.ofPressures();
        notes.ofShape(
                PressureState.ACTIVE,
                notes.cut.retained,
                EmbeddedSite.behind(notes.cut).surface());
        notes.ofShape(PressureState.PASSIVE, notes.cut.resisting, notes.cut.front.surface());
        notes.ofIdleInputs();
        return List.copyOf(notes.warnings);
    }

    private void warn(boolean applies, EmbeddedWarning kind, String text, Object... values) {
        if (applies) {
            warnings.add(Warning.of(kind, text, values));
        }
    }

    private void idle(boolean applies, String input, String reason) {
        if (applies) {
            warnings.add(Unused.of(input, reason));
        }
    }

    private void ofSafety() {
        warn(
                EmbeddedDescription.safeties(wall).isEmpty(),
                EmbeddedWarning.NO_SAFETY,
                "no safety is set, so the embedment that is required is that at which the wall is about to fail; give a factor on the depth, the passive pressure or the strength, or a design code");
        warn(
                wall.overDig().isEmpty()
                        && wall.code()
                                .filter(code -> code.family() == CodeFamily.EUROCODE)
                                .isPresent(),
                EmbeddedWarning.NO_OVER_DIG,
                "no over-dig is given; EN 1997-1 usually asks for 10 % of the height, or of that under the lowest prop, up to 0.5 m");
    }

    private void ofWater() {
        double toe = cut.level(result.length);
        if (wall.frontWater().isEmpty() && cut.head() > 0) {
            warn(
                    true,
                    EmbeddedWarning.WATER_LEVEL_ASSUMED,
                    "no water is given before the wall, so it is taken to be pumped down to the cut, at {}",
                    Si.length(cut.waterInFront));
        } else if (wall.ground().waterTable().isEmpty() && cut.waterBehind > toe) {
            warn(
                    true,
                    EmbeddedWarning.WATER_LEVEL_ASSUMED,
                    "no water table is given, so it is taken to be level with the water before the wall, at {}",
                    Si.length(cut.waterBehind));
        }
        warn(
                wall.soldierPiles().isPresent() && cut.head() > 0 && cut.waterBehind > cut.floor,
                EmbeddedWarning.WATER_PASSES_PILES,
                "the lagging is taken to hold the water behind it, which will flow under it and between the piles; heave and piping are not checked");
    }

    private void ofClay() {
        double toe = cut.level(result.length);
        for (Column.Stratum stratum : cut.resisting.strata) {
            double level = Math.min(toe, stratum.top());
            double overburden = Failures.overburden(cut, cut.behind, level);
            double strength = stratum.cohesionAt(level);
            warn(
                    stratum.isUndrained()
                            && stratum.bottom() < toe
                            && level > toe - 2 * cut.height
                            && overburden > SAFE_STABILITY_NUMBER * strength,
                    EmbeddedWarning.SOFT_CLAY_BELOW_TOE,
                    "under the toe, {} has cu = {} against an excess of overburden of {}; the base may heave or the wall slide with the ground, so check overall stability",
                    stratum.soil().name(),
                    Si.pressure(strength),
                    Si.pressure(overburden));
        }
        Pressures pressures = result.unfactored.get(0).pressures;
        double retained = cut.crest - cut.floor;
        double thrust = pressures.active.plus(pressures.water).shear(cut.height);
        boolean cohesive = cut.retained.strata.stream()
                .anyMatch(stratum -> stratum.top() > cut.floor && stratum.cohesionAt(cut.floor) > 0);
        warn(
                cohesive && thrust < LITTLE_FLUID * retained * retained / 2,
                EmbeddedWarning.LITTLE_ACTIVE_PRESSURE,
                "cohesion leaves a thrust of only {} above the cut; give a least fluid pressure or water in the crack, and check the drained state too",
                Si.forcePerLength(Math.max(0, thrust)));
    }

    private void ofAnchors() {
        double noise = 1e-9 * Si.value(cut.behind.waterUnitWeight()) * cut.height * cut.height;
        for (int i = 0; i < cut.anchors.length; i++) {
            int row = i;
            double least = result.forces().stream()
                    .mapToDouble(each -> each.anchorForce(row))
                    .min()
                    .orElseThrow();
            warn(
                    least < -noise,
                    EmbeddedWarning.ANCHOR_REVERSED,
                    "the anchor at {} would have to push the wall towards the cut, with {}; space the anchors more evenly",
                    wall.anchors().get(row).level(),
                    Si.forcePerLength(-least));
        }
    }

    /** From pressures that end at the toe, since the shared ones reach soil that the wall does not. */
    private void ofPressures() {
        var thrusts = new ArrayList<EarthThrust>();
        for (Equilibrium each : Stream.of(
                        result.unfactored.get(0), result.deepest().equilibrium())
                .distinct()
                .toList()) {
            thrusts.addAll(each.depths.exactly(each.theoretical).thrusts(wall.method()));
        }
        List<Soil> soils = wall.ground().layers().stream().map(Layer::soil).toList();
        var seen = new HashSet<Warning.Kind>();
        for (Warning warning : Unused.joined(thrusts, Unused.coefficients(soils, (soil, state) -> true))) {
            boolean isNew = seen.add(warning.kind()) || warning.kind() == ProblemWarning.INPUT_WITHOUT_EFFECT;
            // The deepest wall may be that without its live loads.
            boolean holds = warning.equals(Unused.ELASTIC_LOADS)
                    ? thrusts.get(0).warnings().contains(warning)
                    : warning.kind() != PressureWarning.HYDRODYNAMIC_PRESSURE_OMITTED;
            if (isNew && holds) {
                warnings.add(warning);
            }
        }
    }

    private void ofShape(PressureState state, Column side, Profile surface) {
        for (Column.Stratum stratum : side.strata) {
            warn(
                    !surface.isLevel()
                            && stratum.top() > cut.level(result.length)
                            && stratum.soil().coefficients().containsKey(state),
                    EmbeddedWarning.GROUND_SHAPE_LEFT_OUT,
                    "the given {} coefficient of {} is taken to allow for the shape of the ground {} the wall, which is not level; leave it out and use the wedge to count a slope or a berm",
                    Constants.words(state.name()),
                    stratum.soil().name(),
                    state == PressureState.ACTIVE ? "behind" : "before");
        }
    }

    private void ofIdleInputs() {
        idle(
                cut.formation < new ProfileLine(wall.excavation()).leftOf(cut.x) - cut.tolerance,
                "the level of the excavation at the wall",
                "the ground is drawn lower there");
        boolean still = result.unfactored.get(0).gradient() == 0;
        idle(
                wall.seepage().isPresent() && cut.head() == 0,
                "the choice of seepage",
                "the water does not stand at two levels");
        idle(
                wall.seepage().orElse(false) && cut.head() != 0 && still,
                "the choice of seepage",
                "the toe lies in undrained or tight ground, or above the water, so none flows round it");
        idle(
                wall.flow().isPresent() && !still && !ComputedFlow.applies(cut, cut.level(result.length)),
                "the flow net",
                "the wall passes through undrained soil or ends above the water, so the rules for an even loss of head apply");
        idle(
                !wall.excavation().isLevel() && new ProfileLine(wall.excavation()).x(0) >= cut.x,
                "the shape of the excavation",
                "its points lie behind the wall, and the cut is to the left of it");
        idle(
                wall.heaveFactor().isPresent() && result.heave.isEmpty(),
                "the heave factor",
                "no water rises before the wall");
        idle(
                wall.pressures().stiffClayShare().isPresent()
                        && !result.unfactored.get(0).pressures.envelope.replacesWater(),
                "the stiff clay share",
                "no envelope for clay is used");
        boolean typed = Loads.anyTyped(wall.ground())
                || wall.loads().stream().anyMatch(load -> load.type().isPresent());
        idle(
                typed && wall.code().isEmpty() && wall.anchors().isEmpty(),
                "the type of a load, permanent or live,",
                "a cantilever without a design code carries all its loads at once");
    }
}
