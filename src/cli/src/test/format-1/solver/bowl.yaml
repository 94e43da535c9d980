format: 1
seed: 3
inputs:
  x: {distribution: uniform, min: 0, max: 1}
  y: {distribution: normal, mean: 0.5, sd: 0.1}
  alloy: {values: [steel, tin], weights: [3, 1]}
correlations:
  - {between: [x, y], value: 0.3}
responses: [w]
sampling: {method: lhs, size: 12}
metamodels: [polynomial]
runs: runs.csv
solver:
  command: [awk, -f, solve.awk, 'run=${run}', deck.inp]
  templates: [deck.inp]
  files: [solve.awk]
  outputs:
    w: {pattern: 'w = (\S+)'}
