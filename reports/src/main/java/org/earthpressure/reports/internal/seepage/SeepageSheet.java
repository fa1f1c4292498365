package org.earthpressure.reports.internal.seepage;

import static org.earthpressure.reports.internal.sheet.GroundTables.describe;

import java.util.Locale;
import java.util.stream.IntStream;
import javax.measure.Quantity;
import javax.measure.quantity.Speed;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.ground.Layer;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.reports.internal.sheet.Sheet;
import org.earthpressure.reports.internal.sheet.Table;
import org.earthpressure.units.UnitSystem;

/** The sheet of a seepage analysis. */
final class SeepageSheet {

    /** The phreatic line is listed at so many equal steps of its points, or fewer. */
    private static final int LISTED_STEPS = 12;

    private SeepageSheet() {}

    static void write(SeepageAnalysis result, Sheet sheet) {
        sheet.heading("Steady seepage");
        soils(result.problem(), sheet);
        section(result.problem(), sheet);
        method(result, sheet);
        calculation(result, sheet);
    }

    private static void soils(Seepage problem, Sheet sheet) {
        UnitSystem units = sheet.units();
        Table table = sheet.inputTable("Soils", "Soil", "k_{x}", "k_{y}", "α", "n", "γ_{sat}");
        problem.permeabilities()
                .forEach((soil, k) -> table.row(
                        soil.name(),
                        speed(units, k.horizontal()),
                        speed(units, k.vertical()),
                        alpha(units, k),
                        k.vanGenuchtenN().isPresent() ? k.vanGenuchtenN().getAsDouble() : "",
                        problem.checksHeave() ? soil.saturatedUnitWeight() : ""));
        sheet.input("Unit weight of water γ_{w}", "{}", problem.ground().waterUnitWeight());
    }

    /** Permeabilities span ten orders, so they are written with an exponent. */
    static String speed(UnitSystem units, Quantity<Speed> k) {
        return String.format(Locale.ROOT, "%.3e", units.valueOf(k))
                        .replaceFirst("\\.?0*e([-+])0?", "e$1")
                        .replace("e+0", "")
                + " " + units.speed().getSymbol();
    }

    private static String alpha(UnitSystem units, Permeability k) {
        return k.vanGenuchtenAlpha().isEmpty()
                ? ""
                : Numbers.format(k.vanGenuchtenAlpha().getAsDouble() / units.valueOf(Si.length(1))) + " per "
                        + units.length().getSymbol();
    }

    private static void section(Seepage problem, Sheet sheet) {
        UnitSystem units = sheet.units();
        sheet.input("Extent", "from x = {} to {}", problem.from(), problem.to());
        problem.leftWater().ifPresent(level -> sheet.input("Water on the left", "{}", level));
        problem.rightWater().ifPresent(level -> sheet.input("Water on the right", "{}", level));
        Table lines = sheet.inputTable("Section", "Line", "Course");
        String role = "ground surface, on ";
        for (Layer layer : problem.ground().layers()) {
            lines.row(role + layer.soil().name(), describe(units, layer.top()));
            role = "top of ";
        }
        lines.row("tight base", describe(units, problem.base()));
        problem.bodies()
                .forEach(body ->
                        lines.row(body.name(), describe(units, body.section().points())));
        problem.cutoffs().forEach(cutoff -> lines.row("cutoff", describe(units, cutoff.points())));
    }

    private static void method(SeepageAnalysis result, Sheet sheet) {
        Seepage problem = result.problem();
        sheet.method(
                        "The total head h is found on linear triangles, refined where their error is greatest and then all halved once. The change in that last step is the stated error.")
                .formula("div(k_{r}·K·grad h) = 0,  u = γ_{w}·(h − y)")
                .source("H. Darcy, Les fontaines publiques de la ville de Dijon, 1856");
        if (problem.permeabilities().values().stream()
                .anyMatch(k -> k.vanGenuchtenN().isPresent())) {
            sheet.method("A soil with α and n keeps a share k_{r} of its permeability at a suction head s:")
                    .formula("k_{r} = √S_{e}·(1 − (1 − S_{e}^(1/m))^m)²,  S_{e} = (1 + (α·s)^n)^(−m),  m = 1 − 1/n")
                    .source(
                            "M. Th. van Genuchten, A closed-form equation for predicting the hydraulic conductivity of unsaturated soils, 1980, as quoted");
        }
        if (result.heave().isPresent()) {
            sheet.method(
                            "The factor against heave is the least, over every column of soil under the open surface, of its buoyant weight over the excess of pressure at its foot.")
                    .formula("F = Σ (γ_{sat} − γ_{w})·t / (γ_{w}·Δh)");
        }
        sheet.convention(
                        "The flow is steady and plane. The outline is tight wherever it has neither a head nor an exit face.")
                .convention("On an exit face water may leave at the pressure of the air, but not enter.")
                .convention(
                        "A soil without α and n passes no water above the phreatic line, but for what trickles down.");
        if (result.exitGradient().isPresent()) {
            sheet.convention("The exit gradient is the mean over the stated depth, at right angles to the surface.");
        }
        if (!problem.bodies().isEmpty()) {
            sheet.convention(
                    "The forces on a body are those of the pore water on the faces that touch soil. Open water is not among them.");
        }
    }

    private static void calculation(SeepageAnalysis result, Sheet sheet) {
        UnitSystem units = sheet.units();
        sheet.value("Inflow", "{}", result.discharge()).value("Outflow", "{}", result.outflow());
        Table outline = sheet.table("Water on the outline", "Condition", "Head", "Course");
        result.heads()
                .forEach(head -> outline.row(
                        "fixed head", head.head(), describe(units, head.along().points())));
        result.exitFaces().forEach(face -> outline.row("exit face", "", describe(units, face.points())));
        Table probes = sheet.table("Probes", "Name", "x", "y", "Head", "Pore pressure");
        result.problem()
                .probes()
                .forEach((name, at) -> probes.row(name, at.x(), at.y(), result.headAt(at), result.at(at)));
        Table lines = sheet.table("Phreatic line", "Part", "Course");
        int part = 1;
        for (Polyline line : result.phreaticLines()) {
            int last = line.points().size() - 1;
            lines.row(
                    part++,
                    describe(
                            units,
                            IntStream.rangeClosed(0, LISTED_STEPS)
                                    .map(step -> step * last / LISTED_STEPS)
                                    .distinct()
                                    .mapToObj(line.points()::get)
                                    .toList()));
        }
    }
}
