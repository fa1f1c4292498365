package org.earthpressure.reports.internal.slopes;

import java.util.List;
import org.earthpressure.reports.internal.Reporter;
import org.earthpressure.slopes.ReinforcementDesign;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeCheck;
import org.earthpressure.slopes.SlopeCodeCheck;
import org.earthpressure.slopes.YieldAcceleration;
import org.earthpressure.slopes.displacement.BlockDisplacement;

/** The results of slice analyses that have a sheet or a drawing. */
public final class SlopeReporters {

    public static final List<Reporter<?>> ALL = List.of(
            Reporter.of(SlopeAnalysis.class, SlopeSheet::write, SlopeDrawing::draw),
            Reporter.of(SlopeCheck.class, SlopeSheet::write, SlopeDrawing::draw),
            Reporter.of(SlopeCodeCheck.class, SlopeCodeReport::write, SlopeCodeReport::draw),
            Reporter.of(YieldAcceleration.class, SlopeSheet::write, SlopeDrawing::draw),
            Reporter.of(ReinforcementDesign.class, ReinforcementReport::write),
            Reporter.of(BlockDisplacement.class, DisplacementReport::write, DisplacementReport::draw));

    private SlopeReporters() {}
}
