# Cases for EveryKeyTest, which says how to add to them.
- kind: thrust
  <<: &ground
    soils:
      sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 32}
      clay: {unit_weight: 19, friction_angle: 22, cohesion: 3, cohesion_gradient: 0.5, cohesion_datum: 1.5}
    layers: [{soil: sand, top: 5}, {soil: clay, top: 2}]
    water: {table: 3, unit_weight: 10, front: 1}
    surcharge: 10
    loads: [{from: 3.2, to: 4.2, pressure: 30}]
    seismic: {kh: 0.05, kv: 0.02}
  line_loads: [{at: [1, 5], horizontal: -5, vertical: -20}]
  back_face: [[0, 0], [0, 5]]
  theory: wedge
  wall_friction: 12

- kind: thrust
  <<: &plain
    soils: {sand: {unit_weight: 18, friction_angle: 32}}
    layers: [{soil: sand, top: 5}]
  back_face: [[0, 0], [0, 5]]
  variants: &pressure-options
    - {soils: {sand: {ru: 0.2}}, refused: give a water table}
    - {soils: {sand: {piezometric_line: 3}}, refused: takes no piezometric line}
    - &model-1 {soils: {sand: {friction_angle: null, power_curve: {a: 1.2, b: 0.8, c: 2, d: 5}}}, refused: strength model}
    - &model-2 {soils: {sand: {friction_angle: null, hoek_brown: {intact_strength: 3000, gsi: 20, mi: 5, disturbance: 0.3}}}, refused: strength model}
    - &model-3 {soils: {sand: {friction_angle: null, shansep: {ratio: 0.3, exponent: 0.8, ocr: 2, minimum: 25, loads_consolidate: true}}}, refused: strength model}
    - &model-4 {soils: {sand: {friction_angle: null, shansep: {ratio: 0.3, exponent: 0.8, pop: 60}}}, refused: strength model}
    - &model-5 {soils: {sand: {friction_angle: null, anisotropic: [[-10, 10, 15], [45, 20, 25]]}}, refused: strength model}
    - &envelope {soils: {sand: {r_envelope: {cohesion: 10, friction_angle: 15}}}, refused: takes no R envelope}
    - {water: {inclined: true}, refused: no effect}
    - {state: at-rest, soils: {sand: {overconsolidation_ratio: 2}}}
    - {soils: {sand: {cohesion: 8}}, tension_crack: water-filled}
    - {theory: coulomb, wall_friction_ratio: 0.5}
    - {theory: resal}
    - {elastic_loads: true, loads: [{from: 3.2, to: 4.2, pressure: 30}]}
    - {soils: {sand: {overconsolidation_ratio: 2}}}
    - {resal_rounding: true, refused: for Résal's table}
    - {elastic_loads: true}
    - {wall_friction: 10, refused: must be 0}
    - {wall_friction_ratio: 0.5, refused: must be 0}
    - {tension_crack: water-filled}
    - {state: at-rest, wall_friction: 10, refused: must be 0}
    - {state: at-rest, theory: coulomb}
    - {state: at-rest, soils: {sand: {cohesion: 8}}}
    - {state: at-rest, seismic: {kh: 0.1}, refused: takes no earthquake}
    - {theory: resal, wall_friction: 10, refused: for a rough wall}
    - {seismic: {kv: 0.1}}
    - &reported {soils: {sand: {ka: 0.35, kp: 2.5, k0: 0.5}}}
    - &fluids {soils: {sand: {active_fluid_pressure: 6, passive_fluid_pressure: 45, at_rest_fluid_pressure: 9}}}
    - {state: at-rest, soils: {sand: {ka: 0.35, k0: 0.5}}}
    - {theory: wedge, soils: {sand: {ka: 0.35}}, refused: cannot take the given}
    - {soils: {sand: {cohesion: 20}}, least_coefficient: 0.25}
    - {soils: {sand: {cohesion: 20}}, least_fluid_pressure: 5}
    - {state: at-rest, least_coefficient: 0.25, refused: only active soil}
    - &typed {surcharge: {permanent: 5, live: 10}}
    - {loads: [{from: 1.5, to: 4.2, pressure: 30, type: permanent}], elastic_loads: true}
    - {line_loads: [{at: [1, 5], vertical: -20, type: live}], elastic_loads: true}

- {kind: thrust, <<: *plain, back_face: [[0, 0], [0, 5]], theory: resal, resal_rounding: true}

- kind: wall
  <<: *ground
  wall:
    name: stem
    shape: &shape {height: 5, crest_width: 0.4, front_batter: 0.1, back_batter: 0.2, footing: 0.5, toe: 0.8, heel: 1.5}
    unit_weight: 24
  loads: null
  theory: coulomb
  wall_friction: 12
  line_loads: [{at: [1, 5], horizontal: -5, vertical: -20}]

- kind: wall
  <<: *plain
  wall: {shape: {height: 5, crest_width: 0.4, footing: 0.5, toe: 0.8, heel: 1.8}, unit_weight: 24}
  variants: *pressure-options

- kind: wall
  soils: &two-sands
    sand: {unit_weight: 18, friction_angle: 32}
    gravel: {unit_weight: 20, friction_angle: 38}
  layers: [{soil: sand, top: 5}, {soil: gravel, top: 0}]
  wall: &block {section: [[0, 0], [3.6, 0], [3.6, 0.5], [2.6, 0.5], [1.8, 5], [0.8, 5], [0.8, 0.5], [0, 0.5]], unit_weight: 24}
  foundation: {friction_coefficient: 0.6}
  variants: &wall-options
    - {wall: {section: null, stepped: {course_height: 2.5, widths: [3.5, 2]}}}
    - {wall: {section: null, shape: *shape}}
    - {wall: {section: null, unit_weight: null, parts: [{name: stem, shape: *shape, unit_weight: 24}]}}
    - wall:
        section: null
        unit_weight: null
        parts:
          - {stepped: {course_height: 2, widths: [3.5, 2.5]}, unit_weight: 23}
          - {section: [[0, 4], [2, 4], [1.5, 5], [0, 5]], unit_weight: 24}
    - {wall: {name: blocks}}
    - {foundation: {friction_coefficient: null, friction_angle: 30, adhesion: 10, allowable_pressure: 300}}
    - {foundation: {allowable_tension: 500}, line_loads: &pull [{at: [1, 5], horizontal: -35, vertical: -5}]}
    - {criteria: {overturning: 1.5, sliding: 1.5}}
    - {criteria: {sliding: 1, overturning: 1, middle_third: true}, line_loads: *pull}
    - {conventions: {thrust_face: vertical}}
    - {joints: [2], joint_contact: {friction_coefficient: 0.6, adhesion: 20, allowable_pressure: 600}}
    - {joints: [2], joint_contact: {friction_angle: 35, allowable_tension: 900}, line_loads: [{at: [1, 5], horizontal: -15}]}
    - {shear_key: 0.6}
    - {bearing: {method: vesic, factor_of_safety: 2}}
    - {design: width}
    - {design: toe, allowable_bending: 900, allowable_shear: 300, line_loads: *pull}
    - {overall: {method: bishop, factor_of_safety: 1.3, base: -0.4, slices: 8, search: {shape: circular, circles: 20000}}}
    - {overall: {search: {shape: circular, within: [-2, 9], minimum_depth: 5.5, seed: 3}}}
    - {overall: {search: {shape: circular, entry: [10, 12], exit: [-9, -7]}}}
    - {overall: {search: {through: [3.6, -1]}}}
    - {overall: {search: {tangent_to: -2}}}
    - {overall: {search: {shape: circular}}}
    - {overall: {search: {beneath_bodies: false}}}
    - {conventions: {soil_over_toe: true}}
    - {conventions: {passive_moment: true}}
    - {conventions: {hydrodynamic_pressure: true}}
    - {conventions: {push_behind_key: true}}
    - {conventions: {push_behind_key: true}, shear_key: 0.6}
    - {conventions: {seismic_increment_height: 0.6}}
    - {conventions: {uplift_overturns: true}}
    - {conventions: {friction_through_soil: false}}
    - {conventions: {friction_through_soil: false, thrust_face: vertical}}
    - {conventions: {seismic_thrust_height: 0.5}}
    - {criteria: {sliding: 1, overturning: 1, eccentricity: 0.4}}
    - {criteria: {sliding: 1, overturning: 1}, foundation: {bearing_resistance: 400}}
    - {joints: [2], joint_contact: {friction_angle: 35}, code: {name: aashto-lrfd, live_load_in_earthquake: 0.3}}
    - {shear_key: 0.6, key_position: 2}
    - {key_position: 2}
    - {base_tilt: 5}
    - {wall: {reinforced: true, section: [[0, 0], [3.6, 0], [3.6, 5], [2, 5], [2, 0.5], [0, 0.5]]}}
    - {wall: {counts_as: earth}, code: {name: aashto-lrfd, resistances: {reinforced_bearing: 0.6}}, bearing: {}}
    - {line_loads: [{at: [1, 5], vertical: -20, type: live}]}
    - {code: {name: en-1997, approach: da2, title: Annex, resistances: {overturning: 1.1}}}
    - code: {name: aashto-lrfd, eccentricity: 0.25, resistances: {sliding: 0.8, passive: 0.4, bearing: 0.5}}
      shear_key: 0.6
      bearing: {}
    - {code: {name: aashto-lrfd, resistances: {overall: 0.65}}, overall: &quick {method: bishop, slices: 8, search: {tangent_to: -1}}}

- kind: wall
  soils: *two-sands
  layers: [{soil: sand, top: 5}]
  wall: *block
  theory: coulomb
  wall_friction: 15
  surcharge: 10
  water: {table: 2, front: 2}
  seismic: {kh: 0.1}
  front: {soil: gravel, level: 1.2, passive: true}
  conventions: &conventions
    vertical_thrust: false
    live_surcharge: false
    uplift: false
    hydrodynamic_pressure: true
    soil_over_toe: true
    passive_moment: true
  variants:
    - {soils: {gravel: {overconsolidation_ratio: 2}}}
    - {conventions: {seismic_increment_height: 0.6}}
    - {conventions: {friction_through_soil: false}}
    - {conventions: {uplift_overturns: true, uplift: true}, water: {front: 1}}
    - {conventions: {seismic_thrust_height: 0.5}}
    - {code: {name: aashto-lrfd, live_load_in_earthquake: 0.3}}
    - {front: {over_dig: 0.3}}
    - {front: {passive_share: 0.5}, shear_key: 0.5}
    - {front: {level: 0, passive_share: 0.5}, shear_key: 0.5}

- kind: wall
  wall: *block
  soils: *two-sands
  layers: [{soil: sand, top: [[-9, -3], [-0.5, 1], [1, 1], [1, 5], [20, 5]]}, {soil: gravel, top: 0}]
  variants:
    - {soils: {gravel: {ru: 0.2}}}
    - {front: {soil: sand, level: 1, passive: true}}

- {kind: wall, <<: *plain, wall: *block, theory: resal, resal_rounding: true}

- kind: quay
  wall: *block
  mean_sea_level: 3
  low_tide: 2.5
  surcharge: 20
  mooring_pull: 10
  fill: &soil {unit_weight: 17, saturated_unit_weight: 20, friction_angle: 30}
  prism: {unit_weight: 18, saturated_unit_weight: 21, friction_angle: 34}
  prism_top: 2
  resal_rounding: false
  conventions: *conventions
  variants:
    - {fill: {cohesion: 5}, refused: without cohesion}
    - {fill: {cohesion_gradient: 1, cohesion_datum: 4}, refused: without cohesion}
    - {fill: {ru: 0.1}, refused: give a water table}
    - {fill: {overconsolidation_ratio: 2}}
    - {prism: {cohesion: 5}, refused: without cohesion}
    - {prism: {cohesion_gradient: 1, cohesion_datum: 1}, refused: without cohesion}
    - {prism: {ru: 0.1}, refused: give a water table}
    - {prism: {overconsolidation_ratio: 2}}
    - {conventions: {thrust_face: vertical, live_surcharge: true}}
    - {prism_top: 4, prism: {unit_weight: 18}}

- kind: quay
  wall: *block
  mean_sea_level: 1
  surcharge: 5
  mooring_pull: 2
  foundation: {friction_coefficient: 0.6}
  variants: *wall-options

- kind: quay
  <<: &own-code
    wall: *block
    foundation: {friction_coefficient: 0.6, adhesion: 10}
    shear_key: 0.5
    bearing: {}
    line_loads: [{at: [1, 5], horizontal: -2, type: live}]
    conventions: {live_surcharge: false}
    code:
      name: en-1997
      only_given: true
      combinations:
        - &mine
          name: Mine
          actions:
            structure: [1.3, 0.9]
            soil: [1.3, 0.9]
            earth_pressure: [1.4, 0.9]
            water: [1.2, 0.9]
            permanent_surcharge: [1.4, 0.8]
            live_surcharge: 1.5
            live_load: 1.5
          strengths: {friction: 1.1, cohesion: 1.2, undrained: 1.4}
          resistances: {sliding: 1.1, passive: 1.4, overturning: 1.1, bearing: 1.4, reinforced_bearing: 1.3, overall: 1.1}
          eccentricity: 0.3
          factored_effects: false
        - {<<: *mine, name: Shaken, earthquake: true}
  mean_sea_level: 2
  low_tide: 1.5
  surcharge: 5
  variants: &own-code-options
    - {code: {only_given: null, approach: da1, combinations: [{name: DA1-2, actions: {live_surcharge: 1.4}}]}, conventions: null}
    - {code: {only_given: null, approach: da1, combinations: [{name: DA1-2, strengths: {undrained: 1.5}}]}, foundation: {friction_coefficient: 0}}
    - {code: {only_given: null, approach: da3, combinations: [{name: DA3 overall, resistances: {overall: 1.1}}]}, overall: *quick}
    - {code: {only_given: null, approach: da3, combinations: [{name: DA3, resistances: {reinforced_bearing: 1.1}}]}, wall: {counts_as: earth}}

- kind: wall
  <<: [*plain, *own-code]
  water: {table: 2, front: 1.5}
  surcharge: 5
  variants: *own-code-options

- kind: wall
  <<: *plain
  wall: *block
  state: at-rest
  code: {name: aashto-lrfd, combinations: [{name: Strength I, actions: {at_rest_pressure: [1.5, 0.9]}}]}

- kind: anchor
  soils:
    sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 32}
    clay: {unit_weight: 19, friction_angle: 22, cohesion: 3, cohesion_gradient: 0.5, cohesion_datum: 3.8}
  layers: [{soil: sand, top: 5}, {soil: clay, top: 4}]
  water: {table: 4.4, unit_weight: 10}
  pull: 10
  cover: 0.5
  height: 1.5
  factor_of_safety: 2
  active_thrust: true
  variants:
    - {surcharge: 10}
    - {surcharge: 10, active_thrust: false}
    - {height: null, tie_depth: 3}
    - *typed
    - *reported
    - *fluids
    - {loads: [{from: 1, to: 2, pressure: 30, type: live}], refused: no strip or line loads}
    - {soils: {sand: {cohesion: 15}}, tension_crack: water-filled}
    - {tension_crack: water-filled, active_thrust: false}
    - {loads: [{from: 1, to: 2, pressure: 30}], refused: no strip or line loads}
    - {seismic: {kh: 0.05, kv: 0.02}}
    - {water: {front: 4}, refused: no effect}
    - {soils: {sand: {ru: 0.2}}, refused: give a water table}
    - {soils: {sand: {piezometric_line: 3}}, refused: takes no piezometric line}
    - *model-1
    - *model-2
    - *model-3
    - *model-4
    - *model-5
    - *envelope
    - {water: {inclined: true}, refused: no effect}
    - {soils: {sand: {overconsolidation_ratio: 2}}}

- kind: footing
  width: 2
  depth: 1.2
  soil: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 30, cohesion: 5}
  water_depth: 2
  water_unit_weight: 10
  load: 300
  horizontal_load: 30
  eccentricity: 0.1
  method: vesic
  factor_of_safety: 3
  variants:
    - {soil: {ru: 0.2}, refused: takes no ru}
    - {soil: {cohesion_datum: -1, cohesion_gradient: 1}, refused: one cohesion}
    - {soil: {overconsolidation_ratio: 2}}
    - {water_depth: 0.5, cover: *soil}
    - {cover: {<<: &dry {unit_weight: 17, friction_angle: 30}, cohesion: 5}}
    - {cover: {<<: *dry, ru: 0.2}, refused: takes no ru}
    - {cover: {<<: *dry, cohesion_gradient: 1, cohesion_datum: -1}, refused: one cohesion}
    - {cover: {<<: *dry, overconsolidation_ratio: 2}}
    - {depth: null, cover: *dry}
    - {load: null, factor_of_safety: 2, refused: no effect}
    - {load: null, factor_of_safety: null, horizontal_load: 20, refused: needs a downward load}
    - {water_depth: null, water_unit_weight: 10, refused: no effect}
    - {base_tilt: 5, ground_slope: 10, depth_factors: true}
    - {depth: null, depth_factors: true}
    - {code: {name: en-1997, approach: da2, title: Annex, eccentricity: 0.3, resistances: {sliding: 1.2, overturning: 1.1, bearing: 1.5}}}
    - {soil: {friction_angle: 0, cohesion: 60}, code: {name: en-1997, approach: da3, combinations: [{name: DA3, strengths: {undrained: 1.5}}]}}

- kind: footing
  width: 2
  length: 3
  soil: {unit_weight: 18, friction_angle: 30, cohesion: 5}
  loads:
    - {type: permanent, name: Column, weight: 600, horizontal: 20, moment: 40}
    - {type: live, weight: 200, horizontal_along: 30, moment_along: 90}
  code:
    name: en-1997
    only_given: true
    combinations:
      - name: Mine
        actions: {structure: [1.3, 0.9], live_load: 1.5}
        strengths: {friction: 1.1, cohesion: 1.2}
        resistances: {sliding: 1.1, overturning: 1.1, bearing: 1.4}
        eccentricity: 0.3
        factored_effects: false

- kind: founding-depth
  soil: *dry
  pressure: 200
  floating: false
  variants:
    - {pressure: null, floating: null, depth: 2}
    - {pressure: null, floating: null, embankment: {height: 3, unit_weight: 18}}
    - {pressure: null, floating: null, wheel_load: 50}
    - {soil: {cohesion: 5}, refused: take no cohesion}
    - {soil: {saturated_unit_weight: 20}}
    - {soil: {ru: 0.2}, refused: takes no ru}
    - {soil: {cohesion_gradient: 1, cohesion_datum: -1}, refused: one cohesion}
    - {soil: {overconsolidation_ratio: 2}}

- kind: embedded-wall
  <<: *ground
  seismic: null
  line_loads: [{at: [1, 5], vertical: -20}]
  elastic_loads: true
  excavation: 1
  anchors: [{level: 4.5}]
  theory: coulomb
  wall_friction: 6
  passive_wall_friction: 4
  passive_theory: coulomb

- kind: embedded-wall
  <<: &anchored
    soils: {sand: {unit_weight: 18, friction_angle: 32}}
    layers: [{soil: sand, top: 5}]
    excavation: 0
    anchors: [{level: 4, inclination: 10, spacing: 2}]
  variants:
    - {soils: {sand: {ru: 0.2}}, refused: give a water table}
    - {soils: {sand: {piezometric_line: 3}}, refused: takes no piezometric line}
    - *model-1
    - *model-2
    - *model-3
    - *model-4
    - *model-5
    - *envelope
    - {water: {inclined: true}, refused: no effect}
    - {soils: {sand: {overconsolidation_ratio: 2}}}
    - {soils: {sand: {cohesion: 8}}, tension_crack: water-filled}
    - {soils: {sand: {cohesion: 20}}, least_coefficient: 0.25}
    - {soils: {sand: {cohesion: 20}}, least_fluid_pressure: 5}
    - {theory: coulomb, wall_friction_ratio: 0.5, passive_wall_friction_ratio: 0.3, passive_theory: stress-field}
    - {theory: resal}
    - *reported
    - *fluids
    - *typed
    - {loads: [{from: 0.05, to: 0.2, pressure: 30, type: permanent}], elastic_loads: true}
    - {seismic: {kh: 0.05, kv: 0.02}}
    - {line_loads: [{at: [1, 5], horizontal: -5}], theory: wedge}
    - {line_loads: [{at: [0.1, 5], vertical: -20, type: live}], elastic_loads: true}
    - {over_dig: 0.5, top: 6, toe: -3}
    - {length: 8, method: fixed-earth}
    - {x: 3, layers: [{soil: sand, top: {from: [0, 5], slope: 10}}]}
    - {water: {table: 3, front: 1}, seepage: true, safety: {heave: 9}}
    - {seepage: true, safety: {heave: 2}}
    - {safety: {depth: 1.2, passive: 1.5, strength: 1.2}}
    - {safety: {passive_strength: 1.5}}
    - {bending_stress: 200000, stiffness: 50000}
    - {lateral_loads: [{level: 5, force: 10, type: permanent}, {top: 3, bottom: 1, pressure: 5}]}
    - {soldier_piles: {spacing: 2, active_width: 0.5, passive_width: 1.5, stiffness: 90000}}
    - {apparent_pressure: fhwa, stiff_clay_share: 0.4}
    - {soils: {sand: {friction_angle: 0, cohesion: 50}}, apparent_pressure: peck, stiff_clay_share: 0.4}
    - {anchors: [{level: 4}], anchor_block: {cover: 0.5, height: 1.5, factor_of_safety: 2}}
    - {overall: {method: bishop, factor_of_safety: 1.3, base: -3, slices: 8, search: {shape: circular, circles: 20000}}}
    - {overall: {search: {shape: circular, within: [-9, 9], minimum_depth: 8, seed: 3}}}
    - {overall: {search: {tangent_to: -4, beneath_bodies: false}}}
    - {overall: {search: {shape: circular, entry: [10, 12], exit: [-9, -7]}}}
    - {overall: {search: {through: [0, -4]}}}
    - {code: {name: en-1997, approach: da2, title: An annex, resistances: {embedment: 1.5}}}
    - {code: {name: aashto-lrfd, live_load_in_earthquake: 0.4}, seismic: {kh: 0.35}, surcharge: 20}

- kind: embedded-wall
  soils:
    sand: {unit_weight: 18, friction_angle: 32, cohesion: 2}
    clay: {unit_weight: 19, friction_angle: 0, cohesion: 90}
  layers: [{soil: sand, top: 5}, {soil: clay, top: 0}]
  water: {table: 2, front: 1}
  surcharge: {permanent: 5, live: 10}
  excavation: 0
  lateral_loads: [{level: 5, force: 10, type: permanent}, {level: 5, force: 5}]
  code:
    name: en-1997
    only_given: true
    combinations:
      - name: Mine
        actions: {structure: [1.3, 0.9], earth_pressure: [1.4, 0.9], water: [1.2, 0.9], permanent_surcharge: [1.4, 0.8], live_surcharge: 1.5, live_load: 1.5}
        strengths: {friction: 1.1, cohesion: 1.2, undrained: 1.4}
        resistances: {embedment: 1.1}
  variants:
    - {seismic: {kh: 0.02}, code: {only_given: null, approach: da1, combinations: [{name: DA1-2, earthquake: true}]}}
