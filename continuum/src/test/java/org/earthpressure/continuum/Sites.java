package org.earthpressure.continuum;

import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.metres;
import static org.earthpressure.units.Measures.metresPerSecond;

import java.util.ArrayList;
import java.util.List;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Si;

/** Sections that several tests share, in metres and seconds. */
final class Sites {

    /** Its critical gradient is 1. */
    static final Soil SAND = soil("sand");

    private Sites() {}

    static Soil soil(String name) {
        return Soil.of(kilonewtonsPerCubicMetre(19.62), degrees(32)).withName(name);
    }

    static Permeability k(double permeability) {
        return Permeability.of(metresPerSecond(permeability));
    }

    static Permeability k(double kx, double ky) {
        return Permeability.of(metresPerSecond(kx), metresPerSecond(ky));
    }

    static Polyline line(double... coordinates) {
        return Polyline.of(METRE, coordinates);
    }

    static Profile profile(double... coordinates) {
        return Profile.of(METRE, coordinates);
    }

    static Body block(double left, double bottom, double right, double top) {
        return Body.of(
                Polygon.of(METRE, left, bottom, right, bottom, right, top, left, top), kilonewtonsPerCubicMetre(24));
    }

    static double discharge(SeepageAnalysis flow) {
        return Si.value(flow.discharge());
    }

    static double head(SeepageAnalysis flow, double x, double y) {
        return Si.value(flow.headAt(new Point(x, y)));
    }

    /** Sand with a permeability of 1, over a base at 0. */
    static Seepage sand(double... surface) {
        return Seepage.of(Ground.of(SAND, profile(surface)), metres(0)).withPermeability(SAND, k(1));
    }

    static Seepage rectangularDam(double length, double upstream, double downstream) {
        return sand(0, 1.1 * upstream, length, 1.1 * upstream).withWaterLevels(metres(upstream), metres(downstream));
    }

    /** A pile at x = 0 in a layer of 20 m, with 10 m of water on its left. */
    static Seepage sheetPile(double depth, double reach) {
        return sand(-reach, 20, reach, 20)
                .withCutoff(line(0, 31, 0, 20 - depth))
                .withWaterLevels(metres(30), metres(20));
    }

    /** A weir from x = −b to b on the same layer. */
    static Seepage flatWeir(double halfWidth) {
        return sand(-100, 20, 100, 20)
                .withBody(block(-halfWidth, 20, halfWidth, 31))
                .withWaterLevels(metres(30), metres(20));
    }

    /** Kozeny's dam, whose face is the equipotential of 10 m, and whose drain starts at x = 0. */
    static Seepage kozeny(double y0, int pieces) {
        var face = new ArrayList<Point>();
        for (int i = 0; i <= pieces; i++) {
            double y = 10.0 * i / pieces;
            face.add(new Point(y * y * y0 / 200 - 50 / y0, y));
        }
        double end = Math.max(5, y0);
        var crest = List.of(new Point(Chains.last(face).xMetres(), 11), new Point(end, 11));
        return Seepage.of(Ground.of(SAND, Profile.of(Chains.joined(List.of(face, crest)))), metres(0))
                .withPermeability(SAND, k(1))
                .withHead(metres(10), Polyline.of(face))
                .withExitFace(line(0, 0, end, 0));
    }

    /** Shells of sand and a core, 20 m high, with 18 m of water on the left. */
    static Seepage coredDam(double contrast) {
        Soil core = soil("core");
        Ground ground = Ground.of(SAND, profile(0, 0, 50, 20, 58, 20, 108, 0))
                .withLayer(core, profile(44, 0, 52, 19.5, 56, 19.5, 64, 0));
        return Seepage.of(ground, metres(0))
                .withPermeability(SAND, k(1e-3))
                .withPermeability(core, k(1e-3 / contrast))
                .withWaterLevels(metres(18), metres(0));
    }
}
