package org.earthpressure.slopes.internal.slices;

import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Section;

/**
 * The known forces on each slice. Pore water on the base is counted among them, so what is left to find there is the
 * effective normal force and the shear.
 */
public final class SlicedMass {

    /** A surface within so many tolerances of a pile's tip passes under it. */
    private static final double STUB = 100;

    public final Trace trace = new Trace();

    /** Of the base's angle α, which is positive where the base falls the way the mass slides. */
    public double[] sin = {};

    public double[] cos = {};

    /** Downward. */
    public double[] vertical = {};

    /** Leftward, with the still water on the two sides. */
    public double[] horizontal = {};

    /** c·l, and the resistance of piles. */
    public double[] cohesion = {};

    public double[] friction = {};

    /** The tan φ by which a polygon of forces directs its sides; as a rule the same array. */
    double[] sideFriction = {};

    /** The mean pore pressure on the base. */
    public double[] pore = {};

    /** The anticlockwise moment of a slice's known forces about the middle of its base, without the still water. */
    public double[] couples = {};

    /** The thrust of still water on each edge. */
    public double[] still = {};

    /** What the ordinary method on effective weights adds to each normal force; 0 for the other methods. */
    double[] spared = {};

    /** Whether reinforcement pulls on any slice. */
    boolean reinforced;

    /** The sum of the couples, with the still water. */
    double couple;

    public int count() {
        return trace.count;
    }

    void reserve() {
        if (sin.length <= trace.count) {
            allocate(trace.x.length);
        }
    }

    private void allocate(int size) {
        sin = new double[size];
        cos = new double[size];
        vertical = new double[size];
        horizontal = new double[size];
        cohesion = new double[size];
        friction = new double[size];
        sideFriction = friction;
        pore = new double[size];
        couples = new double[size];
        still = new double[size];
        spared = new double[size];
    }

    /** Takes all that solving may change from another. */
    void copyLoadsAndStrengths(SlicedMass other, int count) {
        if (sin.length <= count) {
            allocate(other.sin.length);
        }
        System.arraycopy(other.vertical, 0, vertical, 0, count);
        System.arraycopy(other.horizontal, 0, horizontal, 0, count);
        System.arraycopy(other.couples, 0, couples, 0, count);
        System.arraycopy(other.cohesion, 0, cohesion, 0, count);
        System.arraycopy(other.friction, 0, friction, 0, count);
        couple = other.couple;
    }

    /** Finds the forces on slices whose bases each lie in one cell. */
    void weigh(Section section) {
        reserve();
        double[] x = trace.x;
        double[] y = trace.y;
        double sum = 0;
        for (int i = 0; i < trace.count; i++) {
            Cell cell = section.own(trace.cells[i]);
            double width = x[i + 1] - x[i];
            double rise = y[i + 1] - y[i];
            double middleX = x[i] + width / 2;
            double middleY = y[i] + rise / 2;
            double dx = middleX - cell.left;
            set(
                    i,
                    cell.friction,
                    cell.vertical.at(dx, middleY) * width,
                    cell.horizontal.at(dx, middleY) * width,
                    cell.pore.at(dx, middleY),
                    cell.cohesion.at(dx, middleY));
            couples[i] = cell.couple(middleX, middleY, width, rise);
            sum += couples[i];
        }
        couple = sum;
        PointForces.apply(section, trace, this);
    }

    /** Sets a slice from its loads and the mean pore pressure and cohesion on its base. */
    void set(int slice, double tanPhi, double downward, double leftward, double porePressure, double meanCohesion) {
        double width = trace.x[slice + 1] - trace.x[slice];
        double rise = trace.y[slice + 1] - trace.y[slice];
        double length = Math.sqrt(width * width + rise * rise);
        double inverse = 1 / length;
        sin[slice] = rise * inverse;
        cos[slice] = width * inverse;
        vertical[slice] = downward - porePressure * width;
        horizontal[slice] = leftward + porePressure * rise;
        cohesion[slice] = meanCohesion * length;
        friction[slice] = tanPhi;
        pore[slice] = porePressure;
    }

    void setPore(int slice, double porePressure) {
        vertical[slice] -= (porePressure - pore[slice]) * (trace.x[slice + 1] - trace.x[slice]);
        horizontal[slice] += (porePressure - pore[slice]) * (trace.y[slice + 1] - trace.y[slice]);
        pore[slice] = porePressure;
    }

    void addPiles(Section section) {
        for (Section.Piles row : section.piles) {
            int slice = trace.sliceAt(row.x());
            if (row.x() > trace.x[0]
                    && row.x() < trace.x[trace.count]
                    && trace.y(slice, row.x()) > row.tip() + STUB * section.tolerance) {
                cohesion[slice] += row.shear();
            }
        }
    }

    /**
     * Moves the thrust of still water from the side forces to the known ones. Water carries no shear, so a method's
     * assumption is made on the rest, and a submerged slope is the same as a buoyant one.
     */
    void separateStillWater(Section section) {
        still[0] = 0;
        still[trace.count] = 0;
        for (int edge = 1; edge < trace.count; edge++) {
            double x = trace.x[edge];
            double y = trace.y[edge];
            still[edge] = section.ponded
                    ? section.stillShare(x) * section.thrust(section.stillLevel(x), y, section.lowerTop(x))
                    : 0;
            horizontal[edge - 1] += still[edge];
            horizontal[edge] -= still[edge];
            couple += still[edge] * (trace.y[edge + 1] - trace.y[edge - 1]) / 2;
        }
    }

    /** Leaves the horizontal forces of water out of the normal forces; those of the earthquake and of line loads stay. */
    void spareNormalsFromWater(Section section) {
        for (int i = 0; i < trace.count; i++) {
            Cell cell = trace.cells[i];
            double weight = cell.weight.at(middleX(i) - cell.left, middleY(i)) * (trace.x[i + 1] - trace.x[i]);
            spared[i] = (horizontal[i] - section.kh * weight) * sin[i];
        }
        for (Section.PointLoad load : section.pointLoads) {
            int slice = PointForces.sliceUnder(section, trace, load);
            if (slice >= 0) {
                spared[slice] -= load.horizontal() * sin[slice];
            }
        }
    }

    void push(int slice, double x, double y, double leftward, double downward) {
        double moment = leftward * (y - middleY(slice)) - downward * (x - middleX(slice));
        horizontal[slice] += leftward;
        vertical[slice] += downward;
        couples[slice] += moment;
        couple += moment;
    }

    /** Of the soil and bodies; rough where the slices were screened. */
    public double weight() {
        double weight = 0;
        for (int i = 0; i < trace.count; i++) {
            weight += trace.cells[i].weight.at(middleX(i) - trace.cells[i].left, middleY(i))
                    * (trace.x[i + 1] - trace.x[i]);
        }
        return weight;
    }

    public double length(int slice) {
        return (trace.x[slice + 1] - trace.x[slice]) / cos[slice];
    }

    public double middleX(int slice) {
        return (trace.x[slice] + trace.x[slice + 1]) / 2;
    }

    public double middleY(int slice) {
        return (trace.y[slice] + trace.y[slice + 1]) / 2;
    }

    /** The shear on the base if the side forces cancel. */
    double drive(int slice) {
        return vertical[slice] * sin[slice] + horizontal[slice] * cos[slice];
    }

    /** The strength of the base by the ordinary methods. */
    double ordinaryStrength(int slice) {
        return strength(slice) + friction[slice] * spared[slice];
    }

    /** The strength of the base if the side forces cancel. */
    double strength(int slice) {
        return cohesion[slice] + friction[slice] * (vertical[slice] * cos[slice] - horizontal[slice] * sin[slice]);
    }
}
