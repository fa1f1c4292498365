package org.earthpressure.reports.internal.seepage;

import java.util.List;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.reports.internal.Reporter;

/** The results of seepage that have a sheet or a drawing. */
public final class SeepageReporters {

    public static final List<Reporter<?>> ALL =
            List.of(Reporter.of(SeepageAnalysis.class, SeepageSheet::write, FlowNetDrawing::draw));

    private SeepageReporters() {}
}
