package org.earthpressure.reports.internal.slopes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.measure.Quantity;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.reports.internal.sheet.Criterion;
import org.earthpressure.reports.internal.sheet.GroundTables;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.reports.internal.text.Text;
import org.earthpressure.slopes.SearchRecord;
import org.earthpressure.slopes.Slice;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.SlipSurface;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeCheck;
import org.earthpressure.slopes.YieldAcceleration;
import org.earthpressure.units.ForcePerLength;

/** Writes up a slice analysis. */
public final class SlopeSheet {

    /** A longer table would be a book; the whole of it is in the result. */
    private static final int MOST_SLICES = 400;

    private SlopeSheet() {}

    static void write(SlopeCheck check, Sheet sheet) {
        write(check.analysis(), sheet, judged -> judged.limit(check.passes(), "≥ {}", check.requiredFactor()));
    }

    static void write(YieldAcceleration acceleration, Sheet sheet) {
        write(acceleration.analysis(), sheet);
        sheet.heading(
                        "Yield acceleration of a slope ({})",
                        acceleration.analysis().method().title())
                .method(
                        "The horizontal seismic coefficient is varied until F = 1. The inputs and slices shown are those at that coefficient.")
                .source("Newmark, Effects of earthquakes on dams and embankments (1965)");
    }

    static void write(SlopeAnalysis analysis, Sheet sheet) {
        write(analysis, sheet, unjudged -> {});
    }

    private static void write(SlopeAnalysis analysis, Sheet sheet, Consumer<Criterion> judge) {
        sheet.heading("Stability of a slope ({})", analysis.method().title());
        addInputs(analysis.problem(), sheet);
        judge.accept(addCalculation(analysis, sheet));
    }

    /** The method, the slices and the factor, which is left for the caller to judge. */
    static Criterion addCalculation(SlopeAnalysis analysis, Sheet sheet) {
        SliceMethodText.add(analysis.method(), sheet);
        StrengthText.add(analysis, sheet);
        addValues(analysis, sheet);
        analysis.search().ifPresent(search -> addSearch(search, sheet));
        ReinforcementReport.addForces(analysis.reinforcement(), sheet);
        addSlices(analysis.slices(), sheet);
        return factor(analysis, sheet);
    }

    static String surfaceName(SlopeAnalysis analysis) {
        return (analysis.search().isPresent() ? "critical " : "given ")
                + (analysis.surface().centre().isPresent() ? "circle" : "surface");
    }

    private static String describe(Sheet sheet, SlipSurface surface, Polyline trace) {
        String ends = Text.fill(sheet.units(), "from {} to {}", trace.first(), trace.last());
        return surface.centre().isEmpty()
                ? ends
                : Text.fill(sheet.units(), "centre {}, radius {}, {}", surface.centre(), surface.radius(), ends);
    }

    /** Lists a slope among the inputs: its ground, extent, base, crack, bodies, piles and reinforcement. */
    public static void addInputs(Slope slope, Sheet sheet) {
        sheet.input("Section", "from x = {} to {}", slope.from(), slope.to())
                .input("Slices", "at least {}", slope.slices());
        slope.base().ifPresent(base -> sheet.input("Firm base", "{}", GroundTables.describe(sheet.units(), base)));
        slope.tensionCrack()
                .ifPresent(crack -> sheet.input(
                        "Tension crack",
                        "{} deep, {}",
                        crack.depth(),
                        crack.fillsToWaterTable()
                                ? "with water up to the water table, if it reaches one"
                                : Text.fill(sheet.units(), "with {} of water", crack.waterDepth())));
        GroundTables.add(sheet, slope.ground());
        if (slope.hasInclinedWater()) {
            sheet.input("Inclined water table", "its pore pressure is times cos² of its slope");
        }
        slope.porePressure()
                .ifPresent(field -> sheet.input(
                        "Pore pressure", "from a field, without suction; the water table places the ponds"));
        slope.drawdown()
                .ifPresent(drawdown -> sheet.input(
                        "Rapid drawdown",
                        "{}; {}",
                        GroundTables.describe(sheet.units(), drawdown.level()),
                        drawdown.procedure().title()));
        GroundTables.addBodies(sheet, "Bodies that no surface may cut", slope.bodies());
        Table piles = sheet.inputTable("Rows of piles", "x", "Level of the tips", "Shear resistance");
        slope.pileRows().forEach(row -> piles.row(row.tip().x(), row.tip().y(), row.shearResistance()));
        ReinforcementReport.addInputs(slope.reinforcement(), sheet);
    }

    private static void addValues(SlopeAnalysis analysis, Sheet sheet) {
        sheet.value("The mass slides", analysis.slidesLeft() ? "to the left" : "to the right");
        if (analysis.surface().centre().isEmpty()) {
            sheet.value(
                    "Corners of the surface",
                    "{}",
                    GroundTables.describe(sheet.units(), analysis.surface().points()));
        }
        analysis.crack()
                .ifPresent(crack -> sheet.value("Tension crack", "from {} up to {}", crack.first(), crack.last()));
        analysis.ponds()
                .forEach(pond -> sheet.value(
                        "Pond",
                        "from x = {} to {}, up to {} deep, with its surface at y = {}",
                        pond.from(),
                        pond.to(),
                        pond.depth(),
                        pond.level()));
        analysis.otherShape()
                .ifPresent(other -> sheet.value(
                        other.search().orElseThrow().search().isCircular()
                                ? "Least factor of circles"
                                : "Least factor of other shapes",
                        "{}, by {}",
                        Numbers.factor(other.factorOfSafety()),
                        other.method().title()));
        analysis.lambda().ifPresent(lambda -> sheet.value("Ratio of side forces λ", "{}", lambda));
        analysis.janbuCorrection().ifPresent(correction -> sheet.value("Correction f_{0}", "{}", correction));
        analysis.pressureCurve()
                .ifPresent(curve -> sheet.value("Vertical between the zones", "through {}", curve.partingPoint())
                        .value(
                                "Passive over active thrust E_{p}/E_{a}",
                                "{} / {} = {}",
                                curve.passiveThrust(),
                                curve.activeThrust(),
                                curve.thrustRatio())
                        .value("Friction that closes the polygon φ_{1}", "{}", curve.closingFrictionAngle()));
    }

    private static void addSearch(SearchRecord record, Sheet sheet) {
        SlipSearch search = record.search();
        sheet.input(
                "Search",
                "{}, sliding either way{}",
                search.isCircular() ? "circles" : "polylines",
                search.isBeneathBodies() ? ", under all the bodies" : "");
        search.from().ifPresent(from -> sheet.input("Ends of the surfaces", "from x = {} to {}", from, search.to()));
        if (!search.entry().isEmpty()) {
            sheet.input(
                    "Upper ends of the surfaces",
                    "from x = {} to {}",
                    search.entry().toArray());
        }
        if (!search.exit().isEmpty()) {
            sheet.input(
                    "Lower ends of the surfaces",
                    "from x = {} to {}",
                    search.exit().toArray());
        }
        record.localFailure()
                .ifPresent(
                        local -> sheet.convention(
                                "In a seam or in soil without cohesion, a slide takes in a tenth of the height of a face, or is a twentieth of the section's height deep. At the edge of a load q it is about q/γ deep, and before a wet crack half as wide as the water is deep. A smaller mass is a local failure."));
        search.point().ifPresent(point -> sheet.input("Circles pass through", "{}", point));
        search.tangentLevel().ifPresent(level -> sheet.input("Circles touch", "y = {}", level));
        search.minimumDepth().ifPresent(depth -> sheet.input("Least depth of a mass", "{}", depth));
        if (search.circles() > 0) {
            sheet.input("Circles asked for", "{}", search.circles());
        }
        if (search.seed() != 0) {
            sheet.input("Seed", "{}", search.seed());
        }
        Table counts =
                sheet.table("Surfaces tried", "Surfaces that", "Number").row("were solved", record.surfacesEvaluated());
        record.rejected()
                .forEach((cause, count) ->
                        counts.row(cause.description().replace("m_α", "m_{α}") + " (set aside)", count));
        Table best = sheet.table("Least safe slides", "F", "Surface");
        record.best()
                .forEach(trial -> best.row(
                        Numbers.factor(trial.factorOfSafety()), describe(sheet, trial.surface(), trial.trace())));
    }

    private static void addSlices(List<Slice> slices, Sheet sheet) {
        int stride = 1 + (slices.size() - 1) / MOST_SLICES;
        String caption = stride == 1
                ? "Slices, from left to right"
                : "One in " + stride + " of the " + slices.size() + " slices, from left to right; sums are of all";
        Table table = sheet.table(
                caption, "No.", "x", "b", "l", "α", "c", "φ", "u", "W", "V", "H", "N′", "S", "E", "X", "m_{α}");
        boolean wet = slices.stream().anyMatch(slice -> Si.value(slice.porePressure()) != 0);
        boolean loaded = slices.stream()
                .anyMatch(slice -> Math.abs(Si.value(slice.verticalLoad()) - Si.value(slice.weight()))
                        > 1e-9 * Si.value(slice.weight()));
        boolean pushed = slices.stream().anyMatch(slice -> Si.value(slice.horizontalLoad()) != 0);
        boolean sheared =
                slices.stream().anyMatch(slice -> Si.value(slice.right().vertical()) != 0);
        for (int i = 0; i < slices.size(); i += stride) {
            Slice slice = slices.get(i);
            table.row(
                    i + 1,
                    slice.baseLeft().x(),
                    slice.width(),
                    slice.baseLength(),
                    slice.baseAngle(),
                    slice.cohesion(),
                    slice.frictionAngle(),
                    wet ? slice.porePressure() : "",
                    slice.weight(),
                    loaded ? slice.verticalLoad() : "",
                    pushed ? slice.horizontalLoad() : "",
                    slice.normalForce(),
                    slice.shearForce(),
                    slice.right().horizontal(),
                    sheared ? slice.right().vertical() : "",
                    slice.mAlpha());
        }
        table.total(
                "Sum",
                "",
                Si.length(sum(slices, Slice::width)),
                Si.length(sum(slices, Slice::baseLength)),
                "",
                "",
                "",
                "",
                force(slices, Slice::weight),
                loaded ? force(slices, Slice::verticalLoad) : "",
                pushed ? force(slices, Slice::horizontalLoad) : "",
                force(slices, Slice::normalForce),
                force(slices, Slice::shearForce),
                "",
                "",
                "");
    }

    /** The sums of the slice table, so that a reader can add them up again. */
    private static Criterion factor(SlopeAnalysis analysis, Sheet sheet) {
        List<Slice> slices = analysis.slices();
        double cohesion = slices.stream()
                .mapToDouble(slice -> Si.value(slice.cohesion()) * Si.value(slice.baseLength()))
                .sum();
        double friction = slices.stream()
                .mapToDouble(slice -> Si.value(slice.normalForce()) * Math.tan(Si.value(slice.frictionAngle())))
                .sum();
        OptionalDouble correction = analysis.janbuCorrection();
        return sheet.check("Factor of safety")
                .formula("F = {}(Σ c·l + Σ N′·tan φ) / Σ S", correction.isPresent() ? Text.symbols("f_{0}·") : "")
                .numbers(
                        "{}({} + {}) / {} = {}",
                        correction.isPresent() ? Numbers.format(correction.getAsDouble()) + " × " : "",
                        Si.forcePerLength(cohesion),
                        Si.forcePerLength(friction),
                        force(slices, Slice::shearForce),
                        Numbers.factor(analysis.factorOfSafety()));
    }

    private static Quantity<ForcePerLength> force(List<Slice> slices, Function<Slice, Quantity<?>> part) {
        return Si.forcePerLength(sum(slices, part));
    }

    private static double sum(List<Slice> slices, Function<Slice, Quantity<?>> part) {
        return slices.stream().map(part).mapToDouble(Si::value).sum();
    }
}
