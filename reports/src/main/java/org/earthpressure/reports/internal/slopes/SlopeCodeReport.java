package org.earthpressure.reports.internal.slopes;

import javax.measure.Quantity;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Summary;
import org.earthpressure.reports.internal.draw.Figure;
import org.earthpressure.reports.internal.draw.GroundDrawing;
import org.earthpressure.reports.internal.sheet.CodeTables;
import org.earthpressure.reports.internal.sheet.GroundTables;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeCodeCheck;
import org.earthpressure.slopes.SlopeUtilisation;

/** The sheet and the drawing of a slope's check to a design code. */
final class SlopeCodeReport {

    private SlopeCodeReport() {}

    static void write(SlopeCodeCheck check, Sheet sheet) {
        SlopeUtilisation worst = check.code().governing();
        SlopeAnalysis analysis = worst.analysis();
        sheet.heading(
                "Stability of a slope to {} ({})",
                check.code().code().title(),
                analysis.method().title());
        SlopeSheet.addInputs(check.problem(), sheet);
        CodeTables.addFactors(sheet, check.code());
        sheet.method(
                "Soil, bodies and water take one factor. The slices keep their characteristic weights, and the loads{} divided by that factor instead."
                        + " The slices below are those of {}, which governs.",
                worst.combination().hasFactoredEffects() ? " are" : ", the cohesion and any piles are",
                worst.combination().name());
        CodeTables.addUtilisations(sheet, "", check.code());
        Table loads = sheet.table(
                Phrase.of("Design loads under {}", worst.combination().name()),
                "Load",
                "Characteristic",
                "Factor",
                "Design");
        Quantity<?> weight = Si.forcePerLength(analysis.slices().stream()
                .mapToDouble(slice -> Si.value(slice.weight()))
                .sum());
        loads.row(
                "weight of the slices",
                weight,
                Numbers.fixed(worst.weightFactor(), 2),
                weight.multiply(worst.weightFactor()));
        worst.loads()
                .forEach(load -> loads.row(
                        load.name(),
                        load.size(),
                        Numbers.fixed(load.factor(), 2),
                        load.size().multiply(load.factor())));
        Table soils = sheet.table("Strengths in the slices", "Soil", "φ", "c", "Other strength");
        analysis.problem().ground().layers().stream()
                .map(Layer::soil)
                .distinct()
                .forEach(soil -> soils.row(
                        soil.name(),
                        GroundTables.plain(soil, Soil::frictionAngle),
                        GroundTables.plain(soil, Soil::cohesion),
                        GroundDrawing.otherStrength(sheet.units(), soil)));
        if (!check.problem().reinforcement().isEmpty()) {
            sheet.convention(
                    "The capacities and the bond of the reinforcement are design values as they were given; tan δ takes the factor of tan φ. Its forces are shown over the factor on the weights.");
        }
        SlopeSheet.addCalculation(analysis, sheet);
        sheet.check("Design overall stability")
                .formula("required F / F, under {}", worst.combination().name())
                .numbers(
                        "{} / {} = {}",
                        Numbers.factor(worst.requiredFactor()),
                        Numbers.factor(analysis.factorOfSafety()),
                        Numbers.factor(worst.value()))
                .limit(worst.passes(), "≤ 1");
    }

    static void draw(SlopeCodeCheck check, Figure figure) {
        SlopeUtilisation worst = check.code().governing();
        SlopeDrawing.draw(worst.analysis(), figure);
        figure.heading(
                "Slope under {}: utilisation {}, {}",
                worst.combination().name(),
                Numbers.factor(worst.value()),
                Summary.verdict(check.passes()));
        figure.note(
                "Strengths and loads are design values, over the factor of {} on the weights.", worst.weightFactor());
    }
}
