package org.earthpressure.cli.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.earthpressure.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slopes and walls whose water comes from the key {@code seepage}. */
class FedBySeepageTest {
    private static final String SHEETS = """
            format: 1
            kind: embedded-wall
            soils: {sand: {unit_weight: 20, friction_angle: 33%s}}
            layers: [{soil: sand, top: 0}]
            water: {table: 0, front: -6}
            excavation: -6
            anchors: [{level: -1}]
            safety: {passive: 1.5}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {-2, 3, 9})
    void stillWaterGivesTheHydrostaticFactor(double level) {
        String slope = """
                format: 1
                kind: slope
                soils: {fill: {unit_weight: 18, saturated_unit_weight: 21, friction_angle: 28, cohesion: 8%s}}
                layers: [{soil: fill, top: [[-20, 0], [0, 0], [12, 6], [35, 6]]}]
                base: -6
                methods: [bishop, spencer]
                surface: {circle: {centre: [4, 11], radius: 15}}
                """;
        Run table = Run.json(folder, slope.formatted("") + "water: {table: " + level + "}");
        Run flow = Run.json(
                folder,
                slope.formatted(", permeability: 0.5 m/day") + "seepage: {nodes: 1000, left_water: " + level
                        + ", right_water: " + level + "}");

        for (String method : List.of("bishop", "spencer")) {
            String key = "methods." + method + ".factor_of_safety";
            assertThat(flow.number(key)).isCloseTo(table.number(key), within(1e-6));
        }
    }

    /** Screened circles cut the corner at the toe, where the flow has no soil. */
    @ParameterizedTest
    @CsvSource({"20, 10, 0, 8", "12, 8, -1, 5", "30, 9, 2, 9"})
    void aCuttingFedByGroundwaterIsSearched(double run, double height, double left, double right) {
        Run found = Run.json(folder, """
                format: 1
                kind: slope
                soils: {till: {unit_weight: 20, friction_angle: 28, cohesion: 10, permeability: 1e-6}}
                layers: [{soil: till, top: [[-30, 0], [0, 0], [%s, %s], [60, %2$s]]}]
                base: -8
                seepage: {nodes: 1000, left_water: %s, right_water: %s}
                search: {shape: circular}
                """.formatted(run, height, left, right));

        assertThat(found.number("governing.factor_of_safety")).isBetween(1.0, 2.5);
    }

    @Test
    void aToeInTheTightBaseStopsTheFlow() {
        Run sealed = Run.json(
                folder, SHEETS.formatted(", permeability: 1e-4") + "toe: -14\nseepage: {base: -13, nodes: 1000}");

        assertThat(sealed.number("passive_factor"))
                .isEqualTo(Run.json(folder, SHEETS.formatted("") + "toe: -14").number("passive_factor"));
    }

    @Test
    void aSheetInUniformSandHasMandelsHeadAtItsToe() {
        Run rule = Run.json(folder, SHEETS.formatted("") + "toe: -14");
        Run net = Run.json(folder, SHEETS.formatted(", permeability: 1e-4") + "toe: -14\nseepage: {}");

        assertThat(net.number("heave.factor")).isCloseTo(rule.number("heave.factor"), withinPercentage(3));
        assertThat(net.number("seepage.head_loss")).isCloseTo(6, within(1e-9));
    }

    @Test
    void aDesignIsReportedWithTheNetRoundItsOwnToe() {
        Run designed = Run.json(folder, SHEETS.formatted(", permeability: 1e-4") + "seepage: {nodes: 1500}");

        assertThat(designed.at("passes").asBoolean()).isTrue();
        assertThat(designed.number("passive_factor")).isBetween(1.5, 1.52);
        assertThat(designed.number("seepage.heave.depth"))
                .isCloseTo(designed.number("embedment.provided"), within(0.1));
    }

    @Test
    void aCutoffAtTheHeelLessensTheUpliftAndOneAtTheToeAddsToIt() {
        ToDoubleFunction<String> sliding =
                cutoffs -> Run.json(folder, """
                        format: 1
                        kind: wall
                        wall: {section: [[0, 0], [4, 0], [4, 5], [0, 5]], unit_weight: 24}
                        soils: {sand: {unit_weight: 20, friction_angle: 33, permeability: 1e-4}}
                        layers: [{soil: sand, top: 5}]
                        water: {table: 4, front: 1}
                        seepage: {nodes: 1500, cutoffs: [%s]}
                        """.formatted(cutoffs)).number("sliding.factor");

        assertThat(sliding.applyAsDouble(""))
                .isStrictlyBetween(
                        1.03 * sliding.applyAsDouble("[[0, 0], [0, -3]]"),
                        sliding.applyAsDouble("[[4, 0], [4, -3]]") / 1.03);
    }
}
