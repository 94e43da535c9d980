format: 1
name: Snap-through of an arch, single Gaussian process
inputs:
  load: {distribution: uniform, min: 30, max: 90, unit: N}
  rise: {distribution: uniform, min: 3, max: 5, unit: mm}
  thickness: {distribution: uniform, min: 0.95, max: 1.05, unit: mm}
  modulus: {distribution: uniform, min: 200000, max: 220000, unit: MPa}
responses:
  deflection: {unit: mm}
sampling: {method: lhs, size: 120}
runs: runs.csv
metamodels: [kriging]
report:
  notes: >
    The runs of arch.yaml, with one smooth Gaussian process across the jump, for comparison.
