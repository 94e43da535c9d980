format: 1
name: Lever
seed: 1
inputs:
  t: {values: [5, 6, 8, 10], unit: mm, role: design}   # the plates in stock
  h: {distribution: uniform, min: 24, max: 44, unit: mm, role: design, tolerance: 0.3}
  E: {value: 210000, unit: MPa}
  fy: {distribution: lognormal, mean: 400, sd: 24, unit: MPa, role: scatter}
  F: {distribution: lognormal, mean: 1500, sd: 180, unit: N, role: scatter}
constraints:
  - h <= 7 * t   # a more slender lever would buckle sideways, which a plane model cannot show
responses:
  plasticStrain: {limits: {max: 0.002}}
  deflection: {unit: mm, limits: {max: 8}}
  mass: {unit: kg}
failedRuns: violate   # the solver diverges where the lever collapses
scenarios:
  heavy use: {F: {distribution: lognormal, mean: 1650, sd: 200}}
sampling: {method: lhs, size: 40}
runs: runs.csv
gates: [{response: mass, minCop: 0.99}]
solver:
  command: [ccx, lever]
  templates: [../solver/lever.inp]
  env: {OMP_NUM_THREADS: 1}
  parameters: {y1: h / 8, y2: h / 4, y3: 3 * h / 8, y4: h / 2, y5: 5 * h / 8, y6: 3 * h / 4, y7: 7 * h / 8}
  outputs:
    plasticStrain: {file: lever.dat, pattern: '^ +\d+ +\d+ +(\S+)$', take: max}
    deflection: {file: lever.dat, pattern: 'displacements .*\s+125\s+\S+\s+(\S+)'}
    mass: {file: lever.dat, pattern: 'total mass for set LEVER and time\s+\S+\s+(\S+)', scale: 1000}
