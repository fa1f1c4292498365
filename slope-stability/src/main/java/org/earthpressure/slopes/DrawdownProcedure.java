package org.earthpressure.slopes;

/** How the undrained strength in a {@link Drawdown} follows from the stresses before it. */
public enum DrawdownProcedure {
    /** Lowe and Karafiath's strength, and then the drained one on each base where that is less (Duncan, Wright and Wong, 1990). */
    DUNCAN_WRIGHT_WONG("Duncan, Wright and Wong"),
    /** Between the strengths after isotropic consolidation and after consolidation at failure, by the ratio of stresses (Lowe and Karafiath, 1960). */
    LOWE_KARAFIATH("Lowe and Karafiath"),
    /** The lesser of the R envelope and the drained one (US Army Corps of Engineers, EM 1110-2-1902, 1970). It is the most cautious. */
    CORPS_1970("Corps of Engineers, 1970");

    private final String title;

    DrawdownProcedure(String title) {
        this.title = title;
    }

    /** The name in running text. */
    public String title() {
        return title;
    }
}
