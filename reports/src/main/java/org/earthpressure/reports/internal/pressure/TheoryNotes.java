package org.earthpressure.reports.internal.pressure;

import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.reports.internal.sheet.Sheet;

/** The method, sources and conventions of an earth pressure, for any sheet that uses one. */
public final class TheoryNotes {

    private static final String TRUCCO =
            "Trucco, Nuevo procedimiento gráfico para determinar el empuje de las tierras (1901)";
    private static final String QUAYS = "Cálculo de malecones (1930)";

    private TheoryNotes() {}

    public static void add(Sheet sheet, EarthPressure problem) {
        boolean passive = problem.state() == PressureState.PASSIVE;
        if (problem.state() == PressureState.AT_REST) {
            sheet.method(
                            "The wall does not move, so cohesion and wall friction are not called on. The horizontal stress is K_{0} times"
                                    + " the effective vertical stress, the thrust is parallel to the ground, and an inclined face carries the soil over it.")
                    .formula("K_{0} = (1 − sin φ)·OCR^(sin φ)·(1 + sin β)")
                    .source("Jaky (1944); Mayne and Kulhawy (1982); EN 1997-1, 9.5.2");
        } else {
            theory(sheet, problem, passive);
            cohesion(sheet, problem, passive);
        }
        Ground ground = problem.ground();
        if (ground.waterTable().isPresent() || problem.frontWater().isPresent()) {
            sheet.convention(
                    "Soil under water has its buoyant weight. Water is hydrostatic, and its thrust is that of the"
                            + " pressure behind the face less the pressure in front.");
        }
        if (ground.seismic().kh() > 0) {
            sheet.convention(
                    "The earthquake tilts the weight by ψ, with tan ψ = k_{h}/(1 − k_{v}). Loads and pore water move with the"
                            + " soil. The added thrust acts where the diagram puts it, which is lower than Seed and Whitman's 0.6 of the height.");
        }
        if (problem.hasElasticLoads()) {
            sheet.method(
                            "Strip and line loads add Boussinesq's elastic stress, doubled for a rigid wall. For a line load Q at x from the face:")
                    .formula("p = 4·Q·x²·z / (π·(x² + z²)²)");
        }
    }

    private static void theory(Sheet sheet, EarthPressure problem, boolean passive) {
        switch (problem.theory()) {
            case RANKINE ->
                sheet.method(
                                "The soil has the limit stresses of an endless slope at β. On a vertical face the pressure is K times"
                                        + " the effective vertical stress, parallel to the ground. An inclined face also carries the soil over it.")
                        .formula(
                                passive
                                        ? "K = cos β·(cos β + r) / (cos β − r),  r = √(cos²β − cos²φ)"
                                        : "K = cos β·(cos β − r) / (cos β + r),  r = √(cos²β − cos²φ)")
                        .source("Rankine, On the stability of loose earth (1857)");
            case COULOMB -> coulomb(sheet, problem, passive);
            case WEDGE ->
                sheet.method(
                                "Every plane from the foot is tried, and the {} thrust is kept. A plane at θ carries the weight W, the"
                                        + " horizontal forces H and the cohesion c·L. In layers it is also tried bent by half the change in φ. The"
                                        + " diagram is the growth of this thrust down the face.",
                                passive ? "least" : "greatest")
                        .formula(
                                passive
                                        ? "E = (W·sin(θ + φ) + H·cos(θ + φ) + c·L·cos φ) / cos(θ + φ − α + δ)"
                                        : "E = (W·sin(θ − φ) + H·cos(θ − φ) − c·L·cos φ) / cos(θ − φ − α − δ)")
                        .source("Coulomb, Essai sur une application des règles de maximis et minimis (1776)");
            case TRUCCO ->
                sheet.method(
                                "The triangle AKX weighs as much as the wedge. A circle through the foot A, centred on the normal AN to"
                                        + " the ground, cuts AK at C and the natural slope AT at D. CD meets AL, which is at φ + δ to the face, in S. The"
                                        + " tangent from S touches the circle at E, on the failure plane. The triangle AUU′ weighs as much as the thrust.")
                        .formula("SE² = SC·SD,  so that  LX² = LK·LT")
                        .source(TRUCCO);
            case PONCELET ->
                sheet.method(
                                "The triangle AKX weighs as much as the wedge. The natural slope meets the line of the ground at T, and"
                                        + " the line at φ + δ to the face meets it at L. The failure plane AX follows from a mean proportional, drawn on AT.")
                        .formula("LX² = LK·LT,  or  AF² = AD·AT")
                        .source(TRUCCO)
                        .source(QUAYS);
            case RESAL ->
                sheet.method(
                                "For a rough wall under level ground, A and B are interpolated in Résal's table for each soil and facet{}.",
                                problem.hasResalRounding() ? ", and rounded to two decimals, A up and B down" : "")
                        .formula("horizontal pressure = A·σ′_{v},  vertical = B·σ′_{v}")
                        .source(QUAYS);
            case STRESS_FIELD ->
                sheet.method(
                                "All the soil is in equilibrium at its limit. Boussinesq's equations are integrated from the wall to the"
                                        + " Rankine zone under the ground, which gives K for each soil and facet. A surcharge q takes the K_{q} of weightless soil.")
                        .formula("E = ½·K·γ·h² + K_{q}·q·h")
                        .source("Caquot and Kérisel (1948); Sokolovskii, Statics of granular media (1965)");
        }
    }

    private static void coulomb(Sheet sheet, EarthPressure problem, boolean passive) {
        sheet.method(
                        "The worst plane wedge gives K for each soil and facet, with the face at α to the vertical and the ground at β. The"
                                + " pressure follows the effective vertical stress and acts at δ to the normal.")
                .formula(
                        passive
                                ? "K = cos²(φ+α) / (cos²α·cos(α−δ)·[1 − √(sin(φ+δ)·sin(φ+β) / (cos(α−δ)·cos(α−β)))]²)"
                                : "K = cos²(φ−α) / (cos²α·cos(α+δ)·[1 + √(sin(φ+δ)·sin(φ−β) / (cos(α+δ)·cos(α−β)))]²)")
                .source("Coulomb (1776), as in " + QUAYS);
        if (!problem.ground().seismic().equals(Seismic.NONE)) {
            sheet.method(
                            "In the earthquake φ − ψ stands for φ and δ + ψ for δ, K is divided by cos ψ, and weights are multiplied by 1 − k_{v}.")
                    .source("Okabe (1926); Mononobe and Matsuo (1929)");
        }
    }

    private static void cohesion(Sheet sheet, EarthPressure problem, boolean passive) {
        if (problem.ground().layers().stream()
                .map(Layer::soil)
                .filter(soil -> soil.strengthModel().isEmpty())
                .allMatch(soil -> Si.value(soil.cohesion()) == 0 && Si.value(soil.cohesionGradient()) == 0)) {
            return;
        }
        sheet.convention(
                switch (problem.theory()) {
                    case STRESS_FIELD ->
                        "Cohesion is added by Caquot's corresponding states, with a wall adhesion of c·tan δ / tan φ.";
                    case WEDGE -> "Cohesion acts on the plane but not on the wall.";
                    case RANKINE ->
                        "Cohesion is part of the limit stress; under level ground it changes the pressure by 2·c·√K.";
                    default -> "Cohesion changes the pressure by 2·c·√K. There is no wall adhesion.";
                });
        if (!passive) {
            sheet.convention(
                    switch (problem.crack()) {
                        case DRY -> "Soil in tension is cracked and does not pull on the wall.";
                        case WATER_FILLED ->
                            "Soil in tension is cracked, and the crack from the surface is full of water.";
                        case UNCRACKED -> "The soil has not cracked, and its tension is counted.";
                    });
        }
    }
}
