format: 1
inputs: [h, b, E, F, a]
responses: [w]
runs: ../../../runs.csv
metamodels: [polynomial]
gates:
  - {response: w, input: a, maxIndex: 0.1}
  - {response: v, minCop: 0.5}
