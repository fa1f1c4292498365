# A zoned dam, from the water level on each side to its factor of safety. The flow gives the pore pressures and the ponds.
format: 1
kind: slope
title: Zoned dam in steady seepage
units: si
soils:
  shell: {unit_weight: 20, saturated_unit_weight: 21.5, friction_angle: 39, permeability: 1e-4}
  core: {unit_weight: 19, cohesion: 8, friction_angle: 26, permeability: [4e-8, 1e-8]}
  silt: {unit_weight: 19, cohesion: 5, friction_angle: 28, permeability: 2e-7}
layers:
  - {soil: shell, top: [[-40, 0], [0, 0], [50, 20], [58, 20], [103, 0], [140, 0]]}
  - {soil: core, top: [[44, 0], [52, 19.5], [56, 19.5], [64, 0]]}
  - {soil: silt, top: 0}
base: -12
seepage: {left_water: 18, right_water: 1.5}
criteria: {factor_of_safety: 1.5}
