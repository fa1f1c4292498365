package org.earthpressure.cases.internal.kinds.slopes;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GeometryTypes;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.Reinforcement;
import org.earthpressure.slopes.ReinforcementAction;
import org.earthpressure.slopes.ReinforcementSize;
import org.earthpressure.units.ForcePerLength;

/** The {@code reinforcement} of a slope, and its design. */
final class ReinforcementKeys {
    private static final Key<Point> FROM = Key.required("from", GeometryTypes.POINT, "The head, at the face.");
    private static final Key<Point> TO = Key.required("to", GeometryTypes.POINT, "The buried end.");
    private static final Key<Quantity<Force>> TENSILE = Key.required(
            "tensile_capacity",
            QuantityTypes.FORCE,
            "Of one element; without a spacing, a force per length of the sheet's width.");
    private static final Key<Quantity<Length>> SPACING = Key.optional(
            "spacing", QuantityTypes.LENGTH, "Between elements, out of the plane. Without it the entry is a sheet.");
    private static final Key<Quantity<Force>> PLATE = Key.optional(
            "plate_capacity",
            QuantityTypes.FORCE,
            "What the head holds; 0 is a loose end. Default: the tensile capacity.");
    private static final Key<Quantity<ForcePerLength>> BOND = Key.optional(
            "bond",
            QuantityTypes.FORCE_PER_LENGTH,
            "Per length of one element. Without it or interface_friction, the buried end cannot pull out.");
    private static final Key<Quantity<Length>> BOND_LENGTH = Key.optional(
            "bond_length", QuantityTypes.LENGTH, "The grouted length at the buried end of an anchor. Default: all.");
    private static final Key<Quantity<Angle>> FRICTION = Key.optional(
            "interface_friction", QuantityTypes.FRICTION_ANGLE, "δ, for a sheet whose bond is 2·σ′v·tan δ.");
    private static final Key<ReinforcementAction> ACTION = Key.optional(
            "action",
            Types.choice(ReinforcementAction.class),
            "A passive force is divided by the factor of safety, and an active one is not. Default passive.");
    private static final Key<Integer> ROWS = Key.optional(
            "rows", Types.INTEGER, "Makes a pattern of so many parallel rows, 2 to 200, from this one to last_head.");
    private static final Key<Point> LAST_HEAD = Key.optional(
            "last_head", GeometryTypes.POINT, "The head of a pattern's last row; the others lie evenly between.");

    static final Key<List<List<Reinforcement>>> REINFORCEMENT = Key.optional(
            "reinforcement",
            Types.list(Types.mapping(
                    ReinforcementKeys::rows,
                    FROM,
                    TO,
                    TENSILE,
                    SPACING,
                    PLATE,
                    BOND,
                    BOND_LENGTH,
                    FRICTION,
                    ACTION,
                    ROWS,
                    LAST_HEAD)),
            "Nails, ground anchors and geosynthetics, which pull on the mass where a surface cuts them.");

    private static final Key<ReinforcementSize> FIND = Key.required(
            "find",
            Types.choice(ReinforcementSize.class),
            "The tensile and plate capacities, or the lengths, by one factor on all rows.");
    static final Key<ReinforcementSize> DESIGN = Key.optional(
            "reinforcement_design",
            Types.mapping(design -> design.get(FIND), FIND),
            "Finds the least reinforcement that meets the criteria and the code; all other results are then for that.");

    private ReinforcementKeys() {}

    private static List<Reinforcement> rows(Fields keys) {
        keys.atMostOne(BOND, FRICTION);
        Reinforcement first = keys.apply(element(keys), ACTION, Reinforcement::withAction);
        return keys.has(ROWS) || keys.has(LAST_HEAD)
                ? first.repeatedTo(keys.get(LAST_HEAD), keys.get(ROWS))
                : List.of(first);
    }

    private static Reinforcement element(Fields keys) {
        double unit = Si.metres("units", 1, keys.units().length());
        // The spacing of a sheet is one unit of length, and may be written out.
        boolean sheet = keys.find(SPACING)
                .map(spacing -> keys.has(FRICTION) && Si.value(spacing) == unit)
                .orElse(true);

        Reinforcement row = sheet
                ? Reinforcement.sheet(keys.get(FROM), keys.get(TO), keys.get(ofSheet(TENSILE)))
                : Reinforcement.of(keys.get(FROM), keys.get(TO), keys.get(TENSILE), keys.get(SPACING));
        if (keys.has(PLATE)) {
            row = row.withPlateCapacity(
                    sheet
                            ? Si.force(
                                    Require.nonNegative("plate capacity", keys.get(ofSheet(PLATE)), Si::forcePerLength))
                            : keys.get(PLATE));
        }
        if (keys.has(BOND) || keys.has(BOND_LENGTH)) {
            Quantity<ForcePerLength> bond = Si.forcePerLength(
                    Require.positive("bond", keys.get(BOND), Si::forcePerLength) / (sheet ? unit : 1));
            row = keys.apply(row.withBond(bond), BOND_LENGTH, (bonded, length) -> bonded.withBond(bond, length));
        }
        return keys.apply(row, FRICTION, Reinforcement::withInterfaceFriction);
    }

    private static Key<Quantity<ForcePerLength>> ofSheet(Key<Quantity<Force>> key) {
        return Key.optional(key.name(), QuantityTypes.FORCE_PER_LENGTH, key.description());
    }
}
