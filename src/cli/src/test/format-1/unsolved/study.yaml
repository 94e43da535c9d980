inputs:
  t: {distribution: uniform, min: 1, max: 5}
  r: {distribution: uniform, min: 10, max: 30}
constraints:
  - r / t >= 3
responses: [mass]
sampling: {method: lhs, size: 60}
metamodels: [polynomial]
runs: runs.csv
