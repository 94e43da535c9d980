format: 1
name: Duffing oscillator, treed Gaussian process
inputs:
  frequency: {distribution: uniform, min: 1.0, max: 2.2}
  force: {distribution: uniform, min: 0.49, max: 0.51}
  damping: {distribution: uniform, min: 0.196, max: 0.204}
  hardening: {distribution: uniform, min: 0.392, max: 0.408}
responses: [amplitude]
sampling: {method: lhs, size: 100}
runs: runs.csv
metamodels: [treed-gp]
report:
  notes: >
    The runs of duffing.yaml, with a treed Gaussian process, whose regions are split on one input at a time.
