package org.earthpressure.continuum.internal.flow;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.metres;

import java.util.List;
import org.earthpressure.NoSolutionException;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Mesher;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {

    /** No soil is like this: its potential does not follow its rate, so the steps get nowhere. */
    private record Stubborn(double rate) implements Wetting {
        @Override
        public double relativePermeability(double pressureHead) {
            return rate;
        }

        @Override
        public double potential(double pressureHead) {
            return pressureHead > 14 ? 1 : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, Double.NaN})
    void headsThatDoNotSettleAreAnError(double rate) {
        Ground ground = Ground.level(Soil.of(kilonewtonsPerCubicMetre(18), degrees(30)), metres(5));
        Mesh mesh = Mesher.coarsest(
                new Region(ground, 0, 10, Profile.level(metres(0)), List.of(), List.of()), new double[] {1});
        List<Condition> conditions = mesh.sides().stream()
                .map(side -> side.beyond() == Beyond.LEFT_END ? Condition.head(20) : Condition.TIGHT)
                .toList();
        List<Medium> media = List.of(new Medium(1, 1, new Stubborn(rate)));
        assertThatThrownBy(() -> Flow.solve(mesh, media, conditions, new double[mesh.nodes()], () -> {}))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("did not converge");
    }
}
