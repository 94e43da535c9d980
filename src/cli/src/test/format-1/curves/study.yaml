format: 1
name: Format 1, curves and failure
effort: quick
inputs:
  delay: {distribution: uniform, min: 0, max: 1}
  load: {distribution: normal, mean: 10, sd: 1, unit: N}
  mount: {values: [soft, stiff]}
curves:
  pulse: {axis: time, unit: s, valueUnit: mm, from: pulse.csv, limits: {max: [[0, 12], [1, 12]]}}
responses:
  stress: {unit: MPa, limits: {max: 14.5}}
scenarios:
  heavier: {load: {distribution: normal, mean: 10.5, sd: 1}}
sampling: {method: lhs, size: 32}
runs: runs.csv
