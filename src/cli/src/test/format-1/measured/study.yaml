# The measurements are made up from k = 1.3 and the law `soft`.
inputs:
  k: {distribution: uniform, min: 1, max: 2, role: unknown}
  m: {distribution: uniform, min: 0.8, max: 1.2, role: unknown}
  law: {values: [soft, hard], role: unknown}
  F: {distribution: normal, mean: 10, sd: 1, unit: N}
responses:
  sag: {unit: mm, limits: {max: 10}}
curves:
  creep: {axis: time, unit: h, valueUnit: mm, from: creep.csv}
sampling: {method: lhs, size: 30}
effort: quick
runs: runs.csv
measurements:
  rig: {from: rig.csv, sd: 2%}
  oven: {from: oven.csv, curve: creep, at: {F: 10}}
gates:
  - {matchesMeasurements: true}
  - {response: creep, maxMisfit: 0.5}
  - {response: sag, statistic: mean, under: posterior, max: 8}
