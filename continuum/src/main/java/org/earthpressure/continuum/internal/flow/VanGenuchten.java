package org.earthpressure.continuum.internal.flow;

/**
 * The curve of van Genuchten (1980) with Mualem's permeability: Se = (1 + (α·s)ⁿ)⁻ᵐ at a suction head s, m = 1 − 1/n, and
 * kr = √Se·(1 − (1 − Se^(1/m))ᵐ)². It is a table, straight between its rows, so that the potential is its exact integral.
 */
public final class VanGenuchten implements Wetting {

    /** The table runs from 0 to this α·s, and then in equal ratios to 10⁶, beyond which kr is below 10⁻¹² and is taken as 0. */
    private static final double FIRST = 1e-6;

    private static final double STEP = 0.01;
    private static final int ROWS = (int) (Math.log(1e6 / FIRST) / STEP) + 2;

    private final double[] suctions = new double[ROWS];
    private final double[] relatives = new double[ROWS];
    private final double[] potentials = new double[ROWS];

    public VanGenuchten(double alpha, double n) {
        double m = 1 - 1 / n;
        relatives[0] = 1;
        for (int row = 1; row < ROWS; row++) {
            double scaled = FIRST * Math.exp(STEP * (row - 1));
            double power = Math.pow(scaled, n);
            double bracket = -Math.expm1(-m * Math.log1p(1 / power));
            suctions[row] = scaled / alpha;
            relatives[row] = row == ROWS - 1 ? 0 : Math.pow(1 + power, -m / 2) * bracket * bracket;
        }
        for (int row = ROWS - 2; row >= 0; row--) {
            potentials[row] = potentials[row + 1]
                    + (suctions[row + 1] - suctions[row]) * (relatives[row] + relatives[row + 1]) / 2;
        }
    }

    /** The first row with more suction, or the last. */
    private int drier(double suction) {
        return suction < suctions[1] ? 1 : Math.min(ROWS - 1, 2 + (int) (Math.log(suction / suctions[1]) / STEP));
    }

    private double relative(int row, double suction) {
        double share = Math.max(0, (suctions[row] - suction) / (suctions[row] - suctions[row - 1]));
        return relatives[row] + share * (relatives[row - 1] - relatives[row]);
    }

    @Override
    public double relativePermeability(double pressureHead) {
        return pressureHead >= 0 ? 1 : relative(drier(-pressureHead), -pressureHead);
    }

    @Override
    public double potential(double pressureHead) {
        if (pressureHead >= 0) {
            return potentials[0] + pressureHead;
        }
        int row = drier(-pressureHead);
        return potentials[row] + (suctions[row] + pressureHead) * (relatives[row] + relative(row, -pressureHead)) / 2;
    }
}
