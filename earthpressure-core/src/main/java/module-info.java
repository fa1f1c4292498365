import org.jspecify.annotations.NullMarked;

/** Quantities, plane geometry, the ground model, design codes and earth pressure. */
@NullMarked
@SuppressWarnings("module") // The friend modules are built after this one.
module org.earthpressure.core {
    requires transitive java.measure;
    requires transitive org.jspecify;
    requires commons.math3;
    requires org.locationtech.jts;
    requires tech.units.indriya;

    exports org.earthpressure;
    exports org.earthpressure.codes;
    exports org.earthpressure.geometry;
    exports org.earthpressure.ground;
    exports org.earthpressure.pressure;
    exports org.earthpressure.units;
    exports org.earthpressure.internal to
            org.earthpressure.arches,
            org.earthpressure.bridges,
            org.earthpressure.cases,
            org.earthpressure.cli,
            org.earthpressure.continuum,
            org.earthpressure.reports,
            org.earthpressure.slopes,
            org.earthpressure.walls;
}
