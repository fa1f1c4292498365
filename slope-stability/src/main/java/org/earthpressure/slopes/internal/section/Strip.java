package org.earthpressure.slopes.internal.section;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vertical strip of the section in which no two boundaries cross: its bands from the top down, water and load. */
record Strip(double left, double right, List<Band> bands, Level water, Level load) {

    /** A value that is linear across a strip. */
    record Level(double left, double right) {

        static final Level ZERO = new Level(0, 0);

        double middle() {
            return (left + right) / 2;
        }

        double at(double share) {
            return left + share * (right - left);
        }

        Level plus(double times, Level other) {
            return new Level(left + times * other.left, right + times * other.right);
        }

        Level part(double fromShare, double toShare) {
            return new Level(at(fromShare), at(toShare));
        }

        Level mirrored() {
            return new Level(/* left= */ right, /* right= */ left);
        }
    }

    /**
     * One material. The kernels need its fields to change alike with y in all its cells, so each share is another material.
     *
     * @param hardens whether it lies where its cohesion grows with depth
     * @param headShare its pore pressure over that of still water up to its band's head
     * @param twin what it is on the other side of a drawdown, so that both sides have the same cells
     */
    record Material(
            Fill fill,
            int layer,
            double unitWeight,
            boolean wet,
            boolean hardens,
            double headShare,
            @Nullable Material twin) {
        Material(Fill fill, int layer, double unitWeight, boolean wet, boolean hardens, double headShare) {
            this(fill, layer, unitWeight, wet, hardens, headShare, null);
        }

        Material twinned(Material other) {
            return new Material(fill, layer, unitWeight, wet, hardens, headShare, other);
        }
    }

    /** A material from its top down to the next band, with the level from which its cohesion grows and that of its pore water. */
    record Band(Level top, Material material, Level datum, Level head) {}

    Strip mirrored() {
        return new Strip(
                -right,
                -left,
                bands.stream()
                        .map(band -> new Band(
                                band.top.mirrored(), band.material, band.datum.mirrored(), band.head.mirrored()))
                        .toList(),
                water.mirrored(),
                load.mirrored());
    }
}
