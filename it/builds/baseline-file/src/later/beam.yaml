format: 1
inputs: [h, b, E, F, a]
responses: [w]
runs: ../../../changed.csv
metamodels: [polynomial]
baseline: ../studies/beam.baseline.json
gates:
  - {maxIndexShift: 0.05}
