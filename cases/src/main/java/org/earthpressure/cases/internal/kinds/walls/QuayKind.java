package org.earthpressure.cases.internal.kinds.walls;

import static org.earthpressure.cases.internal.keys.QuantityTypes.LENGTH;

import java.util.List;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.keys.CodeKeys;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.SoilKeys;
import org.earthpressure.cases.internal.kinds.CaseKind;
import org.earthpressure.cases.internal.kinds.Job;
import org.earthpressure.cases.internal.kinds.pressure.PressureKeys;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.ground.Soil;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.walls.QuayWall;
import org.earthpressure.walls.RetainingWall;
import org.earthpressure.walls.stability.Foundation;

/** The kind {@code quay}. */
public final class QuayKind implements CaseKind {

    private static final Key<Quantity<Length>> MEAN_LEVEL = Key.required(
            "mean_sea_level", LENGTH, "The elevation of the water behind the wall. The water weighs 1 tf/m³.");
    private static final Key<Quantity<Length>> LOW_TIDE =
            Key.optional("low_tide", LENGTH, "The elevation of the sea, where the tide lags. Default: mean_sea_level.");
    private static final Key<Quantity<Pressure>> SURCHARGE =
            Key.optional("surcharge", QuantityTypes.PRESSURE, "On the fill; 3 to 6 tf/m² is usual. Default 3 tf/m².");
    private static final Key<Quantity<ForcePerLength>> PULL =
            Key.optional("mooring_pull", QuantityTypes.FORCE_PER_LENGTH, "Seaward, at the coping. Default 1.5 tf/m.");
    private static final Key<Soil> FILL =
            Key.optional("fill", SoilKeys.SOIL, "Over the prism. Default: 1.7 tf/m³ and 30°.");
    private static final Key<Soil> PRISM = Key.optional(
            "prism",
            SoilKeys.SOIL,
            "The stone behind the blocks. Default: 2.1 tf/m³, which is 1.1 submerged, and 35°.");
    private static final Key<Quantity<Length>> PRISM_TOP =
            Key.optional("prism_top", LENGTH, "The elevation of the prism's top. Default: mean_sea_level.");
    private static final Key<Foundation> FOUNDATION = Key.optional(
            "foundation", StabilityKeys.WALL_BASE, "What the base rests on. Default: a friction coefficient of 0.5.");

    private static final Key<DesignCode> CODE = CodeKeys.of(
            Stream.of(Action.values())
                    .filter(action -> action != Action.AT_REST_PRESSURE)
                    .toList(),
            CodeKeys.OF_A_BASE);

    @Override
    public String description() {
        return "Checks or sizes a block quay wall by the method of 1930: Résal's thrust from a stone prism, on the polygon over the steps.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(WallJob.after(
                MasonryKeys.WALL,
                MEAN_LEVEL,
                LOW_TIDE,
                SURCHARGE,
                PULL,
                FILL,
                PRISM,
                PRISM_TOP,
                PressureKeys.RESAL_ROUNDING,
                FOUNDATION,
                WallSeepage.OF_QUAY,
                CODE));
    }

    @Override
    public Job read(Fields keys) {
        RetainingWall masonry = keys.get(MasonryKeys.WALL);
        QuayWall quay = QuayWall.of(masonry.parts(), keys.get(MEAN_LEVEL));
        quay = keys.apply(quay, LOW_TIDE, QuayWall::withLowTide);
        quay = keys.apply(quay, SURCHARGE, QuayWall::withSurcharge);
        quay = keys.apply(quay, PULL, QuayWall::withMooringPull);
        quay = keys.apply(quay, FILL, (plain, soil) -> plain.withFill(soil.withName("fill")));
        quay = keys.apply(quay, PRISM, (plain, soil) -> plain.withPrism(soil.withName("prism")));
        quay = keys.apply(quay, PRISM_TOP, QuayWall::withPrismTop);
        RetainingWall wall = keys.apply(quay, FOUNDATION, QuayWall::withFoundation)
                .wall()
                .withWeightOfEarth(masonry.hasWeightOfEarth())
                .withReinforced(masonry.isReinforced());
        return WallJob.read(
                wall.withEarthPressure(
                        plain -> keys.apply(plain, PressureKeys.RESAL_ROUNDING, EarthPressure::withResalRounding)),
                CODE,
                WallSeepage.OF_QUAY,
                keys);
    }
}
