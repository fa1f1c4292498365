package org.earthpressure.cases.internal.kinds.walls;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.cases.internal.keys.CodeKeys;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GroundKeys;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.PermeableSoils;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.SoilKeys;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.cases.internal.kinds.CaseKind;
import org.earthpressure.cases.internal.kinds.Job;
import org.earthpressure.cases.internal.kinds.pressure.PressureKeys;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.ground.Soil;
import org.earthpressure.walls.FrontSoil;
import org.earthpressure.walls.RetainingWall;
import org.earthpressure.walls.stability.Foundation;

/** The kind {@code wall}. */
public final class WallKind implements CaseKind {

    private static final Key<Soil> SOIL = Key.required("soil", SoilKeys.SOIL_NAME, "What the soil before the wall is.");
    private static final Key<Quantity<Length>> LEVEL =
            Key.required("level", QuantityTypes.LENGTH, "The elevation of its surface.");
    private static final Key<Boolean> PASSIVE = Key.optional(
            "passive", Types.FLAG, "Whether its passive resistance counts against sliding. Default false.");
    private static final Key<Double> SHARE = Key.optional(
            "passive_share", Types.NUMBER, "The share of that resistance which counts, on a shear key too. Default 1.");
    private static final Key<Quantity<Length>> OVER_DIG = Key.optional(
            "over_dig",
            QuantityTypes.LENGTH,
            "How much of it may be dug away; every check takes the lower level. Default: none.");
    private static final Key<FrontSoil> FRONT = Key.optional(
            "front",
            Types.mapping(WallKind::front, SOIL, LEVEL, PASSIVE, SHARE, OVER_DIG),
            "Soil before the wall. It is level, unless the layers are drawn falling before the toe.");

    private static final Key<Foundation> FOUNDATION = Key.optional(
            "foundation",
            StabilityKeys.WALL_BASE,
            "What the base rests on. Default, with a warning: a friction angle of two thirds of the soil's under the base.");

    private static final Key<DesignCode> CODE = CodeKeys.of(List.of(Action.values()), CodeKeys.OF_A_BASE);

    @Override
    public String description() {
        return "Checks or sizes a retaining wall of any section for overturning, sliding and base pressure, by overall factors or to a design code.";
    }

    @Override
    public List<Key<?>> keys() {
        return PermeableSoils.among(GroundKeys.and(WallJob.after(
                MasonryKeys.WALL,
                PressureKeys.THEORY,
                PressureKeys.STATE,
                PressureKeys.WALL_FRICTION,
                PressureKeys.WALL_FRICTION_RATIO,
                PressureKeys.TENSION_CRACK,
                PressureKeys.RESAL_ROUNDING,
                PressureKeys.ELASTIC_LOADS,
                PressureKeys.LEAST_COEFFICIENT,
                PressureKeys.LEAST_FLUID,
                FRONT,
                FOUNDATION,
                WallSeepage.SEEPAGE,
                CODE)));
    }

    @Override
    public Job read(Fields keys) {
        RetainingWall wall = keys.get(MasonryKeys.WALL)
                .retaining(GroundKeys.ground(keys))
                .withEarthPressure(pressure -> PressureKeys.apply(pressure, keys));
        wall = GroundKeys.frontWater(keys).map(wall::withFrontWater).orElse(wall);
        wall = keys.apply(wall, FRONT, RetainingWall::withFrontSoil);
        return WallJob.read(
                keys.apply(wall, FOUNDATION, RetainingWall::withFoundation), CODE, WallSeepage.SEEPAGE, keys);
    }

    private static FrontSoil front(Fields keys) {
        FrontSoil front = keys.apply(FrontSoil.of(keys.get(SOIL), keys.get(LEVEL)), OVER_DIG, FrontSoil::withOverDig);
        return keys.find(PASSIVE).orElse(false)
                ? front.withPassiveResistance(keys.find(SHARE).orElse(1.0))
                : front;
    }
}
