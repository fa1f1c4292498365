package org.earthpressure.cases.internal.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Speed;
import org.earthpressure.cases.internal.input.Names;
import org.earthpressure.cases.internal.input.Node;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Unused;
import org.earthpressure.units.Measures;
import org.earthpressure.units.UnitWeight;

/** The {@code soils} of a case that has the key {@code seepage}. */
public final class PermeableSoils {

    /** A soil as it was given. One that has no weight holds a stand-in, which nothing may use. */
    record Entry(Soil soil, Optional<Permeability> permeability, boolean weighed) {}

    private static final Type<Quantity<Speed>> SPEED = QuantityTypes.doubting(
            QuantityTypes.SPEED,
            k -> k > 1 || (k > 0 && k < 1e-14),
            "soils pass from about 10⁻¹⁴ to 1 m/s, and a bare number is per second; check the units");

    public static final Key<Permeability> PERMEABILITY = Key.optional(
            "permeability",
            Types.either(
                    Node.Shape.LIST,
                    Types.pair(SPEED, "[kx, ky]").map(k -> Permeability.of(k.get(0), k.get(1))),
                    SPEED.map(Permeability::of)),
            "When saturated: k, or [kx, ky]. Seepage needs it of the soil of every layer.");
    private static final Key<Double> ALPHA =
            Key.required("alpha", Types.NUMBER, "α, per unit of head in the case's unit of length.");
    private static final Key<Double> N = Key.required("n", Types.NUMBER, "From 1.01 to 20.");
    private static final Key<Fields> VAN_GENUCHTEN = Key.optional(
            "van_genuchten",
            Types.fields(ALPHA, N),
            "How the permeability falls with suction. Default: no flow above the phreatic line.");

    private static final Key<Quantity<UnitWeight>> WEIGHT = Key.optional(
            "unit_weight",
            QuantityTypes.UNIT_WEIGHT,
            "Total unit weight. Heave is checked if every soil has a weight.");
    private static final Key<Quantity<UnitWeight>> SATURATED = Key.optional(
            "saturated_unit_weight", QuantityTypes.UNIT_WEIGHT, "Total unit weight under water. Default: unit_weight.");
    private static final List<Key<?>> STRENGTH = List.of(
            Key.optional("friction_angle", QuantityTypes.FRICTION_ANGLE, "Accepted, so that soils can be shared."),
            Key.optional("cohesion", QuantityTypes.PRESSURE, "Accepted, so that soils can be shared."));

    private static final Type<Entry> WHOLE = Types.fields(and(SoilKeys.NAMED))
            .map(keys -> new Entry(SoilKeys.withPressures(keys), permeability(keys), true));
    private static final Type<Entry> FOR_FLOW = Types.fields(
                    and(Stream.concat(Stream.of(WEIGHT, SATURATED), STRENGTH.stream())
                            .toList()))
            .map(PermeableSoils::forFlow);

    private static final Key<List<Soil>> SOILS = SoilKeys.soils(WHOLE);

    /** For {@code kind: seepage}, whose soils need no weight or strength. */
    public static final Key<List<Soil>> SOILS_FOR_FLOW = SoilKeys.soils(FOR_FLOW);

    private PermeableSoils() {}

    /** The keys of a kind that may compute a flow beside its own analysis, with soils that take a permeability. */
    public static List<Key<?>> among(List<Key<?>> keys) {
        return keys.stream()
                .<Key<?>>map(key -> key.equals(SoilKeys.SOILS) ? SOILS : key)
                .toList();
    }

    private static List<Key<?>> and(List<Key<?>> others) {
        return Stream.concat(others.stream(), Stream.of(PERMEABILITY, VAN_GENUCHTEN))
                .toList();
    }

    private static Optional<Permeability> permeability(Fields keys) {
        return keys.find(PERMEABILITY)
                .map(saturated -> keys.apply(
                        saturated,
                        VAN_GENUCHTEN,
                        (k, curve) -> k.withVanGenuchten(
                                curve.get(ALPHA), keys.units().length(), curve.get(N))));
    }

    private static Entry forFlow(Fields keys) {
        STRENGTH.forEach(keys::find);
        Optional<Quantity<UnitWeight>> weight = keys.find(WEIGHT).or(() -> keys.find(SATURATED));
        Soil soil = Soil.of(weight.orElse(keys.units().waterUnitWeight()), Measures.degrees(0));
        return new Entry(
                keys.apply(soil, SATURATED, Soil::withSaturatedUnitWeight), permeability(keys), weight.isPresent());
    }

    /** The permeability of each soil by its name. Every soil that the case uses must have one. */
    public static Map<String, Permeability> byName(Reading reading) {
        var all = new HashMap<String, Permeability>();
        for (Node soil : reading.root().child("soils").map(Node::children).orElse(List.of())) {
            read(soil, reading)
                    .permeability
                    .ifPresentOrElse(
                            k -> all.put(soil.key(), k),
                            () -> reading.checkLast(() -> {
                                if (reading.wasUsed(soil)) {
                                    throw soil.error("missing key permeability, which seepage needs of every layer");
                                }
                            }));
        }
        return Map.copyOf(all);
    }

    static Entry read(Node soil, Reading reading) {
        boolean flowAlone = reading.root()
                .child("kind")
                .filter(kind -> Names.normal(kind.text()).equals("seepage"))
                .isPresent();
        Entry entry = (flowAlone ? FOR_FLOW : WHOLE).read(soil, reading);
        if (flowAlone) {
            STRENGTH.stream()
                    .flatMap(key -> soil.child(key.name()).stream())
                    .forEach(
                            given -> reading.warn(Unused.of(given.path(), "flow and heave do not depend on strength")));
        }
        return new Entry(entry.soil.withName(soil.key()), entry.permeability, entry.weighed);
    }
}
