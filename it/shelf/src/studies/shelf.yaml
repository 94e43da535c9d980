format: 1
name: Shelf
seed: 1
inputs:
  inner: {distribution: uniform, min: 2, max: 4, unit: mm}
  outer: {distribution: uniform, min: 1.5, max: 3, unit: mm}
  E: {distribution: normal, mean: 70000, sd: 2000, unit: MPa}
  nu: {distribution: uniform, min: 0.28, max: 0.36}
  damping: {distribution: uniform, min: 0.01, max: 0.05}
responses:
  second frequency: {unit: Hz}
  peak: {curve: sag, take: max}
curves:
  sag: {axis: time, unit: s, valueUnit: mm, from: sag.csv}
sampling: {method: lhs, size: 14}
runs: runs.csv
lowFidelity:
  coarse:
    runs: coarse.csv
    curves: {sag: coarse-sag.csv}
    sampling: {method: lhs, size: 100}
    solver: {files: [../solver/coarse/mesh.inp]}
    cost: 0.05
validation:
  runs: check.csv
  curves: {sag: check-sag.csv}
  sampling: {method: lhs, size: 15}
gates: [{minCop: 0.95, minValidationCop: 0.95}]
solver:
  command: [ccx, shelf]
  templates: [../solver/shelf.inp]
  files: [../solver/fine/mesh.inp]
  env: {OMP_NUM_THREADS: 1}
  outputs:
    second frequency: {file: shelf.dat, pattern: '\(RAD/TIME\)\s+1\s.*\s+2\s+\S+\s+\S+\s+(\S+)'}
    sag: {file: shelf.dat, pattern: 'displacements .*\s+\d+\s+\S+\s+\S+\s+(\S+)', over: 'displacements .* time\s+(\S+)'}
