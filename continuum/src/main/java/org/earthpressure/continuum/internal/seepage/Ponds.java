package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.continuum.internal.flow.Condition;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.mesh.Contours;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;

/** The open water over the ground: that which the heads on its surface stand for, or that of a water table. */
public final class Ponds {
    /** A share of the height of the section. */
    private static final double PHANTOM = 0.03;

    private final Region region;
    private final ProfileLine ground;
    private final double low;

    public Ponds(Region region) {
        this.region = region;
        ground = new ProfileLine(region.surface(), 0);
        low = region.bottom();
    }

    /** The level of each head on the surface, carried on over tight ground until that, a body or a cutoff is as high. */
    public ProfileLine ofHeads(Outline outline) {
        List<Side> sides = outline.sides();
        double[] xs = Stream.of(
                        region.surface().stream(),
                        sides.stream()
                                .filter(side -> side.beyond() == Beyond.SURFACE)
                                .flatMap(side -> Stream.of(
                                        side.line().from(), side.line().to())),
                        region.corners().stream())
                .flatMap(points -> points)
                .mapToDouble(Point::xMetres)
                .filter(x -> x >= region.from() && x <= region.to())
                .sorted()
                .distinct()
                .toArray();
        var levels = new double[xs.length - 1];
        var open = new boolean[levels.length];
        Arrays.fill(levels, low);
        for (int i = 0; i < sides.size(); i++) {
            Segment line = sides.get(i).line();
            Condition condition = outline.conditions().get(i);
            if (sides.get(i).beyond() == Beyond.SURFACE && condition.kind() != Kind.TIGHT) {
                int first = ProfileLine.count(
                        xs, Math.min(line.from().xMetres(), line.to().xMetres()), false);
                int last = Math.min(
                        levels.length,
                        ProfileLine.count(
                                xs, Math.max(line.from().xMetres(), line.to().xMetres()), false));
                Arrays.fill(open, Math.min(first, last), last, true);
                Arrays.fill(
                        levels, Math.min(first, last), last, condition.kind() == Kind.HEAD ? condition.head() : low);
            }
        }
        for (int i = 1; i < levels.length; i++) {
            levels[i] = !open[i] && passes(levels[i - 1], xs[i]) ? levels[i - 1] : levels[i];
        }
        for (int i = levels.length - 2; i >= 0; i--) {
            levels[i] = !open[i] && passes(levels[i + 1], xs[i + 1]) ? Math.max(levels[i], levels[i + 1]) : levels[i];
        }
        return overGround(new ProfileLine(
                IntStream.range(0, levels.length)
                        .boxed()
                        .flatMap(i -> Stream.of(new Point(xs[i], levels[i]), new Point(xs[i + 1], levels[i])))
                        .toList(),
                0));
    }

    private boolean passes(double level, double x) {
        return level > Math.max(ground.leftOf(x), ground.rightOf(x)) + region.snap()
                && region.corners().stream()
                        .noneMatch(corner -> corner.xMetres() == x && corner.yMetres() >= level - region.snap());
    }

    /** A line where it stands over the ground, and the lowest point of the base elsewhere. */
    ProfileLine overGround(ProfileLine line) {
        List<Point> upper = Chains.along(Chains.upper(line, ground), region.from(), region.to());
        var points = new ArrayList<Point>();
        for (Segment piece : Segment.along(upper)) {
            if (piece.run() > region.snap()) {
                boolean wet =
                        piece.middle().yMetres() > ground.rightOf(piece.middle().xMetres()) + region.snap();
                points.add(wet ? piece.from() : new Point(piece.from().xMetres(), low));
                points.add(wet ? piece.to() : new Point(piece.to().xMetres(), low));
            }
        }
        return new ProfileLine(points, 0);
    }

    /** Those of a table. Open water with no pressure under it would hold a slope up, so much of that is refused. */
    public ProfileLine ofTable(Profile table, Outline outline) {
        ProfileLine given = overGround(new ProfileLine(table));
        deeper(given, ofHeads(outline), outline, PHANTOM).ifPresent(at -> {
            throw new InvalidInputException(
                    "table",
                    "at {} the water table, at {}, makes a pond that the seepage has no head for; leave the table out, and the ponds follow from the seepage",
                    at,
                    table.elevationAt(at.x()));
        });
        return given;
    }

    /** The ponds, and the saturated soil beside them, as one line. */
    public List<Point> with(ProfileLine ponds, List<Point> saturation) {
        ProfileLine soaked = Chains.lower(new ProfileLine(saturation, 0), ground);
        return Contours.thinned(Chains.along(Chains.upper(soaked, ponds), region.from(), region.to()), region.snap());
    }

    /** The place on the open ground where one set of ponds is deepest over another, if that is by more than a share of the height. */
    Optional<Point> deeper(ProfileLine one, ProfileLine other, Outline outline, double share) {
        ToDoubleFunction<Point> gap = at ->
                Math.max(at.yMetres(), one.rightOf(at.xMetres())) - Math.max(at.yMetres(), other.rightOf(at.xMetres()));
        return IntStream.range(0, outline.sides().size())
                .filter(i -> outline.conditions().get(i).kind() != Kind.TIGHT)
                .mapToObj(outline.sides()::get)
                .filter(side ->
                        side.beyond() == Beyond.SURFACE && Math.abs(side.line().run()) > region.reach())
                .map(side -> side.line().middle())
                .max(Comparator.comparingDouble(gap))
                .filter(at -> gap.applyAsDouble(at) > share * region.height());
    }
}
