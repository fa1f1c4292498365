package org.earthpressure.slopes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A row of nails or ground anchors, or a geosynthetic sheet, from its head to its buried end.
 *
 * <pre>{@code
 * var nail = Reinforcement.of(new Point(0, 5), new Point(5.8, 3.4), kilonewtons(120), metres(1.5))
 *         .withBond(kilonewtonsPerMetre(25));
 * slope.withReinforcement(nail.repeatedTo(new Point(0, 0.5), 4));
 * }</pre>
 *
 * <p>It pulls along its axis, on the slice whose base it cuts, with T = min(tensile capacity, bond behind the surface,
 * plate capacity + bond in front of it) / spacing. It takes no compression, shear or bending.
 */
public final class Reinforcement {
    private static final int MOST_ROWS = 200;

    /** Typed ends are rounded, so a bond may be longer than its element by this share. */
    private static final double SLACK = 1e-2;

    private static final Option<Point> HEAD = Option.of("head");
    private static final Option<Point> END = Option.of("end");
    private static final Option<Double> TENSILE = Option.of("tensile capacity");
    private static final Option<Double> SPACING = Option.of("spacing");
    private static final Option<Double> PLATE = Option.of("plate capacity");
    private static final Option<Double> BOND = Option.of("bond");
    private static final Option<Double> BOND_LENGTH = Option.of("bond length");
    private static final Option<Double> FRICTION = Option.of("interface friction");
    private static final Option<ReinforcementAction> ACTION = Option.of("action", ReinforcementAction.PASSIVE);

    private final Options options;

    private Reinforcement(Options options) {
        this.options = options;
    }

    /**
     * A passive row of nails or anchors that cannot pull out.
     *
     * @param tensileCapacity of one of them, 0 or more
     * @param spacing between them, out of the plane of the section; above 0
     */
    public static Reinforcement of(Point head, Point end, Quantity<Force> tensileCapacity, Quantity<Length> spacing) {
        return between(head, end)
                .with(TENSILE, Require.nonNegative("tensile capacity", tensileCapacity, Si::force))
                .with(SPACING, Require.positive("spacing", spacing, Si::length));
    }

    /** A passive sheet that cannot pull out, with a capacity of 0 or more. Its other capacities are those of a strip one metre wide. */
    public static Reinforcement sheet(Point head, Point end, Quantity<ForcePerLength> tensileCapacity) {
        return between(head, end)
                .with(TENSILE, Require.nonNegative("tensile capacity", tensileCapacity, Si::forcePerLength));
    }

    private static Reinforcement between(Point head, Point end) {
        if (Require.present("head", head).equals(Require.present("end", end))) {
            throw new InvalidInputException("to", "reinforcement needs two different ends, but both are at {}", head);
        }
        return new Reinforcement(Options.NONE.with(HEAD, head).with(END, end));
    }

    private <T> Reinforcement with(Option<T> option, T value) {
        return new Reinforcement(options.with(option, value));
    }

    /** This reinforcement with a plate or a connection that holds so much at each head; 0 is a loose end. */
    public Reinforcement withPlateCapacity(Quantity<Force> capacity) {
        return with(PLATE, Require.nonNegative("plate capacity", capacity, Si::force));
    }

    /** This reinforcement with a bond above 0 per length of one element, all along it, in place of any bond or friction before. */
    public Reinforcement withBond(Quantity<ForcePerLength> bond) {
        return unbonded().with(BOND, Require.positive("bond", bond, Si::forcePerLength));
    }

    /** This reinforcement as a ground anchor, bonded over a length above 0 at its buried end and free in front of that. */
    public Reinforcement withBond(Quantity<ForcePerLength> bond, Quantity<Length> bondLength) {
        double grouted = Require.positive("bond length", bondLength, Si::length);
        if (grouted > (1 + SLACK) * Si.value(length())) {
            throw new InvalidInputException(
                    "bond length",
                    "the bond length is {}, but the whole element is only {} long",
                    bondLength,
                    length());
        }
        return withBond(bond).with(BOND_LENGTH, grouted);
    }

    /**
     * This sheet with a bond of 2·σ′v·tan δ, in place of any before. σ′v leaves out the loads on the ground, which may be gone. A surface that runs
     * along the sheet has the friction δ there, and searches of polylines try such surfaces.
     *
     * @param friction δ, above 0° and below 90°
     */
    public Reinforcement withInterfaceFriction(Quantity<Angle> friction) {
        if (!isSheet()) {
            throw new InvalidInputException(
                    "interface friction",
                    "interface friction is for a sheet, which has no spacing, but this row has one of {}; give it a bond",
                    spacing());
        }
        Require.positive("interface friction", friction, Si::angle);
        return unbonded().with(FRICTION, Require.friction("interface friction", friction));
    }

    private Reinforcement unbonded() {
        return new Reinforcement(options.without(BOND).without(BOND_LENGTH).without(FRICTION));
    }

    /** This reinforcement with its force active, or passive as it is unless given. */
    public Reinforcement withAction(ReinforcementAction action) {
        return with(ACTION, action);
    }

    /** A pattern of 2 to 200 parallel rows like this one, with their heads evenly spaced from this one's to the last. */
    public List<Reinforcement> repeatedTo(Point lastHead, int rows) {
        Require.count("rows", rows, 2, MOST_ROWS);
        if (Require.present("last head", lastHead).equals(head())) {
            throw new InvalidInputException(
                    "last head", "the last head must differ from the first, but both are at {}", lastHead);
        }
        return IntStream.range(0, rows)
                .mapToObj(row -> row == 0 ? this : movedTo(Chains.between(head(), lastHead, row / (rows - 1.0))))
                .toList();
    }

    private Reinforcement movedTo(Point head) {
        return with(HEAD, head)
                .with(
                        END,
                        new Point(
                                head.xMetres() + (end().xMetres() - head().xMetres()),
                                head.yMetres() + (end().yMetres() - head().yMetres())));
    }

    /** With the same head, and its free and bonded lengths times a factor. */
    Reinforcement lengthened(double factor) {
        return with(END, Chains.between(head(), end(), factor)).times(BOND_LENGTH, factor);
    }

    /** With its tensile and plate capacities times a factor. */
    Reinforcement strengthened(double factor) {
        return times(TENSILE, factor).times(PLATE, factor);
    }

    /** With every given force times one factor, and tan δ times another. */
    Reinforcement factored(double onForces, double onFriction) {
        Reinforcement changed = strengthened(onForces).times(BOND, onForces);
        return interfaceFriction()
                .map(friction -> changed.withInterfaceFriction(ScaledStrength.times(friction, onFriction)))
                .orElse(changed);
    }

    private Reinforcement times(Option<Double> option, double factor) {
        return options.find(option).map(value -> with(option, factor * value)).orElse(this);
    }

    boolean isBonded() {
        return options.has(BOND) || options.has(FRICTION);
    }

    /** The end at the face. */
    public Point head() {
        return options.get(HEAD);
    }

    /** The buried end. */
    public Point end() {
        return options.get(END);
    }

    /** From the head to the buried end. */
    public Quantity<Length> length() {
        return Si.length(Chains.distance(head(), end()));
    }

    /** Whether it is continuous out of the plane. */
    public boolean isSheet() {
        return !options.has(SPACING);
    }

    /** The spacing out of the plane; one metre for a sheet. */
    public Quantity<Length> spacing() {
        return Si.length(options.find(SPACING).orElse(1.0));
    }

    /** The force at which one element breaks. */
    public Quantity<Force> tensileCapacity() {
        return Si.force(options.get(TENSILE));
    }

    /** What one head holds; the tensile capacity unless given. */
    public Quantity<Force> plateCapacity() {
        return Si.force(options.find(PLATE).orElseGet(() -> options.get(TENSILE)));
    }

    /** The bond per length of one element, if it was given. */
    public Optional<Quantity<ForcePerLength>> bond() {
        return options.find(BOND).map(Si::forcePerLength);
    }

    /** The bonded length of a ground anchor; empty if there is no free length. */
    public Optional<Quantity<Length>> bondLength() {
        return options.find(BOND_LENGTH).map(Si::length);
    }

    /** The friction δ between a sheet and the soil, if it was given. */
    public Optional<Quantity<Angle>> interfaceFriction() {
        return options.find(FRICTION).map(Si::angle);
    }

    /** Whether its force is active or passive. */
    public ReinforcementAction action() {
        return options.get(ACTION);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reinforcement that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI,
                "{} from {} to {}, of {} in each {}",
                Constants.words(action().name()),
                head(),
                end(),
                tensileCapacity(),
                spacing());
    }
}
