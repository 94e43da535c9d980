# The measurements are made up: the solver's curves for yield = 252 MPa, gain = 118 MPa and rate = 21, plus noise.
format: 1
name: Coupon
seed: 1
inputs:
  yield: {distribution: uniform, min: 200, max: 320, unit: MPa, role: unknown}
  gain: {distribution: uniform, min: 60, max: 200, unit: MPa, role: unknown}
  rate: {distribution: log-uniform, min: 8, max: 40, role: unknown}
  thickness: {distribution: normal, mean: 2, sd: 0.04, unit: mm}
  E: {value: 70000, unit: MPa}
responses:
  capacity: {curve: load, take: max, unit: N, limits: {min: 4950}}
curves:
  load: {axis: elongation, unit: mm, valueUnit: N, from: load.csv}
sampling: {method: lhs, size: 40}
runs: runs.csv
measurements:
  made-up tests: {from: made-up-tests.csv, curve: load, sd: 10 N}
gates:
  - {matchesMeasurements: true}
  - {response: load, maxRelativeMisfit: 0.02}
  - {response: capacity, statistic: failure, under: posterior, maxUpperBound: 0.01}
solver:
  command: [ccx, coupon]
  templates: [../solver/coupon.inp]
  env: {OMP_NUM_THREADS: 1}
  parameters:
    s0: yield
    s1: yield + gain * (1 - exp(-rate * 0.002))
    s2: yield + gain * (1 - exp(-rate * 0.005))
    s3: yield + gain * (1 - exp(-rate * 0.01))
    s4: yield + gain * (1 - exp(-rate * 0.015))
    s5: yield + gain * (1 - exp(-rate * 0.02))
    s6: yield + gain * (1 - exp(-rate * 0.03))
    s7: yield + gain * (1 - exp(-rate * 0.04))
    s8: yield + gain * (1 - exp(-rate * 0.055))
    s9: yield + gain * (1 - exp(-rate * 0.07))
    s10: yield + gain * (1 - exp(-rate * 0.09))
    s11: yield + gain * (1 - exp(-rate * 0.12))
    s12: yield + gain * (1 - exp(-rate * 0.16))
    s13: yield + gain * (1 - exp(-rate * 0.22))
    s14: yield + gain * (1 - exp(-rate * 0.3))
  outputs:
    load: {file: coupon.dat, pattern: 'total force .*\s+(\S+)', over: 'total force .* time\s+(\S+)', scale: 2}
