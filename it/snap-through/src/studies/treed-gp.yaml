format: 1
name: Snap-through of an arch, treed Gaussian process
inputs:
  load: {distribution: uniform, min: 30, max: 90, unit: N}
  rise: {distribution: uniform, min: 3, max: 5, unit: mm}
  thickness: {distribution: uniform, min: 0.95, max: 1.05, unit: mm}
  modulus: {distribution: uniform, min: 200000, max: 220000, unit: MPa}
responses:
  deflection: {unit: mm}
sampling: {method: lhs, size: 120}
runs: runs.csv
metamodels: [treed-gp]
report:
  notes: >
    The runs of arch.yaml, with a treed Gaussian process, whose regions are split on one input at a time.
