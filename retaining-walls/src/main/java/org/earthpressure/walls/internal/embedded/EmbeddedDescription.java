package org.earthpressure.walls.internal.embedded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.measure.Quantity;
import org.earthpressure.internal.CodeDescription;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.ResultKeys;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.walls.embedded.AnchorForce;
import org.earthpressure.walls.embedded.ApparentPressure;
import org.earthpressure.walls.embedded.EmbeddedCheck;
import org.earthpressure.walls.embedded.EmbeddedWall;
import org.earthpressure.walls.embedded.WallEquilibrium;
import org.earthpressure.walls.embedded.WallOrdinate;

/** What the check of an embedded wall says of itself. */
public final class EmbeddedDescription {

    private final EmbeddedCheck check;
    private final Assessment result;
    private final EmbeddedWall wall;
    private final Description lines;

    private EmbeddedDescription(EmbeddedCheck check, Assessment result) {
        this.check = check;
        this.result = result;
        wall = check.problem();
        lines = new Description(
                "Embedded wall {length} long, by {method}: {:verdict}",
                check.length(),
                Phrase.shown(wall.method(), wall.method().title()),
                check.passes());
    }

    public static Description of(EmbeddedCheck check, Assessment result) {
        var description = new EmbeddedDescription(check, result);
        description.addDepth();
        description.addForces();
        description.addSection();
        description.addPressures();
        return description.lines;
    }

    /** Where the safety is, in words. */
    static List<Phrase> safeties(EmbeddedWall wall) {
        var parts = new ArrayList<Phrase>();
        wall.code().ifPresent(code -> parts.add(Phrase.of("the partial factors of {}", code.title())));
        addFactor(parts, wall.passiveFactor(), "the passive moment");
        addFactor(parts, wall.strengthFactor(), "the strength of the soil");
        addFactor(parts, wall.passiveStrengthFactor(), "the strength of the passive soil");
        addFactor(parts, wall.depthFactor(), "the depth");
        return parts;
    }

    private static void addFactor(List<Phrase> parts, double factor, String on) {
        if (factor > 1) {
            parts.add(Phrase.of("{:g} on " + on, factor));
        }
    }

    private void addDepth() {
        List<Phrase> safeties = safeties(wall);
        lines.finding("safety", "{}", safeties.isEmpty() ? Phrase.of("NONE is set") : Phrase.joined(safeties))
                .details(keys -> keys.put("safety.is_set", !safeties.isEmpty())
                        .put("safety.depth", wall.depthFactor())
                        .put("safety.passive", wall.passiveFactor())
                        .put("safety.strength", wall.strengthFactor())
                        .put("safety.passive_strength", wall.passiveStrengthFactor()))
                .finding(
                        "levels",
                        "top {top}, cut {excavation}, toe {toe}",
                        check.top(),
                        check.excavation(),
                        check.toe())
                .finding("over-dig", "{}, which the embedments include", wall.overDig())
                .onlyIf(result.cut.floor < result.cut.formation)
                .finding(
                        "embedment",
                        "{embedment.provided}, at least {embedment.required|more than any depth gives}{}",
                        check.embedment(),
                        check.requiredEmbedment(),
                        governedBy())
                .finding(
                        "theoretical embedment",
                        "{embedment.theoretical}{}",
                        check.theoreticalEmbedment(),
                        Phrase.of(
                                result.unfactored.contains(result.deepest().equilibrium()) ? "" : ", with the factors"))
                .finding(
                        "without any factor",
                        "{embedment.unfactored}",
                        greatest(check.unfactored(), WallEquilibrium::embedment))
                .onlyIf(!result.unfactored.contains(result.deepest().equilibrium()))
                .finding(
                        "factor on the passive moment",
                        "{passive_factor:3} at this length",
                        check.passiveMomentFactor())
                .onlyIf(check.passiveMomentFactor().isPresent())
                .finding(
                        "heave at the toe",
                        "factor {heave.factor:3}, at least {}: {heave.passes:verdict}",
                        check.heaveFactor(),
                        result.requiredHeaveFactor(),
                        result.passesHeave())
                .onlyIf(check.heaveFactor().isPresent())
                .note("heave at the toe", "not checked, since the toe is in undrained soil")
                .onlyIf(check.heaveFactor().isEmpty()
                        && result.cut.head() > 0
                        && wall.soldierPiles().isEmpty()
                        && Heave.isSealed(result.cut, Si.value(check.toe())));
        check.code()
                .ifPresent(code ->
                        lines.include("code", CodeDescription.of(code, "to the code, ", each -> Phrase.of(""))));
    }

    private Phrase governedBy() {
        if (result.required > Math.max(result.deepest().depth(), result.passes() ? 0 : result.length) * (1 + 1e-9)
                && result.heave.isPresent()) {
            return Phrase.of(", for heave");
        }
        double factored = result.cut.factored(result.theoretical());
        return Phrase.of(
                result.required > factored * (1 + 1e-9) && result.deepest().equilibrium().reaction > 0
                        ? ", with a length under the pivot for its reaction"
                        : "");
    }

    private static <Q extends Quantity<Q>> Quantity<Q> greatest(
            List<WallEquilibrium> all, Function<WallEquilibrium, Quantity<Q>> value) {
        return all.stream()
                .map(value)
                .max(Comparator.comparingDouble(Si::value))
                .orElseThrow();
    }

    private void addForces() {
        boolean design = wall.code().isPresent();
        lines.finding("forces", design ? "design values, the greatest of all combinations" : "without factors")
                .onlyIf(!safeties(wall).isEmpty());
        var rows = new ArrayList<ResultKeys>();
        for (int i = 0; i < wall.anchors().size(); i++) {
            AnchorForce force = check.anchorForces().get(i);
            Quantity<ForcePerLength> unfactored =
                    check.unfactoredAnchorForces().get(i).horizontal();
            boolean inclined = Si.value(force.anchor().inclination()) > 0;
            lines.finding(
                    wall.anchors().size() == 1 ? "anchor" : "anchor " + (i + 1),
                    "{} at {}{}{}{}",
                    force.horizontal(),
                    force.anchor().level(),
                    inclined ? Phrase.of(", {} along it", force.axial()) : Phrase.of(""),
                    force.perAnchor()
                            .map(each -> Phrase.of(", {} on each", each))
                            .orElse(Phrase.of("")),
                    design ? Phrase.of("; {} without factors", unfactored) : Phrase.of(""));
            rows.add(new ResultKeys()
                    .put("level", force.anchor().level())
                    .put("force", force.horizontal())
                    .put("axial", force.axial())
                    .put("per_anchor", force.perAnchor())
                    .put("unfactored", unfactored));
        }
        lines.details(keys -> keys.put("anchors", rows))
                .finding(
                        "greatest moment",
                        "{max_moment} at {max_moment_level}",
                        check.maxMoment(),
                        check.maxMomentLevel())
                .finding("greatest shear", "{max_shear} at {max_shear_level}", check.maxShear(), check.maxShearLevel())
                .step(
                        "reaction at the pivot",
                        "{pivot_reaction}",
                        check.governing().pivotReaction())
                .onlyIf(Si.value(check.governing().pivotReaction()) > 0);
    }

    private void addSection() {
        lines.finding(
                        "section modulus",
                        "{section_modulus} for a stress of {}",
                        check.sectionModulus(),
                        wall.bendingStress())
                .onlyIf(check.sectionModulus().isPresent());
        check.perPile()
                .ifPresent(pile -> lines.finding(
                                "on one pile",
                                "moment {pile.max_moment}, shear {pile.max_shear}",
                                pile.maxMoment(),
                                pile.maxShear())
                        .finding("section modulus of one pile", "{pile.section_modulus}", pile.sectionModulus())
                        .onlyIf(pile.sectionModulus().isPresent()));
        lines.finding(
                        "deflection",
                        "{max_deflection} at {max_deflection_level}, from bending alone",
                        check.maxDeflection(),
                        check.maxDeflectionLevel())
                .onlyIf(check.maxDeflection().isPresent());
    }

    private void addPressures() {
        Cut cut = result.cut;
        Equilibrium plain = result.unfactored.get(0);
        boolean wet = Double.isFinite(cut.waterBehind);
        lines.note(
                        "earth pressure",
                        "{theory.active} active, {theory.passive} passive{}",
                        words(PressureState.ACTIVE),
                        words(PressureState.PASSIVE),
                        Phrase.of(
                                wall.ground().layers().stream()
                                                .allMatch(layer -> layer.soil()
                                                        .coefficients()
                                                        .isEmpty())
                                        ? ""
                                        : ", where no coefficient is given"))
                .finding(
                        "apparent pressure",
                        "{apparent_pressure.ordinate}, by the envelope {apparent_pressure.envelope} for {}",
                        Si.pressure(plain.envelope()),
                        Phrase.shown(
                                wall.apparentPressure(),
                                Constants.spelling(wall.apparentPressure().name())),
                        plain.pressures.envelope.replacesWater() ? "clay" : "sand")
                .onlyIf(wall.apparentPressure() != ApparentPressure.NONE)
                .finding(
                        "water",
                        "at {water.behind} behind and {water.front} in front, {}",
                        Optional.of(cut.waterBehind).filter(level -> wet).map(Si::length),
                        Optional.of(cut.waterInFront).filter(level -> wet).map(Si::length),
                        plain.gradient() != 0
                                ? Phrase.of(
                                        wall.flow().isPresent()
                                                ? "with a computed gradient of {water.gradient:3} on its front, on average"
                                                : "with a gradient of {water.gradient:3} along the wall",
                                        plain.gradient())
                                : Phrase.of("hydrostatic"))
                .onlyIf(wet)
                .details(keys -> keys.put("loading", check.governing().loading())
                        .put(
                                "diagram",
                                check.governing().diagram().stream()
                                        .map(EmbeddedDescription::keys)
                                        .toList()));
    }

    private Object words(PressureState state) {
        return Phrase.shown(
                check.theory(state), Constants.spelling(check.theory(state).name()));
    }

    private static ResultKeys keys(WallOrdinate ordinate) {
        return new ResultKeys()
                .put("level", ordinate.level())
                .put("active", ordinate.active())
                .put("passive", ordinate.passive())
                .put("water", ordinate.water())
                .put("net", ordinate.net())
                .put("shear", ordinate.shear())
                .put("moment", ordinate.moment())
                .put("deflection", ordinate.deflection());
    }
}
