format: 1
name: Duffing oscillator, single Gaussian process
inputs:
  frequency: {distribution: uniform, min: 1.0, max: 2.2}
  force: {distribution: uniform, min: 0.3, max: 0.7}
  damping: {distribution: uniform, min: 0.12, max: 0.25}
  hardening: {distribution: uniform, min: 0.2, max: 0.6}
responses: [amplitude]
sampling: {method: lhs, size: 200}
runs: runs.csv
metamodels: [kriging]
report:
  notes: >
    The runs of duffing.yaml, with one smooth Gaussian process across the jump, for comparison.
