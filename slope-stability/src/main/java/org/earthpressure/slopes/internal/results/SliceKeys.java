package org.earthpressure.slopes.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.ResultKeys;
import org.earthpressure.slopes.ReinforcementForce;
import org.earthpressure.slopes.SearchRecord;
import org.earthpressure.slopes.SideForce;
import org.earthpressure.slopes.Slice;
import org.earthpressure.slopes.SlipSurface;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.TrialSurface;

/** The result keys of an analysis by slices that stand in no line of its description. */
public final class SliceKeys {

    private SliceKeys() {}

    public static ResultKeys of(SlopeAnalysis analysis) {
        boolean polylines = analysis.search()
                .filter(record -> !record.search().isCircular())
                .isPresent();
        var keys = new ResultKeys()
                .put("method", analysis.method())
                .put("surface", surface(analysis.surface(), analysis.trace(), polylines))
                .put(
                        "surfaces_evaluated",
                        analysis.search().map(SearchRecord::surfacesEvaluated).orElse(1L))
                .put("slides", analysis.slidesLeft() ? "left" : "right");
        analysis.crack().ifPresent(crack -> keys.put("tension_crack", crack));

        analysis.pressureCurve()
                .ifPresent(curve -> keys.put("passive_thrust", curve.passiveThrust())
                        .put("active_thrust", curve.activeThrust())
                        .put("thrust_ratio", curve.thrustRatio())
                        .put("parting_point", curve.partingPoint())
                        .put("closing_friction_angle", curve.closingFrictionAngle()));
        analysis.search()
                .ifPresent(search -> keys.put("surfaces_rejected", search.rejected())
                        .put(
                                "best_surfaces",
                                search.best().stream()
                                        .map(trial -> trial(trial, polylines))
                                        .toList())
                        .put("local_failure", search.localFailure().map(trial -> trial(trial, polylines))));

        if (!analysis.reinforcement().isEmpty()) {
            keys.put(
                    "reinforcement",
                    analysis.reinforcement().stream().map(SliceKeys::force).toList());
        }
        analysis.problem().drawdown().ifPresent(fall -> keys.put("drawdown_stages", analysis.drawdownStages()));
        return keys.put("thrust_line", analysis.thrustLine())
                .put("slices", analysis.slices().stream().map(SliceKeys::slice).toList());
    }

    private static ResultKeys force(ReinforcementForce force) {
        return new ResultKeys()
                .put("from", force.reinforcement().head())
                .put("to", force.reinforcement().end())
                .put("limit", force.limit())
                .put("point", force.point())
                .put("capacity", force.capacity())
                .put("force", force.force());
    }

    private static ResultKeys trial(TrialSurface trial, boolean polylines) {
        return new ResultKeys()
                .put("factor_of_safety", trial.factorOfSafety())
                .put("surface", surface(trial.surface(), trial.trace(), polylines));
    }

    /** A search of polylines always gives that key, also where a circle has won it. */
    private static ResultKeys surface(SlipSurface surface, Polyline trace, boolean polylines) {
        return polylines && surface.centre().isPresent() ? surface(surface).put("polyline", trace) : surface(surface);
    }

    /** Each form is one that a case's {@code surface} takes. */
    public static ResultKeys surface(SlipSurface surface) {
        List<Point> points = surface.points();
        var keys = new ResultKeys();
        if (surface.centre().isPresent()) {
            return keys.put("circle.centre", surface.centre())
                    .put("circle.radius", surface.radius())
                    .put("arc.from", points.get(0))
                    .put("arc.to", points.get(1))
                    .put("arc.radius", surface.radius());
        }
        if (IntStream.range(0, points.size() - 1)
                .allMatch(i -> surface.radiusOf(i).isEmpty())) {
            return keys.put("polyline", points);
        }
        List<ResultKeys> pieces = IntStream.range(0, points.size() - 1)
                .mapToObj(i -> {
                    var piece = new ResultKeys().put("to", points.get(i + 1));
                    surface.radiusOf(i).ifPresent(radius -> piece.put("radius", radius));
                    return piece;
                })
                .toList();
        return keys.put("compound.from", points.get(0)).put("compound.pieces", pieces);
    }

    private static ResultKeys slice(Slice slice) {
        return new ResultKeys()
                .put("base", List.of(slice.baseLeft(), slice.baseRight()))
                .put("base_angle", slice.baseAngle())
                .put("soil", slice.soil().name())
                .put("cohesion", slice.cohesion())
                .put("friction_angle", slice.frictionAngle())
                .put("pore_pressure", slice.porePressure())
                .put("weight", slice.weight())
                .put("vertical_load", slice.verticalLoad())
                .put("horizontal_load", slice.horizontalLoad())
                .put("normal_force", slice.normalForce())
                .put("shear_force", slice.shearForce())
                .put("m_alpha", slice.mAlpha())
                .put("left", side(slice.left()))
                .put("right", side(slice.right()));
    }

    private static ResultKeys side(SideForce force) {
        return new ResultKeys().put("horizontal", force.horizontal()).put("vertical", force.vertical());
    }
}
