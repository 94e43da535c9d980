format: 1
name: Snap-through of an arch, default search
inputs:
  load: {distribution: uniform, min: 30, max: 90, unit: N}
  rise: {distribution: uniform, min: 3, max: 5, unit: mm}
  thickness: {distribution: uniform, min: 0.95, max: 1.05, unit: mm}
  modulus: {distribution: uniform, min: 200000, max: 220000, unit: MPa}
responses:
  deflection: {unit: mm}
sampling: {method: lhs, size: 120}
runs: runs.csv
gates:
  - {minCop: 0.7}
report:
  notes: >
    A clamped, shallow steel arch, 200 mm long and 10 mm wide, pressed down at its crown and solved with CalculiX. Above
    its limit load it snaps through.
solver:
  command:
    - [java, Mesh.java, '${rise}', '${thickness}']
    - [ccx, arch]
  templates: [../solver/arch.inp]
  files: [../solver/Mesh.java]
  outputs:
    # The crown's vertical displacement at the end of the step, so that a run that stops early fails.
    deflection: {file: arch.dat, pattern: 'time\s+0\.2000000E\+00\s+\d+\s+\S+\s+(\S+)', scale: -1}
