format: 1
name: Floor panel
seed: 1
# The thickness of each sheet, 4 mm ± 20%. Sheets count row by row from a corner, eight to a row.
inputs:
  t01: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t02: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t03: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t04: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t05: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t06: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t07: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t08: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t09: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t10: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t11: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t12: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t13: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t14: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t15: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t16: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t17: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t18: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t19: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t20: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t21: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t22: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t23: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t24: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t25: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t26: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t27: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t28: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t29: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t30: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t31: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t32: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t33: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t34: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t35: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t36: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t37: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t38: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t39: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t40: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t41: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t42: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t43: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t44: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t45: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
  t46: {distribution: uniform, min: 3.2, max: 4.8, unit: mm}
responses:
  mass: {unit: kg}
  first eigenfrequency: {unit: Hz, limits: {min: 39}}
  level at 58 Hz: {curve: level, take: value, at: 58}
  peak level: {curve: level, take: max}
curves:
  level: {axis: frequency, unit: Hz, valueUnit: dB, from: levels.csv}
sampling: {method: lhs, size: 200}
runs: runs.csv
gates:
  - {response: mass, minCop: 0.99}
  - {response: first eigenfrequency, minCop: 0.9}
  - {response: level at 58 Hz, minCop: 0.7}
  - {response: level, range: [25, 100], minCop: 0.7}
report:
  title: Noise and vibration of a floor panel
  notes: >
    A clamped steel panel of 1200 × 900 mm, welded from 46 sheets whose thicknesses t01 to t46 vary by ±20%, solved with
    CalculiX. Levels are those of the velocity near its middle, in dB re 1 nm/s, when a pressure shakes sheet 11.
solver:
  command:
    - [ccx, panel]
    - [java, Levels.java, panel.dat]
  templates: [../solver/panel.inp]
  files: [../solver/Levels.java]
  outputs:
    mass: {file: panel.dat, pattern: 'total mass for set PANEL and time\s+\S+\s+(\S+)', scale: 1000}
    first eigenfrequency: {file: panel.dat, pattern: '\(RAD/TIME\)\s+1\s+\S+\s+\S+\s+(\S+)'}
    level: {pattern: 'level at \S+ Hz: (\S+)', over: 'level at (\S+) Hz'}
