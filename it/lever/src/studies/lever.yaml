format: 1
name: Lever
seed: 1
inputs:
  b: {distribution: uniform, min: 8, max: 16, unit: mm, role: design, tolerance: 0.2}
  h: {distribution: uniform, min: 16, max: 28, unit: mm, role: design, tolerance: 0.2}
  E: {distribution: normal, mean: 210000, sd: 6000, unit: MPa, role: scatter}
  F: {distribution: lognormal, mean: 500, sd: 60, unit: N, role: scatter}
responses:
  deflection: {unit: mm, limits: {max: 3}}
  mass: {unit: kg}
scenarios:
  heavy use: {F: {distribution: lognormal, mean: 600, sd: 72}}
sampling: {method: lhs, size: 40}
runs: runs.csv
gates: [{minCop: 0.95}]
solver:
  command: [ccx, lever]
  templates: [../solver/lever.inp]
  outputs:
    deflection: {file: lever.dat, pattern: 'displacements .*\s+9\s+\S+\s+(\S+)'}
    mass: {file: lever.dat, pattern: 'total mass for set LEVER and time\s+\S+\s+(\S+)', scale: 1000}
