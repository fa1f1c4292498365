# A zoned dam whose reservoir is emptied from 17 m to 2 m. The shells drain as it falls; the core does not.
format: 1
kind: slope
title: Zoned dam in a rapid drawdown
units: si
soils:
  shell: {unit_weight: 21, friction_angle: 38}
  core: {unit_weight: 19, cohesion: 8, friction_angle: 25, r_envelope: {cohesion: 18, friction_angle: 13}}
  gravel: {unit_weight: 21, cohesion: 20, friction_angle: 35}
layers:
  - {soil: shell, top: [[-50, 0], [0, 0], [60, 20], [68, 20], [118, 0], [170, 0]]}
  - {soil: core, top: [[20, 0], [61, 19], [67, 19], [85, 0]]}
  - {soil: gravel, top: 0}
base: -6
water: {table: [[-50, 17], [57, 17], [68, 15], [84, 1], [118, 0], [170, 0]]}
drawdown: {to: 2}
criteria: {factor_of_safety: 1.2}
