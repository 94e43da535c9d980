format: 1
name: Notched bar
seed: 1
inputs:
  depth: {distribution: uniform, min: 4, max: 6.5, unit: mm}
  width: {distribution: uniform, min: 7, max: 12, unit: mm}
  thickness: {distribution: normal, mean: 8, sd: 0.15, unit: mm}
  pull: {distribution: normal, mean: 4000, sd: 600, unit: N}
  bend: {distribution: normal, mean: 600, sd: 60, unit: N}
  side: {distribution: normal, mean: 60, sd: 18, unit: N}
  poisson: {distribution: uniform, min: 0.27, max: 0.31}
fields:
  stress:
    from: stress.zip
    array: STRESS
    component: mises
    unit: MPa
    # The mesh of a run at the mean dimensions, on which the region and the maps lie.
    mesh: nominal.frd
    limits: {max: 355}
    regions:
      notch: {box: [[28, 12, -5], [44, 24, 5]]}
responses:
  peak stress: {field: stress, take: max, region: notch}
sampling: {method: lhs, size: 50}
runs: runs.csv
gates:
  - {response: [stress, peak stress], minCop: 0.95}
  - {response: stress, region: notch, input: poisson, maxIndex: 0.02}
solver:
  command:
    - [java, Mesh.java, '${depth}', '${width}', '${thickness}']
    - [ccx, notch]
  templates: [../solver/notch.inp]
  files: [../solver/Mesh.java]
  env: {OMP_NUM_THREADS: 1}
  outputs:
    stress: {file: notch.frd}
