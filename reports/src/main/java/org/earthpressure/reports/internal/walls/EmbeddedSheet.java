package org.earthpressure.reports.internal.walls;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import org.earthpressure.ground.LoadType;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.reports.internal.sheet.CodeTables;
import org.earthpressure.reports.internal.sheet.GroundTables;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.walls.embedded.Anchor;
import org.earthpressure.walls.embedded.ApparentPressure;
import org.earthpressure.walls.embedded.EmbeddedCheck;
import org.earthpressure.walls.embedded.EmbeddedPressures;
import org.earthpressure.walls.embedded.EmbeddedWall;
import org.earthpressure.walls.embedded.LateralLoad;
import org.earthpressure.walls.embedded.WallEquilibrium;
import org.earthpressure.walls.embedded.WallOrdinate;

/** The calculation sheet of an embedded wall. */
final class EmbeddedSheet {

    private final EmbeddedCheck check;
    private final EmbeddedWall wall;
    private final Sheet sheet;

    private EmbeddedSheet(EmbeddedCheck check, Sheet sheet) {
        this.check = check;
        this.sheet = sheet;
        wall = check.problem();
    }

    static void write(EmbeddedCheck check, Sheet sheet) {
        sheet.heading("Embedded wall by {}", check.problem().method().title());
        var writer = new EmbeddedSheet(check, sheet);
        writer.inputs();
        writer.pressures();
        writer.method();
        writer.calculation();
        writer.checks();
    }

    private void inputs() {
        sheet.input("Wall", "at x = {}, from {} down to {}", wall.x(), check.top(), check.toe())
                .input("Excavation", "{}", GroundTables.describe(sheet.units(), wall.excavation()));
        wall.overDig().ifPresent(depth -> sheet.input("Over-dig", "{}", depth));
        wall.frontWater().ifPresent(level -> sheet.input("Water in front", "{}", level));
        wall.soldierPiles().ifPresent(piles -> {
            sheet.input(
                            "Soldier piles",
                            "{} apart; below the cut {} wide for active soil and water, {} for passive soil",
                            piles.spacing(),
                            piles.activeWidth(),
                            piles.passiveWidth())
                    .convention("Pressures and forces are those on one pile, divided by the spacing.");
            piles.stiffness().ifPresent(stiffness -> sheet.input("EI of one pile", "{}", stiffness));
        });
        wall.stiffness().ifPresent(stiffness -> sheet.input("EI", "{}", stiffness));
        for (Anchor anchor : wall.anchors()) {
            sheet.input(
                    "Anchor or prop",
                    "at {}, inclined {}{}",
                    anchor.level(),
                    anchor.inclination(),
                    anchor.spacing()
                            .map(apart -> ", " + sheet.units().format(apart) + " apart")
                            .orElse(""));
        }
        for (LateralLoad load : wall.loads()) {
            String type = Constants.words(load.type().orElse(LoadType.LIVE).name());
            load.pressure()
                    .ifPresentOrElse(
                            pressure -> sheet.input(
                                    "Lateral pressure",
                                    "{} from {} to {}, {}",
                                    pressure,
                                    load.top(),
                                    load.bottom(),
                                    type),
                            () -> sheet.input("Lateral force", "{} at {}, {}", load.force(), load.top(), type));
        }
        GroundTables.add(sheet, wall.ground());
    }

    private void pressures() {
        EmbeddedPressures given = wall.pressures();
        String friction = friction(Optional.of(given.wallFriction()), given.wallFrictionRatio())
                .orElseThrow();
        sheet.input(
                        "Active soil",
                        "{}, wall friction {}",
                        Constants.spelling(check.theory(PressureState.ACTIVE).name()),
                        friction)
                .input(
                        "Passive soil",
                        "{}, wall friction {}",
                        Constants.spelling(check.theory(PressureState.PASSIVE).name()),
                        friction(given.passiveWallFriction(), given.passiveWallFrictionRatio())
                                .orElse(friction));
        given.crack().ifPresent(crack -> sheet.input("Tension crack", "{}", Constants.words(crack.name())));
        if (given.leastCoefficient() > 0) {
            sheet.input("Least active coefficient", "{}", given.leastCoefficient());
        }
        if (Si.value(given.leastFluidPressure()) > 0) {
            sheet.input("Least fluid pressure", "{}", given.leastFluidPressure());
        }
        given.stiffClayShare()
                .ifPresent(share -> sheet.input("Least envelope in clay", "{} of the vertical stress", share));
        if (given.hasElasticLoads()) {
            sheet.convention("Strip and line loads press by Boussinesq's solution, doubled for a rigid wall.");
        }
        if (wall.ground().seismic().kh() > 0) {
            sheet.convention(
                    "The earthquake adds to the active pressure and takes from the passive. Free water presses by Westergaard's parabola.");
        }
    }

    private Optional<String> friction(Optional<Quantity<Angle>> angle, OptionalDouble ratio) {
        return ratio.isPresent()
                ? Optional.of(Numbers.format(ratio.getAsDouble()) + "·φ")
                : angle.map(sheet.units()::format);
    }

    private void method() {
        sheet.method(
                "The net pressure p is that of the active soil and the water, less that of the passive soil. V and M are its first and second integrals down from the top, L is the depth of the toe or pivot, and a that of an anchor.");
        switch (wall.method()) {
            case SIMPLIFIED ->
                sheet.method("The moments balance about a pivot, where a force R = −V(L) stands for the soil below.")
                        .formula("M(L) = 0");
            case CONVENTIONAL ->
                sheet.method(
                                "Over the lowest length t the pressure changes linearly, by Δ at the toe, to passive behind less active in front.")
                        .formula("V(L) + Δ·t/2 = 0,  M(L) + Δ·t²/6 = 0");
            case FREE_EARTH ->
                sheet.method("The moments balance about the anchor, which takes the rest of the force.")
                        .formula("∫ p·(z − a) dz = 0,  T = V(L)");
            case FIXED_EARTH ->
                sheet.method("The wall is clamped at a pivot, has no moment there, and does not deflect at the anchor.")
                        .formula("M(L) = T·(L − a),  ∫ [M(z) − T·(z − a)]·(z − a) dz = 0 from a to L");
            case HINGES ->
                sheet.method(
                        "The wall has a hinge at each prop but the first, and the lowest span balances about its prop.");
            case TRIBUTARY ->
                sheet.method(
                        "Each prop takes the load between the middles of its spans, of which the last ends at the cut, and the ground takes the rest. The diagrams are those of a wall with a hinge at each prop but the first, whose lowest span must balance too.");
        }
        if (Si.value(check.governing().pivotReaction()) > 0) {
            sheet.convention(
                    "The wall goes on under the pivot at least until the reversed pressure has taken half the reaction R.");
        }
        if (wall.apparentPressure() != ApparentPressure.NONE) {
            sheet.method(
                            "Above the cut an envelope takes the place of the active pressure. In sand it carries 1.3 times the thrust of the soil's weight, and water and loads are added. In clay it is in total stress, with an ordinate of σ_{v} − 4·c_{u} or a share of σ_{v}, whichever is greater.")
                    .source(
                            "K. Terzaghi and R. B. Peck, Soil Mechanics in Engineering Practice, 1967; FHWA, Ground Anchors and Anchored Systems (GEC-4), 1999; both as quoted");
        }
        sheet.source("California Department of Transportation, Trenching and Shoring Manual")
                .convention(
                        "Pressure and shear are positive towards the cut, and a positive moment stretches the retained side.")
                .convention(
                        "The forces are those of the finished wall, at the depth where it just balances. Stages of digging and vertical equilibrium are not checked.");
    }

    private void calculation() {
        check.code().ifPresent(code -> {
            CodeTables.addFactors(sheet, code);
            sheet.convention(
                    "The utilisation of the embedment is the depth that a loading needs over that which the wall has.");
            Table table = sheet.table("Loadings", "Loading", "Balances at", "Greatest moment", "Utilisation");
            code.trials()
                    .forEach(each -> table.row(
                            each.equilibrium().loading(),
                            each.equilibrium().embedment(),
                            each.equilibrium().maxMoment(),
                            Numbers.factor(each.value())));
        });
        WallEquilibrium shown = check.governing();
        Table table = sheet.table(
                Phrase.of("Diagrams for {}", shown.loading()),
                "Level",
                "Active",
                "Passive",
                "Water",
                "Net pressure",
                "Shear",
                "Moment");
        for (WallOrdinate each : shown.diagram()) {
            table.row(
                    each.level(), each.active(), each.passive(), each.water(), each.net(), each.shear(), each.moment());
        }
    }

    private Sheet shareOfHead() {
        return check.problem().flow().isPresent()
                ? sheet.method(
                        "The loss of head on each face is that of the computed flow, and so is the share α of it that is left against heave. Under a lid of undrained soil that share is 1.")
                : sheet.method(
                                "Against heave, the head left at the toe is Mandel's share α of the whole, for an embedment t under a step h in deep, uniform soil. Under a lid of undrained soil it is the whole.")
                        .formula("tan πα − πα = π·t/h");
    }

    private void checks() {
        sheet.check("Embedment")
                .formula("d = planned cut − toe")
                .numbers("{} − ({}) = {}", check.excavation(), check.toe(), check.embedment())
                .limit(
                        check.passes(),
                        "≥ {}",
                        check.requiredEmbedment()
                                .<Object>map(Function.identity())
                                .orElse("more than any depth gives"));
        check.heaveFactor()
                .ifPresent(factor -> shareOfHead()
                        .check("Heave at the toe")
                        .formula("F = σ′_{v} / (α·γ_{w}·Δh)")
                        .numbers("{}", Numbers.factor(factor))
                        .limit(factor >= check.requiredHeaveFactor(), "≥ {}", check.requiredHeaveFactor()));
    }
}
