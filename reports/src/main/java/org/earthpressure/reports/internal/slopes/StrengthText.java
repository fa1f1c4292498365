package org.earthpressure.reports.internal.slopes;

import java.util.List;
import org.earthpressure.ground.AnisotropicStrength;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.Shansep;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.reports.internal.text.Text;
import org.earthpressure.slopes.DrawdownProcedure;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;

/** How the slices get their strength and pore pressure, where that is not from c, φ and a water table. */
final class StrengthText {
    private StrengthText() {}

    static void add(SlopeAnalysis analysis, Sheet sheet) {
        Slope slope = analysis.problem();
        List<StrengthModel> models = slope.ground().layers().stream()
                .flatMap(layer -> layer.soil().strengthModel().stream())
                .map(ScaledStrength::unscaled)
                .distinct()
                .toList();
        if (!models.isEmpty()) {
            sheet.method(
                    "On each base a strength model is replaced by its tangent at σ′ = N′/l, and the slices are solved again until the two agree. The table of slices gives c and φ of that tangent.");
        }
        models.forEach(model -> add(model, sheet));
        slope.drawdown().ifPresent(drawdown -> add(drawdown.procedure(), analysis.drawdownStages(), sheet));
    }

    private static void add(StrengthModel model, Sheet sheet) {
        if (model instanceof PowerCurve) {
            sheet.method("The power curve is τ = c + a·(σ′ + d)^b.")
                    .source("Charles and Soares, Stability of compacted rockfill slopes (1984)");
        } else if (model instanceof HoekBrown rock) {
            sheet.method(
                            "Hoek–Brown's criterion is σ_{1} − σ_{3} = σ_{ci}·(m_{b}·σ_{3}/σ_{ci} + s)^a, and its envelope is that of those Mohr circles.")
                    .value(
                            "Hoek–Brown's constants",
                            "m_{b} = {}, s = {}, a = {} for GSI = {}",
                            rock.mb(),
                            rock.s(),
                            rock.a(),
                            rock.gsi())
                    .source("Hoek, Carranza-Torres and Corkum, Hoek–Brown failure criterion, 2002 edition (2002)");
        } else if (model instanceof Shansep) {
            sheet.method(
                            "SHANSEP gives s_{u} = S·σ′_{v}·OCR^m, with σ′_{v} on the vertical of the slice, and OCR = 1 + POP/σ′_{v} where a POP is given.")
                    .convention("A clay with SHANSEP has consolidated under all the soil of the section.")
                    .source("Ladd and Foott, New design procedure for stability of soft clays (1974)");
        } else if (model instanceof AnisotropicStrength) {
            sheet.method("An anisotropic soil's c and φ go straight from row to row with the angle α of the base.");
        }
    }

    private static void add(DrawdownProcedure procedure, List<Double> stages, Sheet sheet) {
        sheet.method(
                        "Stage 1 solves the slices under the first water table, with drained strengths, permanent loads alone and no earthquake, for σ′ and τ on each base."
                                + " Stage 2 lowers the water, and gives each soil with an R envelope φ = 0 and {}",
                        Text.symbols(
                                procedure == DrawdownProcedure.CORPS_1970
                                        ? "the lesser of its R envelope and its drained strength at σ′."
                                        : "s_{u} = ((K_{f} − K_{1})·s_{1} + (K_{1} − 1)·s_{f})/(K_{f} − 1). Here s_{1} and s_{f} are the strengths at σ′ after isotropic consolidation and at failure,"
                                                + " and K_{1} and K_{f} the ratios of principal stresses in stage 1 and at failure."))
                .source("US Army Corps of Engineers, Slope stability, EM 1110-2-1902, appendix G (2003)");
        if (procedure == DrawdownProcedure.DUNCAN_WRIGHT_WONG) {
            sheet.method(
                            "Stage 3 gives c′ and φ′ to each base whose drained strength in stage 2 is less than s_{u}. The lower of stages 2 and 3 is the result, and its slices are shown.")
                    .source("Duncan, Wright and Wong, Slope stability during rapid drawdown (1990)");
        }
        Table table = sheet.table("Stages of the drawdown", "Stage", "F");
        for (int i = 0; i < stages.size(); i++) {
            table.row(i + 1, Numbers.factor(stages.get(i)));
        }
    }
}
