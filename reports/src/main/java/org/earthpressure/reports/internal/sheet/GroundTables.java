package org.earthpressure.reports.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.Quantity;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.reports.internal.draw.GroundDrawing;
import org.earthpressure.reports.internal.text.Text;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;

/** Lists a ground among the inputs of a sheet. */
public final class GroundTables {

    private static final int MOST_POINTS = 60;

    private GroundTables() {}

    /** Soils, layers, water, loads and earthquake. */
    public static void add(Sheet sheet, Ground ground) {
        addSoils(
                sheet,
                "Soils",
                ground.layers().stream().map(Layer::soil).distinct().toList());
        Table lines = sheet.inputTable("Layers and water", "Line", "Course");
        for (int i = 0; i < ground.layers().size(); i++) {
            Layer layer = ground.layers().get(i);
            lines.row(
                    (i == 0 ? "ground surface, on " : "top of ") + layer.soil().name(),
                    describe(sheet.units(), layer.top()));
        }
        List<Soil> headed = ground.layers().stream()
                .map(Layer::soil)
                .filter(Soil::hasOwnHead)
                .distinct()
                .toList();
        headed.forEach(soil -> lines.row(
                "piezometric line of " + soil.name(),
                soil.piezometricLine()
                        .map(line -> describe(sheet.units(), line))
                        .orElse("none: no pore pressure")));
        ground.waterTable().ifPresent(table -> lines.row("water table", describe(sheet.units(), table)));
        if (ground.waterTable().isPresent() || !headed.isEmpty()) {
            sheet.input("Unit weight of water γ_{w}", "{}", ground.waterUnitWeight());
        }
        if (Si.value(ground.surcharge()) > 0) {
            List<Phrase> parts = Stream.of(LoadType.values())
                    .flatMap(type -> Stream.of(
                                    type == LoadType.LIVE ? ground.liveSurcharge() : ground.permanentSurcharge())
                            .filter(part -> Si.value(part) > 0)
                            .map(part -> Phrase.of("{} {}", part, Constants.words(type.name()))))
                    .toList();
            boolean untyped = Loads.surcharge(ground, LoadType.LIVE, LoadType.LIVE) > Si.value(ground.liveSurcharge());
            Phrase whole = Phrase.of(
                    parts.isEmpty() ? "{}{}" : "{} in all, with {}", ground.surcharge(), Phrase.joined(parts));
            sheet.input("Surcharge q", "{}", Text.fill(sheet.units(), untyped ? whole : Phrase.joined(parts)));
        }
        if (!ground.seismic().equals(Seismic.NONE)) {
            sheet.input(
                    "Earthquake",
                    "k_{h} = {}, k_{v} = {}",
                    ground.seismic().kh(),
                    ground.seismic().kv());
        }
        Table strips = sheet.inputTable("Strip loads", "From x", "Pressure there", "To x", "Pressure there", "Type");
        ground.stripLoads()
                .forEach(strip -> strips.row(
                        strip.from(), strip.fromPressure(), strip.to(), strip.toPressure(), words(strip.type())));
        addLineLoads(sheet, "Line loads on the ground", ground.lineLoads());
    }

    /** Properties that none of the soils has are left out. */
    public static void addSoils(Sheet sheet, String caption, List<Soil> soils) {
        Table table = sheet.inputTable(
                caption,
                "Soil",
                "γ",
                "γ_{sat}",
                "φ",
                "c",
                "Growth of c",
                "from y",
                "r_{u}",
                "OCR",
                "Given K_{a}",
                "Given K_{p}",
                "Given K_{0}");
        boolean saturated =
                soils.stream().anyMatch(soil -> Si.value(soil.saturatedUnitWeight()) != Si.value(soil.unitWeight()));
        for (Soil soil : soils) {
            boolean grows = Si.value(soil.cohesionGradient()) > 0;
            table.row(
                    soil.name(),
                    soil.unitWeight(),
                    saturated ? soil.saturatedUnitWeight() : "",
                    plain(soil, Soil::frictionAngle),
                    plain(soil, Soil::cohesion),
                    grows ? soil.cohesionGradient() : "",
                    !grows ? "" : soil.cohesionDatum().isPresent() ? soil.cohesionDatum() : "top of layer",
                    soil.ru() > 0 ? soil.ru() : "",
                    soil.overconsolidationRatio() > 1 ? soil.overconsolidationRatio() : "",
                    given(soil, PressureState.ACTIVE),
                    given(soil, PressureState.PASSIVE),
                    given(soil, PressureState.AT_REST));
        }
        Table others = sheet.inputTable("Other strengths", "Soil", "Strength");
        for (Soil soil : soils) {
            String strength = GroundDrawing.otherStrength(sheet.units(), soil);
            if (!strength.isEmpty()) {
                others.row(soil.name(), strength);
            }
        }
    }

    /** A soil's c or φ; blank if it has a strength model. */
    public static Object plain(Soil soil, Function<Soil, Quantity<?>> value) {
        return soil.strengthModel().isPresent() ? "" : value.apply(soil);
    }

    public static void addLineLoads(Sheet sheet, String caption, List<LineLoad> loads) {
        Table table = sheet.inputTable(caption, "x", "y", "To the right", "Upward", "Type");
        loads.forEach(load ->
                table.row(load.at().x(), load.at().y(), load.horizontal(), load.vertical(), words(load.type())));
    }

    private static String words(Optional<LoadType> type) {
        return type.map(given -> Constants.words(given.name())).orElse("");
    }

    private static Object given(Soil soil, PressureState state) {
        Quantity<UnitWeight> fluid = soil.fluidPressures().get(state);
        return fluid != null
                ? fluid
                : Optional.<Object>ofNullable(soil.coefficients().get(state)).orElse("");
    }

    public static void addBodies(Sheet sheet, String caption, List<Body> bodies) {
        Table table = sheet.inputTable(caption, "Name", "γ", "Area", "Corners");
        for (Body body : bodies) {
            table.row(
                    body.name(),
                    body.unitWeight(),
                    body.section().area(),
                    describe(sheet.units(), body.section().points()));
        }
    }

    public static String describe(UnitSystem units, Profile profile) {
        Point first = profile.points().get(0);
        if (profile.points().size() > 1) {
            return describe(units, profile.points());
        }
        return profile.isLevel()
                ? Text.fill(units, "level at y = {}", first.y())
                : Text.fill(units, "level up to {}, then at a slope of {}", first, profile.endSlope());
    }

    /** The coordinates of the points, with their unit once; of a long survey, only its ends. */
    public static String describe(UnitSystem units, List<Point> points) {
        if (points.size() > MOST_POINTS) {
            return Text.fill(
                    units, "{} points from {} to {}", points.size(), points.get(0), points.get(points.size() - 1));
        }
        return points.stream()
                .map(point -> "(" + Numbers.coordinate(units.valueOf(point.x())) + ",\u00a0"
                        + Numbers.coordinate(units.valueOf(point.y())) + ")")
                .collect(Collectors.joining(" ", "", "\u00a0" + units.length().getSymbol()));
    }
}
