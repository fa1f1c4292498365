# Uplift under a weir, and the safety of the river bed below it against piping.
format: 1
kind: seepage
title: Weir on sand, with a sheet pile at each end of its floor
units: si
soils:
  sand: {unit_weight: 20, permeability: 2e-4}
layers:
  - {soil: sand, top: [[-35, 0], [55, 0]]}
base: -12
bodies:
  - {name: weir, section: [[0, -1], [20, -1], [20, 0], [8, 0], [4, 5.5], [2, 5.5], [2, 0], [0, 0]]}
seepage:
  left_water: 5
  right_water: 0.5
  cutoffs: [[[0.5, -1], [0.5, -6]], [[19.5, -1], [19.5, -4]]]
