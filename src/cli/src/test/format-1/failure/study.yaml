format: 1
name: Format 1, failure on untidy runs
effort: quick
inputs:
  F: {distribution: normal, mean: 100, sd: 10}
  S: {distribution: normal, mean: 5, sd: 0.5}
  T: {distribution: normal, mean: 20, sd: 2}
  h: {distribution: uniform, min: 10, max: 20, role: design}
  E: {distribution: normal, mean: 200, sd: 4}
responses:
  stress: {limits: {max: 520}}
  gap: {limits: {max: 9}}
  wear: {limits: {max: 23.5}}
scenarios:
  softer: {E: {distribution: normal, mean: 150, sd: 4}}
failedRuns: violate
runs: runs.csv
