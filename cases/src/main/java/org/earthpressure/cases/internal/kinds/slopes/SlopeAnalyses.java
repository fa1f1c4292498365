package org.earthpressure.cases.internal.kinds.slopes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.earthpressure.Result;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.ground.LoadType;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.ResultKeys;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeCodeCheck;
import org.earthpressure.slopes.internal.results.SliceKeys;

/** The analyses of one case: that of each method, the polylines that followed their circles, and the one that governs. */
public final class SlopeAnalyses {

    private final Map<SliceMethod, SlopeAnalysis> asked = new LinkedHashMap<>();
    private final Map<SliceMethod, SlopeAnalysis> polylines = new LinkedHashMap<>();
    private final Map<SliceMethod, SlopeAnalysis> leastSafe = new LinkedHashMap<>();

    /** Takes a method's result, and gives the part of it that stands under the method's own name. */
    public SlopeAnalysis add(SliceMethod method, SlopeAnalysis found) {
        leastSafe.put(method, found);
        asked.put(method, found);
        found.otherShape().ifPresent(other -> {
            boolean circular = found.search().orElseThrow().search().isCircular();
            SlopeAnalysis polyline = circular ? other : found;
            asked.put(method, circular ? found : other);
            polylines.put(polyline.method(), polyline);
        });
        return asked.getOrDefault(method, found);
    }

    public SlopeAnalysis governing() {
        return leastSafe.values().stream()
                .min(Comparator.comparingDouble(SlopeAnalysis::factorOfSafety))
                .orElseThrow();
    }

    /** The governing analysis first. A circle that a polyline beats gets no verdict of its own, which would mislead. */
    public List<Result> results(Optional<Double> required) {
        SlopeAnalysis governing = governing();
        Optional<Double> ofOthers = required.filter(factor -> asked.containsValue(governing));
        return Stream.concat(
                        Stream.of(judged(governing, required)),
                        asked.values().stream()
                                .filter(other -> !other.equals(governing))
                                .map(other -> judged(other, ofOthers)))
                .toList();
    }

    private static Result judged(SlopeAnalysis analysis, Optional<Double> required) {
        return required.<Result>map(analysis::check).orElse(analysis);
    }

    /** {@code governing} and {@code noncircular}. */
    public ResultKeys keys() {
        SlopeAnalysis governing = governing();
        var keys = new ResultKeys()
                .put("governing.factor_of_safety", governing.factorOfSafety())
                .put("governing.method", governing.method())
                .put("governing.surface", SliceKeys.surface(governing.surface()));
        polylines.forEach((method, polyline) -> keys.put("noncircular." + Types.spelling(method), keys(polyline)));
        return keys.put(
                "ponds",
                governing.ponds().stream()
                        .map(pond -> new ResultKeys()
                                .put("from", pond.from())
                                .put("to", pond.to())
                                .put("level", pond.level())
                                .put("depth", pond.depth()))
                        .toList());
    }

    /** The analysis of each method, under its name. */
    public ResultKeys byMethod() {
        var keys = new ResultKeys();
        asked.forEach((method, analysis) -> keys.put(Types.spelling(method), keys(analysis)));
        return keys;
    }

    /** Each analysis lists its own warnings, since a case has several. */
    public static ResultKeys keys(SlopeAnalysis analysis) {
        return new ResultKeys().putAll(analysis).put("warnings", analysis.warnings());
    }

    /** The keys under {@code code.overall}. */
    public static ResultKeys keys(SlopeCodeCheck check) {
        return new ResultKeys().putAll(check).under("code").under("overall");
    }

    /** For the analysis of characteristic values beside a code's, which should not warn that types have no effect. */
    public static Slope untyped(Slope slope) {
        return slope.drawdown().isPresent()
                ? slope
                : slope.withGround(Loads.factored(slope.ground(), LoadType.LIVE, type -> 1));
    }
}
