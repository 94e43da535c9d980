format: 1
inputs: [h, b, E, F, a]
responses: [w]
runs: ../../../../runs.csv
metamodels: [polynomial]
