format: 1
inputs: [h, b, E, F, a]
responses: [w]
runs: ../../../runs.csv
metamodels: [polynomial]
gates:
  - {response: w, minCop: 0.9}
