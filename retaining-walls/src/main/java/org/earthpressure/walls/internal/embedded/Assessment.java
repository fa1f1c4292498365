package org.earthpressure.walls.internal.embedded;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.earthpressure.InvalidInputException;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.pressure.PressureTheory;
import org.earthpressure.walls.embedded.EmbeddedWall;

/** A wall of a certain length against all its loadings and against heave. */
public final class Assessment {

    /** Lengths that differ by less than this share are one, so that a design passes when its figures are copied. */
    private static final double HAIR = 1e-12;

    /**
     * One loading and the depth that it asks of this wall: its least, or the next that balances if the toe lies past that in
     * soil that pushes it out; infinite if there is none.
     */
    public record Demand(Equilibrium equilibrium, double depth) {}

    private record Solved(Balance balance, Equilibrium equilibrium, double needed) {

        static Solved of(Cut cut, Flow flow, Loading loading, boolean setsDepth) {
            return loading.naming(() -> {
                var balance = new Balance(new Depths(cut, loading, flow));
                Equilibrium found = balance.solve();
                return new Solved(balance, found, setsDepth ? balance.needed(found) : 0);
            });
        }

        double atFreeToe(double toe) {
            return equilibrium.loading.naming(() -> balance.atFreeToe(toe));
        }
    }

    public final Cut cut;

    public final double length;

    /** The least length that passes; past one that fails, the next; infinite if there is none. */
    public final double required;

    /** The first has all the loads. */
    public final List<Equilibrium> unfactored;

    /** Of the loadings that set the depth. */
    public final List<Demand> demands;

    public final OptionalDouble heave;

    /** On the passive moment of a wall with a free toe, at its length and without other factors. */
    public final OptionalDouble passiveFactor;

    /** Of a given length, or else of the least that passes in this flow. */
    Assessment(Cut cut, Flow flow, OptionalDouble given) {
        this.cut = cut;

        List<Loading> factored = Loading.factored(cut.wall);
        List<Solved> plain = Loading.unfactored(cut.wall).stream()
                .map(each -> Solved.of(cut, flow, each, factored.isEmpty()))
                .toList();
        List<Solved> setting = factored.isEmpty()
                ? plain
                : factored.stream()
                        .map(each -> Solved.of(cut, flow, each, true))
                        .toList();
        unfactored = plain.stream().map(Solved::equilibrium).toList();
        DoubleUnaryOperator balanced = toe ->
                setting.stream().mapToDouble(each -> each.atFreeToe(toe)).min().orElseThrow();
        DoubleUnaryOperator sound = toe -> {
            double spare = overHeave(Heave.factor(cut, flow, toe));
            return spare < 0 || balanced.applyAsDouble(toe) >= 0 ? spare : -1;
        };
        double needed = setting.stream().mapToDouble(Solved::needed).max().orElseThrow();
        double least = next(sound, needed);
        // Where no depth cures the heave, a design shows the wall that balances, and fails it.
        length = given.orElseGet(() -> Double.isFinite(least) ? least : next(balanced, needed));
        if (length == Double.POSITIVE_INFINITY) {
            throw Failures.pushedOut(cut, needed);
        }
        demands = setting.stream()
                .map(each -> new Demand(each.equilibrium, asked(each::atFreeToe, each.needed)))
                .toList();
        heave = Heave.factor(cut, flow, length);
        required = passes() ? Math.min(least, length) : next(sound, Math.max(needed, length));
        passiveFactor = plain.stream()
                .flatMapToDouble(each -> each.balance.passiveFactor(length).stream())
                .min();
    }

    public static Assessment least(EmbeddedWall wall) {
        var cut = new Cut(wall);
        return cut.seeps()
                ? inOwnFlow(cut, SeepingLength.least(cut))
                : new Assessment(cut, Flow.STILL, OptionalDouble.empty());
    }

    public static Assessment ofLength(EmbeddedWall wall, double length) {
        return of(new Cut(wall), "length", length);
    }

    public static Assessment ofToe(EmbeddedWall wall, double level) {
        var cut = new Cut(wall);
        return of(cut, "toe", cut.depth(level));
    }

    private static Assessment of(Cut cut, String parameter, double length) {
        if (length < cut.height - cut.tolerance || length > Depths.deepest(cut)) {
            throw new InvalidInputException(
                    parameter,
                    "a wall {} long ends at {}, but its toe must lie between the cut, at {}, and {}",
                    Si.length(length),
                    Si.length(cut.level(length)),
                    Si.length(cut.floor),
                    Si.length(cut.level(Depths.deepest(cut))));
        }
        return inOwnFlow(cut, Math.max(length, cut.height));
    }

    private static Assessment inOwnFlow(Cut cut, double length) {
        return new Assessment(cut, Flow.around(cut, length), OptionalDouble.of(length));
    }

    private double overHeave(OptionalDouble factor) {
        return factor.isEmpty() ? 1 : factor.getAsDouble() - requiredHeaveFactor();
    }

    private double next(DoubleUnaryOperator margin, double from) {
        return margin.applyAsDouble(from) >= 0
                ? from
                : Depths.least(cut, margin, from).orElse(Double.POSITIVE_INFINITY);
    }

    private double asked(DoubleUnaryOperator margin, double least) {
        double from = Math.max(least, length);
        return length >= least * (1 - HAIR) && margin.applyAsDouble(from) >= 0
                ? Math.min(least, length)
                : next(margin, from);
    }

    public boolean passes() {
        return deepest().depth <= length && passesHeave();
    }

    public boolean passesHeave() {
        return overHeave(heave) >= 0;
    }

    /** The loading that asks for the longest wall. */
    public Demand deepest() {
        return demands.stream()
                .reduce((worst, next) -> next.depth > worst.depth ? next : worst)
                .orElseThrow();
    }

    public double theoretical() {
        return demands.stream()
                .mapToDouble(demand -> demand.equilibrium.theoretical)
                .max()
                .orElseThrow();
    }

    /** The solutions that the forces come from: those of a code, or else the unfactored ones. */
    public List<Equilibrium> forces() {
        return cut.wall.code().isPresent()
                ? demands.stream().map(Demand::equilibrium).toList()
                : unfactored;
    }

    /** The depth under the over-dug cut that is asked for, over that which the wall has. */
    public double utilisation(double depth) {
        return depth == length ? 1 : (depth - cut.height) / (length - cut.height);
    }

    public double requiredHeaveFactor() {
        return cut.wall.heaveFactor().orElse(Heave.USUAL_FACTOR);
    }

    public PressureTheory theory(PressureState state) {
        return Faces.theory(cut.wall, state);
    }
}
