# The flow net of a dam with a clay core, from the water level on each side.
format: 1
kind: seepage
title: Zoned dam on silt, with a cutoff under its core
units: si
soils:
  shell: {unit_weight: 21, permeability: 1e-4}
  core: {unit_weight: 19, permeability: [4e-8, 1e-8]}
  silt: {unit_weight: 19, permeability: 2e-7}
layers:
  - {soil: shell, top: [[-40, 0], [0, 0], [50, 20], [58, 20], [103, 0], [140, 0]]}
  - {soil: core, top: [[44, 0], [52, 19.5], [56, 19.5], [64, 0]]}
  - {soil: silt, top: 0}
base: -12
seepage:
  left_water: 18
  right_water: 1.5
  cutoffs: [[[54, 1], [54, -8]]]
  probes: {piezometer: [70, -5]}
  nodes: 6000  # Without this the mesh is refined further, for an error under 0.5 %.
