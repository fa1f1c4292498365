package org.earthpressure.slopes.internal.slices;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.earthpressure.slopes.ReinforcementLimit;
import org.earthpressure.slopes.internal.section.Element;
import org.earthpressure.slopes.internal.section.Section;

/**
 * The forces of the reinforcement on one surface. The part of a passive force that lies along the base is divided by F just as
 * cohesion is, so it is solved as such; only the part across the base needs a guess of F.
 */
public final class Holds {
    /** Where one element passes out of the mass, and what it can give there. */
    public static final class Hold {
        public ReinforcementLimit limit = ReinforcementLimit.NOT_CUT;
        public double station;
        public double capacity;

        /** The parts of the capacity that point up the base, and that press on it. */
        public double along;

        double across;
        public int slice;
        double cohesionBefore;

        /** Whether the slide would shorten a passive element. */
        boolean slack;

        public boolean isCut() {
            return limit != ReinforcementLimit.NOT_CUT && !slack;
        }
    }

    /** A base within so many tolerances of a sheet lies on it. */
    private static final double ON_SHEET = 100;

    private final SlicedMass mass;
    private Element[] elements = {};
    private Hold[] holds = {};

    /** The slices whose bases lie on a sheet, with its tan δ. */
    private final Map<Integer, Double> onSheets = new HashMap<>();

    /** Whether a passive force acts. */
    boolean anyPassive;

    Holds(SlicedMass mass) {
        this.mass = mass;
    }

    /** That of the section's element with this index. */
    public Hold get(int element) {
        return holds[element];
    }

    void find(Section section) {
        elements = section.elements;
        if (holds.length != elements.length) {
            holds = Stream.generate(Hold::new).limit(elements.length).toArray(Hold[]::new);
        }
        anyPassive = false;
        mass.reinforced = false;
        onSheets.clear();
        for (int i = 0; i < elements.length; i++) {
            cut(elements[i], holds[i], section.tolerance);
            mass.reinforced |= holds[i].capacity > 0;
            anyPassive |= elements[i].passive && holds[i].capacity > 0;
        }
    }

    /** An element is pulled where the surface rises through it. A surface that runs along it passes over it. */
    private void cut(Element element, Hold hold, double tolerance) {
        Trace trace = mass.trace;
        hold.limit = ReinforcementLimit.NOT_CUT;
        hold.capacity = 0;
        hold.slice = 0;
        double entry = 0;
        double left = element.offset(trace.x[0], trace.y[0]);
        for (int i = 0; i < trace.count; i++) {
            double right = element.offset(trace.x[i + 1], trace.y[i + 1]);
            if ((left < -tolerance) != (right < -tolerance)) {
                double share = Math.max(0, Math.min(1, left / (left - right)));
                double x = trace.x[i] + share * (trace.x[i + 1] - trace.x[i]);
                double station = element.station(x, trace.y[i] + share * (trace.y[i + 1] - trace.y[i]));
                if (right < left) {
                    entry = station > tolerance ? station : 0;
                } else if (station > entry && station < element.length - tolerance) {
                    hold.slice = trace.sliceAt(x + tolerance);
                    hold.station = station;
                    limit(element, hold, element.inMass(entry, station), element.beyond(station));
                    hold.along =
                            hold.capacity * (element.cos * mass.cos[hold.slice] + element.sin * mass.sin[hold.slice]);
                    hold.across =
                            hold.capacity * (element.cos * mass.sin[hold.slice] - element.sin * mass.cos[hold.slice]);
                }
            }
            if (element.friction > 0 && Math.max(Math.abs(left), Math.abs(right)) < ON_SHEET * tolerance) {
                double station = element.station(mass.middleX(i), mass.middleY(i));
                if (station > 0 && station < element.length) {
                    onSheets.merge(i, element.friction, Math::min);
                }
            }
            left = right;
        }
    }

    private static void limit(Element element, Hold hold, double inMass, double beyond) {
        hold.capacity = Math.min(element.tensile, Math.min(inMass, beyond));
        if (hold.capacity == element.tensile) {
            hold.limit = ReinforcementLimit.TENSION;
        } else {
            hold.limit =
                    (inMass < beyond) == element.startsAtHead ? ReinforcementLimit.HEAD : ReinforcementLimit.PULL_OUT;
        }
    }

    /**
     * Adds the forces to the slices, for a guess of k = 1/F. A mass moves at the mobilised friction angle to its base; a passive element
     * that this does not stretch is slack, and so never drives it.
     */
    void apply(double guess) {
        for (int i = 0; i < elements.length; i++) {
            Hold hold = holds[i];
            hold.slack = elements[i].passive && hold.along + guess * mass.friction[hold.slice] * hold.across < 0;
            if (hold.isCut() && elements[i].passive) {
                hold.cohesionBefore = mass.cohesion[hold.slice];
                mass.cohesion[hold.slice] += hold.along;
                pull(i, 0, guess);
            } else if (hold.isCut()) {
                pull(i, 1, 1);
            }
        }
    }

    /** Gives the bases on a sheet its friction, if that is less than the soil's, and takes as much from their cohesion. */
    void smooth() {
        onSheets.forEach((slice, friction) -> {
            if (friction < mass.friction[slice]) {
                mass.cohesion[slice] *= friction / mass.friction[slice];
                mass.friction[slice] = friction;
            }
        });
    }

    /** Turns the passive forces into plain loads, now that k is known. */
    void mobilise(double guess, double k) {
        for (int i = elements.length - 1; i >= 0; i--) {
            if (holds[i].isCut() && elements[i].passive) {
                mass.cohesion[holds[i].slice] = holds[i].cohesionBefore;
                pull(i, k, k - guess);
            }
        }
    }

    private void pull(int i, double shareAlong, double shareAcross) {
        Element element = elements[i];
        Hold hold = holds[i];
        double sin = mass.sin[hold.slice];
        double cos = mass.cos[hold.slice];
        double up = shareAlong * hold.along;
        double pressing = shareAcross * hold.across;
        mass.push(
                hold.slice,
                element.x + element.cos * hold.station,
                element.y + element.sin * hold.station,
                -up * cos - pressing * sin,
                pressing * cos - up * sin);
    }
}
