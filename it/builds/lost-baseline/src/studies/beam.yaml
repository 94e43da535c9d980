format: 1
inputs: [h, b, E, F, a]
responses: [w]
runs: ../../../runs.csv
metamodels: [polynomial]
gates:
  - {maxIndexShift: 0.05}
