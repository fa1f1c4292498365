package org.earthpressure.slopes.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Fill;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.SlipLine;

/** The layers along whose bottom a slide may run. */
final class WeakLayers {

    private static final int MOST_FLOORS = 24;

    private WeakLayers() {}

    /** No floor, then the layers that lie on stronger ones, by how much stronger. */
    static List<Integer> floors(Section section) {
        Map<Integer, Double> contrast = new HashMap<>();
        for (Column column : section.columns) {
            double x = (column.left + column.right) / 2;
            for (int i = 1; i < column.cells.length; i++) {
                Cell above = column.cells[i - 1];
                Cell below = column.cells[i];
                double y = below.top(x);
                double own = Math.max(0, section.stresses.resistance(above, x, y, below.topGradient()));
                double under = section.stresses.resistance(below, x, y, below.topGradient());
                if (above.fill == Fill.SOIL && below.fill == Fill.SOIL && above.layer != below.layer && under > own) {
                    contrast.merge(above.layer, own / under, Math::min);
                }
            }
        }
        return Stream.concat(
                        Stream.of(SlipLine.NO_FLOOR),
                        contrast.keySet().stream()
                                .sorted(Comparator.<Integer>comparingDouble(layer -> contrast.getOrDefault(layer, 1.0))
                                        .thenComparing(Comparator.naturalOrder()))
                                .limit(MOST_FLOORS))
                .toList();
    }
}
