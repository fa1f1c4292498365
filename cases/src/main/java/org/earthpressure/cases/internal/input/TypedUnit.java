package org.earthpressure.cases.internal.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earthpressure.internal.Si;
import org.earthpressure.units.Measures;

/**
 * A unit as engineers type it, such as {@code kN/m3} or {@code kg/cm²}. Masses stand for their weights.
 *
 * <p>Indriya's parser is not used: it rejects the first of these, and reads {@code 1,5 m} as 15 m.
 *
 * @param factor the SI value of one of the unit
 * @param force the power of force in its dimension, and so for length and time
 */
public record TypedUnit(double factor, int force, int length, int time) {

    private static final Pattern TERM = Pattern.compile("\\G\\s*([/*·⋅×.-]?)\\s*([a-z]+)\\^?([-−]?\\d)?");
    private static final Map<String, TypedUnit> TABLE = new HashMap<>();

    static {
        double foot = Si.value(Measures.feet(1));
        double kilogram = Si.value(Measures.kilogramsForce(1));
        double pound = Si.value(Measures.poundsForce(1));
        add("m metre metres meter meters metro metros", new TypedUnit(1, 0, 1, 0));
        add("n", new TypedUnit(1, 1, 0, 0));
        add("s sec", new TypedUnit(1, 0, 0, 1));
        define("h hr", 3600, "s");
        define("day days", 24, "h");
        define("mm", 1e-3, "m");
        define("cm", 1e-2, "m");
        define("dm", 1e-1, "m");
        define("km", 1e3, "m");
        define("ft foot feet", foot, "m");
        define("in inch inches", Si.value(Measures.inches(1)), "m");
        define("yd", 3, "ft");
        define("mi", 5280, "ft");
        define("ha", 1e4, "m2");
        define("acre acres ac", 43_560, "ft2");
        define("l", 1, "dm3");
        define("kn", 1e3, "n");
        define("mn", 1e6, "n");
        define("kg kgf kp", kilogram, "n");
        define("g gf gr", 1e-3, "kg");
        define("t tf tonne tonnes", 1e3, "kg");
        define("lb lbf lbs", pound, "n");
        define("kip kips", 1e3, "lb");
        define("pa", 1, "n/m2");
        define("kpa", 1e3, "pa");
        define("mpa", 1e6, "pa");
        define("gpa", 1e9, "pa");
        define("bar", 1e5, "pa");
        define("psf", 1, "lb/ft2");
        define("ksf", 1e3, "psf");
        define("psi", 1, "lb/in2");
        define("ksi", 1e3, "psi");
        define("pcf", 1, "lb/ft3");
        define("kcf", 1e3, "pcf");
        define("plf", 1, "lb/ft");
        define("klf", 1e3, "plf");
        define("knm", 1, "kn m");
        define("tm", 1, "t m");
        define("kgm", 1, "kg m");
        define("mph", 1, "mi/h");
        define("cfs", 1, "ft3/s");
    }

    private static void define(String names, double times, String unit) {
        add(names, parse(unit).times(new TypedUnit(times, 0, 0, 0), 1));
    }

    private static void add(String names, TypedUnit unit) {
        Pattern.compile(" ").splitAsStream(names).forEach(name -> TABLE.put(name, unit));
    }

    /** Terms multiply from left to right, and each slash divides by the one term after it. */
    public static TypedUnit parse(String text) {
        // Compatibility normalisation turns superscripts into digits.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceFirst("\\.$", "");
        // A megagram is a tonne, and would be a milligram in lower case.
        plain = plain.replace("Mg", "t").toLowerCase(Locale.ROOT).replace("./", "/");
        var unit = new TypedUnit(1, 0, 0, 0);
        Matcher term = TERM.matcher(plain);
        int end = 0;
        while (term.find()) {
            int power =
                    term.group(3) == null ? 1 : Integer.parseInt(term.group(3).replace('−', '-'));
            unit = unit.times(named(term.group(2), text), term.group(1).equals("/") ? -power : power);
            end = term.end();
        }
        if (end == 0 || end < plain.length()) {
            throw unknown(text);
        }
        return unit;
    }

    private static TypedUnit named(String name, String whole) {
        if (name.equals("ton") || name.equals("tons") || name.equals("tsf")) {
            throw new TypingException("a ton may be metric, short or long; write t for 1000 kgf, or use kip or lbf");
        }
        TypedUnit unit = TABLE.get(name);
        if (unit == null) {
            throw unknown(whole);
        }
        return unit;
    }

    private static TypingException unknown(String text) {
        return new TypingException("\"" + text + "\" is not a known unit");
    }

    private TypedUnit times(TypedUnit other, int power) {
        double scale = Math.pow(other.factor, Math.abs(power));
        return new TypedUnit(
                power < 0 ? factor / scale : factor * scale,
                force + power * other.force,
                length + power * other.length,
                time + power * other.time);
    }

    public boolean measuresSameAs(TypedUnit other) {
        return force == other.force && length == other.length && time == other.time;
    }
}
