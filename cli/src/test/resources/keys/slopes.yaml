# Cases for EveryKeyTest, which says how to add to them.
- kind: slope
  soils:
    sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 32}
    clay: {unit_weight: 19, friction_angle: 22, cohesion: 8, cohesion_gradient: 0.5, cohesion_datum: 1}
  layers: [{soil: sand, top: &surface [[-15, 0], [0, 0], [12, 6], [30, 6]]}, {soil: clay, top: 2}]
  water: {table: [[-15, -0.5], [0, -0.5], [10, 3], [30, 4]], unit_weight: 10}
  surcharge: 5
  loads: [{from: 12.5, to: 14, pressure: 20}]
  line_loads: [{at: [13, 6], horizontal: -5, vertical: -20}]
  seismic: {kh: 0.05, kv: 0.02}
  base: -2
  tension_crack: {depth: 1, water_depth: 0.5}
  bodies: [{name: block, section: [[4, 1.5], [5, 1.5], [5, 3], [4, 3]], unit_weight: 24}]
  pile_rows: [{tip: [7, -6], shear_resistance: 60}]
  methods: [bishop]
  slices: 10
  surface: {circle: {centre: [4, 11], radius: 14}}
  criteria: {factor_of_safety: 1.3}
  yield_acceleration: false
  variants:
    - {yield_acceleration: null, displacement: {record: [[0, 1], [0.5, 1], [0.6, 0], [9, 0]], pga: 0.9}}
    - {yield_acceleration: null, displacement: {magnitude: 7, period: 0.3, spectral_acceleration: 1, models: [bray-travasarou-2007]}}
    - {soils: {clay: {ru: 0.2}}}
    - {soils: {clay: {piezometric_line: 3}}}
    - {soils: {clay: {piezometric_line: 3, ru: 0.2}}, refused: from a piezometric line or from ru}
    - {water: {inclined: true}}
    - {soils: {clay: {overconsolidation_ratio: 2}}}
    - {water: {front: 1}, refused: no effect}
    - {soils: {sand: {ka: 0.35, kp: 2.5, k0: 0.5}}}
    - {soils: {sand: {active_fluid_pressure: 6, passive_fluid_pressure: 45, at_rest_fluid_pressure: 9}}}
    - {surcharge: {permanent: 5, live: 10}}
    - {code: {name: aashto-lrfd, title: Amended, live_load_in_earthquake: 0.3, resistances: {overall: 0.65}}}
    - {code: {name: aashto-lrfd, live_load_in_earthquake: 0.3}, seismic: null}
    - seismic: null
      code: {name: en-1997, approach: da1}
      loads: [{from: 12.5, to: 14, pressure: 20, type: permanent}]
      line_loads: [{at: [13, 6], vertical: -20, type: permanent}]
    - soils: {sand: {friction_angle: 0, cohesion: 30}}
      surcharge: {permanent: 5, live: 10}
      code:
        name: en-1997
        only_given: true
        combinations:
          - name: Mine
            actions: {soil: [1.2, 1], permanent_surcharge: [1.3, 1], live_surcharge: 1.5}
            strengths: {friction: 1.1, cohesion: 1.2, undrained: 1.4}
            resistances: {overall: 1.1}
            factored_effects: false
            earthquake: true

- kind: slope
  soils:
    clay: {unit_weight: 19, friction_angle: 22, cohesion: 8}
    silt: {unit_weight: 18, friction_angle: 26, cohesion: 4}
  layers: [{soil: silt, top: *surface}, {soil: clay, top: 3}]
  slices: 10
  variants:
    - {extent: [-5, 13]}
    - {surface: {arc: {from: [0, 0], to: [15, 6], radius: 14}}}
    - {surface: {polyline: [[0, 0], [8, 0.5], [15, 6]]}}
    - {surface: {compound: {from: [0, 0], pieces: [{to: [8, 0.5]}, {to: [15, 6], radius: 20}]}}}
    - {search: {shape: circular}}
    - {search: {shape: circular, within: [2, 20], minimum_depth: 3, seed: 3, circles: 5000}}
    - {search: {shape: circular, entry: [18, 25], exit: [-10, -4]}}
    - {search: {through: [6, -2]}}
    - {search: {tangent_to: -2}}
    - {search: {beneath_bodies: true}, refused: bodies}
    - {search: {beneath_bodies: true}, bodies: [{section: [[-6, -2], [-4, -2], [-4, 0], [-6, 0]], unit_weight: 24}]}

- kind: slope
  soils:
    clay: {unit_weight: 19, friction_angle: 18, cohesion: 6}
    silt: {unit_weight: 18, friction_angle: 20, cohesion: 4}
  layers: [{soil: silt, top: *surface}, {soil: clay, top: 3}]
  slices: 10
  surface: {arc: {from: [0, 0], to: [15, 6], radius: 14}}
  probability:
    samples: 100
    sampling: monte-carlo
    seed: 2
    variables:
      - {soil: clay, parameter: cohesion, distribution: lognormal, coefficient_of_variation: 0.3}
      - {soil: clay, parameter: friction_angle, standard_deviation: 2, limits: [15, 22]}
      - {soil: silt, parameter: friction_angle, standard_deviation: 2}
    correlations:
      - {between: [{soil: clay, parameter: cohesion}, {soil: clay, parameter: friction_angle}], coefficient: -0.4}
      - {between: [{soil: silt, parameter: friction_angle}, {soil: clay, parameter: friction_angle}], coefficient: 0.3}
  variants:
    - {probability: null, back_analysis: {soil: clay, parameter: cohesion, factor_of_safety: 1.4}}

- kind: slope-chart
  method: friction-circle
  slope_angle: 25
  friction_angle: 2
  cohesion: 20
  unit_weight: 18
  height: 6
  surcharge: 10
  surfaces: any
  firm_stratum_depth: 1
  criteria: {factor_of_safety: 1.3}
  variants:
    - {method: plane, surfaces: null, firm_stratum_depth: null}
    - {surfaces: toe, firm_stratum_depth: null}

- {kind: slope-chart, slope_angle: 25, friction_angle: 2, firm_stratum_ratio: 0.2}
- {kind: slope-chart, slope_angle: 60, cohesion_ratio: 0.5}
- {kind: deep-circle, height: 10, depth: 5, unit_weight: 18, surcharge: 20, friction_angle: 15, cohesion: 20, criteria: {factor_of_safety: 1.3}}
- {kind: deep-circle, depth_ratio: 0.5, surcharge_ratio: 0.2, cohesion_ratio: 0.5}
- {kind: midpoint-circle, face: [[0, 9], [6, 5], [10, 5], [20, 0]], firm_stratum_depth: 8}

- kind: infinite-slope
  soil: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 32, cohesion: 4}
  slope_angle: 20
  depth: 2.5
  water: {depth: 1, unit_weight: 10}
  surcharge: 5
  seismic: {kh: 0.05, kv: 0.02}
  criteria: {factor_of_safety: 1.1}
  variants:
    - {water: null, soil: {ru: 0.2}}
    - {soil: {cohesion_gradient: 1}}
    - {soil: {cohesion_gradient: 1, cohesion_datum: -1}, refused: no elevations}
    - {soil: {overconsolidation_ratio: 2}}

- {kind: back-analysis, method: friction-circle, unit_weight: 17, cuts: [{height: 6.5, slope_angle: 68}, {height: 10, slope_angle: 56}]}

- kind: sliding-block
  yield_acceleration: 0.1
  record: [[0, 0.3], [0.5, 0.4], [0.6, 0], [9, 0]]
  pga: 0.5
  variants:
    - {magnitude: 7, period: 0.3, spectral_acceleration: 1, models: [bray-travasarou-2007]}
    - {spectral_acceleration: 1}

- kind: slope
  soils: {clay: {unit_weight: 19, friction_angle: 26, cohesion: 6}}
  layers: [{soil: clay, top: [[-15, 0], [0, 0], [12, 6], [30, 6]]}]
  loads: [{from: 12.5, to: 16, pressure: 20}]
  slices: 10
  surface: {circle: {centre: [4, 11], radius: 14}}
  variants:
    - {soils: {clay: {friction_angle: null, cohesion: null, power_curve: {a: 1.2, b: 0.8, c: 2, d: 5}}}}
    - {soils: {clay: {friction_angle: null, cohesion: null, hoek_brown: {intact_strength: 3000, gsi: 20, mi: 5, disturbance: 0.3}}}}
    - {soils: {clay: {friction_angle: null, cohesion: null, shansep: {ratio: 0.3, exponent: 0.8, ocr: 2, minimum: 25, loads_consolidate: true}}}}
    - {soils: {clay: {friction_angle: null, cohesion: null, shansep: {ratio: 0.3, exponent: 0.8, pop: 60}}}}
    - {soils: {clay: {friction_angle: null, cohesion: null, anisotropic: [[-10, 10, 15], [45, 20, 25]]}}}
    - {soils: {clay: {friction_angle: null, power_curve: {a: 1, b: 0.8}}}, refused: and so no cohesion}
    - {soils: {clay: {r_envelope: {cohesion: 10, friction_angle: 15}}}, water: {table: 5}, drawdown: {to: 1, procedure: lowe-karafiath}}
    - reinforcement:
        - {from: [4, 2], to: [18, -1], tensile_capacity: 60, spacing: 2, action: active, rows: 2, last_head: [8, 4]}
        - {from: [6, 3], to: [22, 0], tensile_capacity: 900, spacing: 2, bond: 20, bond_length: 4}
        - {from: [2, 1], to: [25, 1], tensile_capacity: 900, plate_capacity: 5, interface_friction: 5}
    - reinforcement: [{from: [4, 2], to: [18, -1], tensile_capacity: 60}]
      criteria: {factor_of_safety: 2.4}
      reinforcement_design: {find: force}
    - {reinforcement_design: {find: force}, refused: give criteria or a code}
