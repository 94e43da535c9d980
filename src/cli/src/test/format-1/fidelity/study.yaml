format: 1
name: Cheaper runs
inputs:
  k: {distribution: uniform, min: 0.2, max: 1}
  d: {distribution: uniform, min: 0, max: 1}
  mesh: {value: 100}
responses:
  rate: {}
  peak: {curve: ring, take: max}
curves:
  ring: {axis: t, from: ring-runs.csv}
sampling: {method: lhs, size: 10}
effort: quick
runs: runs.csv
lowFidelity:
  coarse: {runs: cheap.csv, curves: {ring: ring-cheap.csv}, sampling: {method: lhs, size: 24}, constants: {mesh: 10}, cost: 0.1}
validation: {runs: check.csv, curves: {ring: ring-check.csv}, sampling: {method: lhs, size: 6}}
solver:
  command: [awk, -f, ring.awk]
  templates: [ring.awk]
  outputs:
    rate: {pattern: 'rate (\S+)'}
    ring: {pattern: 'is (\S+)', over: 'at (\S+)'}
