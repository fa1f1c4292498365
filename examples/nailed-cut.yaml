# An 8 m cut at 80° in silty sand, held by five rows of nails, with a road behind it.
format: 1
kind: slope
title: Nailed cut beside a road
units: si
soils:
  sand: {unit_weight: 19, cohesion: 5, friction_angle: 32}
layers:
  - {soil: sand, top: [[-15, 0], [0, 0], [1.4, 8], [30, 8]]}
loads: [{from: 3, to: 15, pressure: 12}]
reinforcement:
  # 7.5 m long and 15° down; the pattern repeats this row down to its last head.
  - from: [1.225, 7]
    to: [8.469, 5.059]
    rows: 5
    last_head: [0.175, 1]
    spacing: 1.5
    tensile_capacity: 200
    plate_capacity: 120
    bond: 40
criteria: {factor_of_safety: 1.5}
# To find the shortest nails that pass, add:
# reinforcement_design: {find: length}
