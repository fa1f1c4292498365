package org.earthpressure.continuum.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Strata;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Grounds whose lines cross, step, coincide and nearly coincide. {@code -Dgrounds=2000} makes it the full survey. */
class MeshPropertyTest {

    private static final Soil SOIL = Soil.of(kilonewtonsPerCubicMetre(18), degrees(30));
    private static final int LAYERS = 5;

    static IntStream grounds() {
        return IntStream.range(0, Integer.getInteger("grounds", 40));
    }

    /** Whole numbers make lines meet and overlap exactly. */
    private static Profile line(SplittableRandom random, double east, int low, int high) {
        var points = new ArrayList<Point>();
        for (int x = 0; x <= 100; x += random.nextInt(1, 30)) {
            points.add(new Point(east + x, random.nextInt(low, high)));
            if (random.nextInt(4) == 0) {
                points.add(new Point(east + x, random.nextInt(low, high)));
            }
        }
        return Profile.of(points);
    }

    private static Profile lowered(Profile line, double by) {
        return Profile.of(line.points().stream()
                .map(point -> new Point(point.xMetres(), point.yMetres() - by))
                .toList());
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void trianglesFillEachLayerExactlyAndNoneIsFlat(int number) {
        var random = new SplittableRandom(number);
        double east = number % 2 == 0 ? 0 : 5_432_100.123;
        Profile top = line(random, east, 10, 25);
        Ground ground = Ground.of(SOIL, top);
        for (int layer = 1; layer < LAYERS; layer++) {
            top = random.nextBoolean() ? line(random, east, 2, 22) : lowered(top, Math.pow(10, -random.nextInt(10)));
            ground = ground.withLayer(SOIL, top);
        }
        Profile base = line(random, east, -5, 1);
        double x = east + random.nextInt(10, 90);
        var cutoff = Polyline.of(List.of(new Point(x, 30), new Point(x + random.nextInt(3), random.nextInt(-6, 9))));
        var beside = Polygon.of(List.of(new Point(east + 100, 0), new Point(east + 105, 0), new Point(east + 100, 9)));
        var region = new Region(ground, east, east + 100, base, List.of(beside), List.of(cutoff));
        Mesh coarsest = Mesher.coarsest(region, random.doubles(LAYERS, 1, 5).toArray());
        Mesh mesh = Refinement.of(coarsest, Grading.towardsCorners(coarsest, List.of(), 30), 1500, 10 * region.snap())
                .mesh();

        assertThat(mesh.nodes()).isBetween(1500, 3000);
        double[] areas = new double[LAYERS];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            assertThat(mesh.area(triangle)).isPositive();
            areas[mesh.layer(triangle)] += mesh.area(triangle);
        }
        var strata = new Strata(ground.withLayer(SOIL, base), east, east + 100);
        for (int layer = 0; layer < LAYERS; layer++) {
            assertThat(areas[layer])
                    .as("layer %d", layer)
                    .isCloseTo(area(strata, layer, region), within(300 * region.snap()));
        }
        assertThat(IntStream.range(0, mesh.edges()))
                .allMatch(edge -> mesh.twin(edge) < 0
                        ? mesh.side(edge).line().distance(mesh.line(edge).middle()) < region.snap()
                        : mesh.twin(mesh.twin(edge)) == edge && mesh.start(mesh.twin(edge)) == mesh.end(edge));
    }

    private static double area(Strata strata, int layer, Region region) {
        double sum = 0;
        for (int column = 0; column < strata.columns(); column++) {
            double x = (strata.edge(column) + strata.edge(column + 1)) / 2;
            double floor = Math.max(region.baseAt(x), strata.top(layer + 1, column, x));
            sum += (strata.edge(column + 1) - strata.edge(column)) * Math.max(0, strata.top(layer, column, x) - floor);
        }
        return sum;
    }
}
