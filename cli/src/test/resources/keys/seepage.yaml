# Cases for EveryKeyTest.
- kind: seepage
  soils:
    sand: {unit_weight: 19, permeability: 0.0001, friction_angle: 32, cohesion: 1}
    silt: {unit_weight: 18, saturated_unit_weight: 20, permeability: [0.00002, 0.00001]}
  layers:
    - {soil: sand, top: [[-30, 0], [40, 0]]}
    - {soil: silt, top: -2}
  base: -8
  extent: [-20, 30]
  water: {unit_weight: 10}
  bodies: [{name: weir, section: [[0, -1], [10, -1], [10, 5], [0, 5]]}]
  seepage:
    left_water: 4
    right_water: 0.5
    cutoffs: [[[10, 0], [10, -4]]]
    probes: {under: [5, -3]}
    nodes: 1000
    exit_depth: 0.5
  variants:
    - {seepage: {left_water: 6}, refused: runs over the whole section}
    - {soils: {silt: {permeability: null}}, refused: missing key permeability}
    - {seepage: {left_water: null, right_water: null}, refused: needs a fixed head}
    - {seepage: {exit_faces: [[[12, 1], [20, 1]]]}, refused: must follow the outline}
- kind: seepage
  soils:
    fill: {permeability: 0.00001, van_genuchten: {alpha: 1, n: 2}}
  layers: [{soil: fill, top: [[0, 10], [10, 10]]}]
  base: 0
  seepage:
    heads: [{head: 8, along: [[0, 0], [0, 8]]}]
    exit_faces: [[[10, 0], [10, 9]]]
    nodes: 1000
- kind: slope
  soils: {fill: {unit_weight: 19, friction_angle: 28, cohesion: 8, permeability: 0.00001, van_genuchten: {alpha: 1, n: 2}}}
  layers: [{soil: fill, top: [[-15, 0], [0, 0], [12, 6], [30, 6]]}]
  base: -4
  slices: 10
  surface: {circle: {centre: [4, 11], radius: 14}}
  seepage: {left_water: 1, right_water: 5, cutoffs: [[[14, 6], [14, -1]]], probes: {toe: [1, -2]}, nodes: 1000, exit_depth: 0.5}
  variants:
    - {base: null, refused: seepage needs a base}
    - {seepage: null, refused: only in a case whose key seepage}
    - {soils: {fill: {permeability: null, van_genuchten: null}}, refused: missing key permeability}
    - {seepage: {left_water: null, heads: [{head: 0, along: [[-15, 0], [-5, 0]]}], exit_faces: [[[0, 0], [12, 6]]]}}
- kind: wall
  <<: &flooded
    soils: {sand: {unit_weight: 20, friction_angle: 32, permeability: 0.0001}}
    layers: [{soil: sand, top: 5}]
    water: {table: 4, front: 1}
    seepage: &net {base: -9, extent: [-20, 20], cutoffs: [[[0, 0], [0, -6]]], nodes: 1000}
  wall: &block {section: [[0, 0], [4, 0], [4, 5], [0, 5]], unit_weight: 24}
  variants: &unsaturated
    - {soils: {sand: {van_genuchten: {alpha: 1, n: 2}}}, refused: no soil can have van_genuchten}
- kind: embedded-wall
  <<: *flooded
  excavation: 0
  anchors: [{level: 4.5}]
  toe: -4
  variants: *unsaturated
- kind: quay
  wall: *block
  mean_sea_level: 4
  low_tide: 2
  seepage: {<<: *net, permeability: 0.001}
