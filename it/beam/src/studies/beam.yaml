format: 1
name: Cantilever beam
inputs:
  h: {distribution: uniform, min: 95, max: 105, unit: mm}
  b: {distribution: uniform, min: 45, max: 55, unit: mm}
  E: {distribution: normal, mean: 210000, sd: 10000, unit: MPa}
  F: {distribution: normal, mean: 2500, sd: 300, unit: N}
  a: {distribution: uniform, min: 0, max: 6500, unit: mm}
responses:
  w: {unit: mm, limits: {max: 200}}
groups:
  section: [h, b]
  load: [F, a]
sampling: {method: lhs, size: 50}
runs: runs.csv
gates:
  - {response: w, minCop: 0.95}
report:
  notes: The tip deflection w of a 6,500 mm cantilever of height h and width b, under a force F at a from the clamp.
