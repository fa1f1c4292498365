package org.earthpressure.pressure.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.earthpressure.Warning;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.internal.Unused;
import org.earthpressure.pressure.CrackCondition;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.pressure.PressureTheory;
import org.earthpressure.pressure.internal.face.Backfill;

/** The inputs of an earth pressure that its state or its ground leaves without effect. */
final class IdleOptions {

    private IdleOptions() {}

    static List<Warning> warnings(Backfill fill) {
        EarthPressure problem = fill.problem;
        List<Soil> soils = fill.ground.layers().stream().map(Layer::soil).toList();
        var warnings = new ArrayList<Warning>();
        if (problem.state() == PressureState.AT_REST) {
            if (problem.theory() != PressureTheory.RANKINE) {
                warnings.add(Unused.of("the theory", "at rest the pressure is Jaky's under every theory"));
            }
            fill.inSoil().stream()
                    .filter(stretch -> stretch.cohesion().mean() > 0)
                    .map(stretch -> Objects.requireNonNull(stretch.soil()).name())
                    .distinct()
                    .forEach(name -> warnings.add(Unused.of(
                            "for the thrust, the cohesion of " + name, "soil at rest does not mobilise its strength")));
        } else {
            warnings.addAll(Unused.overconsolidation(soils));
        }
        warnings.addAll(Unused.coefficients(
                soils,
                (soil, state) -> state != problem.state()
                        || fill.inSoil().stream().noneMatch(stretch -> soil.equals(stretch.soil()))));
        warnings.addAll(Unused.loadTypes(fill.ground, "a thrust is that of all loads at once"));
        // Where the face or a wedge meets such a soil, the problem is refused instead.
        soils.stream()
                .filter(soil -> soil.ru() > 0 || SlicesOnly.property(soil).isPresent())
                .distinct()
                .forEach(soil -> warnings.add(Unused.of(
                        "for earth pressure and uplift, the "
                                + SlicesOnly.property(soil).orElse("ru") + " of " + soil.name(),
                        soil.ru() > 0 || soil.hasOwnHead()
                                ? "they take pore pressure from the water table alone"
                                : "they do not reach that soil")));
        if (problem.crack() != CrackCondition.DRY
                && soils.stream()
                        .filter(soil -> soil.strengthModel().isEmpty())
                        .allMatch(soil -> Si.value(soil.cohesion()) == 0 && Si.value(soil.cohesionGradient()) == 0)) {
            warnings.add(Unused.of("the condition of the tension crack", "soil without cohesion does not crack"));
        }
        if (problem.hasElasticLoads() && fill.strips.isEmpty() && fill.lineLoads.isEmpty()) {
            warnings.add(Unused.ELASTIC_LOADS);
        }
        return warnings;
    }
}
