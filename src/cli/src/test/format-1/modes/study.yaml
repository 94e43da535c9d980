format: 1
name: Format 1, curves with intervals
effort: quick
inputs:
  a: {distribution: uniform, min: 0, max: 1}
  b: {distribution: uniform, min: 0, max: 1}
correlations: [{between: [a, b], value: 0.2}]
groups: {both: [a, b]}
curves:
  gain: {axis: frequency, unit: Hz, from: gain.csv, weighting: log}
  ring: {axis: frequency, unit: Hz, from: ring.csv, weighting: linear}
responses: [mass]
runs: runs.csv
