import org.jspecify.annotations.NullMarked;

/** SVG drawings and HTML calculation sheets of any result. */
@NullMarked
@SuppressWarnings("module") // The friend modules are built after this module.
module org.earthpressure.reports {
    requires transitive org.earthpressure.arches;
    requires transitive org.earthpressure.continuum;
    requires transitive org.earthpressure.slopes;

    exports org.earthpressure.reports;
    exports org.earthpressure.reports.internal.files to
            org.earthpressure.cli;
}
