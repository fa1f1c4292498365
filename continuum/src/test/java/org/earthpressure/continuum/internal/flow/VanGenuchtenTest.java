package org.earthpressure.continuum.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VanGenuchtenTest {

    @ParameterizedTest
    @CsvSource({"0.8, 1.09", "3.6, 1.56", "14.5, 2.68", "0.64, 4.65"})
    void theTableIsTheFormulaAndThePotentialItsIntegral(double alpha, double n) {
        var curve = new VanGenuchten(alpha, n);
        double m = 1 - 1 / n;
        for (double suction = 0.001 / alpha; suction < 20 / alpha; suction *= 1.7) {
            double saturation = Math.pow(1 + Math.pow(alpha * suction, n), -m);
            double relative = Math.sqrt(saturation) * Math.pow(1 - Math.pow(1 - Math.pow(saturation, 1 / m), m), 2);
            assertThat(curve.relativePermeability(-suction)).isCloseTo(relative, withinPercentage(0.2));
            double step = 1e-4 * suction;
            assertThat((curve.potential(step - suction) - curve.potential(-step - suction)) / (2 * step))
                    .isCloseTo(relative, withinPercentage(0.2));
        }
    }
}
