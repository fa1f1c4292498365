package org.earthpressure.slopes.internal.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.internal.section.Strip.Band;
import org.earthpressure.slopes.internal.section.Strip.Level;
import org.earthpressure.slopes.internal.section.Strip.Material;

/** Turns strips into columns, from left to right, by adding up what stands over each cell. */
final class Columns {

    private final List<SoilValues> soils;
    private final Seismic seismic;
    private final double waterWeight;
    private final Map<Material, Cell> latest = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private double pondLevel = Double.NEGATIVE_INFINITY;
    private double pondDepth;

    private Columns(Ground ground, List<SoilValues> soils) {
        this.soils = soils;
        this.seismic = ground.seismic();
        this.waterWeight = Si.value(ground.waterUnitWeight());
    }

    static Column[] of(List<Strip> strips, Ground ground, List<SoilValues> soils) {
        var builder = new Columns(ground, soils);
        strips.forEach(builder::add);
        return builder.columns.toArray(Column[]::new);
    }

    private void add(Strip strip) {
        var cells = new ArrayList<Cell>();
        var over = new Overburden(strip);
        for (int band = 0; band < strip.bands().size(); band++) {
            Band own = strip.bands().get(band);
            over.enter(own);
            if (own.material().fill() != Fill.FLUID || !cells.isEmpty()) {
                Cell previous = latest.get(own.material());
                int material = previous == null ? latest.size() : previous.material;
                var cell = new Cell(strip, columns.size(), cells.size(), band, material, over.contents(own), previous);
                latest.put(own.material(), cell);
                cells.add(cell);
            }
        }
        var column = new Column(cells.toArray(Cell[]::new), strip.water(), pondLevel, pondDepth);
        columns.add(column);
        if (strip.water().middle() > column.top((strip.left() + strip.right()) / 2)) {
            pondLevel = strip.water().right();
            pondDepth = Math.max(column.deepestPond(strip.left()), column.deepestPond(strip.right()));
        }
    }

    /** The sums over a point that moves down a strip. Each boundary adds its step in unit weight times its depth. */
    private final class Overburden {

        private final double width;
        private final Field water;
        private Field weight = Field.ZERO;
        private Quadratic weightLift = Quadratic.ZERO;
        private final Field applied;
        private Field load;
        private Field pond = Field.ZERO;
        private Field push = Field.ZERO;
        private Quadratic pushLift = Quadratic.ZERO;
        private Material above = new Material(Fill.FLUID, 0, 0, false, false, 0);

        Overburden(Strip strip) {
            width = strip.right() - strip.left();
            water = depthUnder(strip.water());
            applied = line(strip.load());
            load = applied;
        }

        private Field line(Level level) {
            return new Field(level.left(), (level.right() - level.left()) / width, 0, 0);
        }

        private Field depthUnder(Level level) {
            return new Field(level.left(), (level.right() - level.left()) / width, -1, 0);
        }

        void enter(Band band) {
            Material below = band.material();
            Field top = line(band.top());
            Field depth = depthUnder(band.top());
            double step = solidWeight(below) - solidWeight(above);
            weight = weight.plus(step, depth);
            weightLift = weightLift.plus(step / 2, Quadratic.product(top, top));
            load = load.plus(below.unitWeight() - above.unitWeight() - step, depth);
            int wetted = (isFreeWater(below) ? 1 : 0) - (isFreeWater(above) ? 1 : 0);
            if (wetted != 0) {
                pond = Field.ZERO.plus(waterWeight, water.plus(-1, depth));
                Field pressure = Field.ZERO.plus(wetted * top.perX(), pond);
                push = push.plus(1, pressure);
                pushLift = pushLift.plus(1, Quadratic.product(pressure, top));
            }
            above = below;
        }

        Cell.Contents contents(Band band) {
            Material material = band.material();
            SoilValues soil = soils.get(material.layer());
            Field pore = soil.ru() > 0
                    ? pond.plus(soil.ru(), weight)
                    : material.headShare() > 0
                            ? Field.ZERO.plus(waterWeight * material.headShare(), depthUnder(band.head()))
                            : Field.ZERO;
            Field cohesion = new Field(soil.cohesion(), 0, 0, 0)
                    .plus(material.hardens() ? soil.gradient() : 0, depthUnder(band.datum()));
            return new Cell.Contents(
                    weight,
                    load.plus(1 - seismic.kv(), weight),
                    push.plus(seismic.kh(), weight),
                    pushLift.plus(seismic.kh(), weightLift),
                    pore,
                    cohesion,
                    weight.plus(1, load.plus(-1, applied)),
                    applied,
                    soil);
        }
    }

    private static double solidWeight(Material material) {
        return material.fill() == Fill.FLUID ? 0 : material.unitWeight();
    }

    private static boolean isFreeWater(Material material) {
        return material.fill() == Fill.FLUID && material.wet();
    }
}
