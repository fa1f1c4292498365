package org.earthpressure.continuum;

import static org.earthpressure.units.EngineeringUnits.METRE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.earthpressure.units.Measures;

/**
 * A dam drawn by lot: of one soil, or with an upright or a leaning core up to 10⁶ times tighter than its shells; on rock, or on a
 * foundation with a thin seam or a lens; with or without a cutoff, a crest wall, a drain, tailwater, anisotropy and suction.
 */
final class GeneratedDam {

    /** How the same dam is drawn: x times {@code sign}, lengths times {@code scale}, then moved, and permeabilities times a factor. */
    record View(int sign, double scale, double east, double up, double factor) {
        static final View PLAIN = new View(1, 1, 0, 0, 1);

        Point of(double x, double y) {
            return new Point(east + sign * scale * x, up + scale * y);
        }
    }

    final Seepage seepage;
    final double upstream;
    final double downstream;

    /** A point in the saturated soil. */
    final Point inside;

    private final SplittableRandom random;
    private final View view;
    private final Map<Soil, Permeability> soils = new LinkedHashMap<>();
    private final boolean unsaturated;
    private Ground ground;

    GeneratedDam(int number, View view) {
        random = new SplittableRandom(number);
        this.view = view;
        unsaturated = chance(0.25);
        double height = between(5, 60);
        double crest = height * between(2, 3.5);
        double width = between(3, 10);
        double toe = crest + width + height * between(1.6, 3);
        double depth = chance(0.6) ? height * between(0.2, 1.5) : 0;
        double apron = depth > 0 ? between(3, 6) * depth : 0;
        double shell = Math.pow(10, between(-6, -2));
        ground = Ground.of(
                soil("shell", shell),
                Profile.of(points(-apron, 0, 0, 0, crest, height, crest + width, height, toe, 0, toe + apron, 0)));
        double axis = crest + width / 2;
        int zoning = random.nextInt(4);
        if (zoning > 0) {
            double tight = shell / (chance(0.4) ? 1e6 : Math.pow(10, between(1, 6)));
            double top = height * between(0.96, 1.02);
            double half = width * between(0.15, 0.45);
            double lean = zoning == 3 ? height * between(0.3, 1) : 0;
            double foot = zoning == 1 ? half : half + height * between(0.1, 0.3);
            layer(
                    "core",
                    tight,
                    axis - lean - foot,
                    0,
                    axis - half,
                    top,
                    axis + half,
                    top,
                    axis + (lean > 0 ? half : foot),
                    lean > 0 ? top - 1 : 0,
                    axis + foot,
                    lean > 0 ? top - 1 : 0);
            if (lean > 0) {
                layer("fill", shell, axis - lean + foot - 2 * half, 0, axis + half, top - 1, toe, top - 1);
            }
        }
        if (depth > 0) {
            double foundation = shell / Math.pow(10, between(0, 5));
            layer("foundation", foundation, -apron, 0, toe + apron, 0);
            double level = -depth * between(0.2, 0.7);
            double thickness = Math.pow(10, between(-2, 0)) * 0.1 * depth;
            if (chance(0.6)) {
                boolean pinches = chance(0.5);
                layer("seam", shell / Math.pow(10, between(0, 6)), -apron, level, toe + apron, 1.2 * level);
                layer(
                        "deep",
                        foundation,
                        -apron,
                        level - thickness,
                        toe + apron,
                        1.2 * level + (pinches ? 1 : -1) * thickness);
            }
        }
        upstream = height * between(0.5, 0.93);
        downstream = chance(0.5) ? 0 : upstream * between(0.02, 0.4);
        Seepage problem = Seepage.of(ground, view.of(0, -depth).y())
                .withWaterLevels(
                        view.of(0, view.sign > 0 ? upstream : downstream).y(),
                        view.of(0, view.sign > 0 ? downstream : upstream).y());
        for (var each : soils.entrySet()) {
            problem = problem.withPermeability(each.getKey(), each.getValue());
        }
        if (depth > 0 && chance(0.4)) {
            problem = problem.withCutoff(Polyline.of(points(axis, 0.1 * height, axis, -depth * between(0.3, 0.9))));
        }
        if (depth == 0 && downstream == 0 && chance(0.5)) {
            problem = problem.withExitFace(Polyline.of(points(toe - height * between(0.3, 1.2), 0, toe, 0)));
        }
        if (chance(0.2)) {
            double foot = 0.9 * height;
            problem = problem.withBody(Body.of(
                    Polygon.of(points(crest, foot, crest + 0.5, foot, crest + 0.5, height + 1, crest, height + 1)),
                    Measures.kilonewtonsPerCubicMetre(24)));
        }
        seepage = problem;
        inside = view.of(axis - 0.1, 0.05 * height);
    }

    private void layer(String name, double permeability, double... top) {
        ground = ground.withLayer(soil(name, permeability), Profile.of(points(top)));
    }

    private Soil soil(String name, double permeability) {
        double k = view.factor * permeability;
        Permeability saturated = Sites.k(k, chance(0.4) ? k / between(2, 25) : k);
        Soil soil = Sites.soil(name);
        soils.put(
                soil,
                unsaturated
                        ? saturated.withVanGenuchten(
                                Math.pow(10, between(-0.5, 1.2)) / view.scale, METRE, between(1.1, 4))
                        : saturated);
        return soil;
    }

    private List<Point> points(double... coordinates) {
        var points = new ArrayList<Point>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(view.of(coordinates[i], coordinates[i + 1]));
        }
        return points;
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }
}
