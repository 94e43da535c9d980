format: 1
name: Format 1
seed: 7
inputs:
  x: {distribution: uniform, min: 0, max: 1, unit: mm}
  z: {distribution: normal, mean: 10, sd: 2, unit: N}
  idle: {distribution: lognormal, mean: 5, sd: 1}
  alloy: {values: [steel, aluminium, titanium]}
responses:
  smooth: {unit: mm, limits: {max: 3}}
  jump: {}
  growth: {}
groups:
  load: [x, z]
quantiles: [0.5]
sampling: {method: random, size: 60}
runs: runs.csv
gates:
  - {response: smooth, minCop: 0.5}
  - {response: smooth, input: x, minIndex: 0.1}
  - {maxFailedShare: 0.1}
  - {response: smooth, statistic: mean, max: 10, maxWidth: 5}
  - {maxCopDrop: 0.5}
report: {title: Files that must open for ever}
