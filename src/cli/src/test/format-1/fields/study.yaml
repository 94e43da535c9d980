format: 1
name: Fields
inputs:
  power: {distribution: uniform, min: 1, max: 2}
  place: {distribution: uniform, min: 0, max: 1}
  mesh: {value: 100}
fields:
  heat:
    from: heat.zip
    unit: K
    limits: {max: 75}
    regions:
      left: {box: [[0, 0], [1, 2]]}
responses:
  average: {field: heat, take: mean}
sampling: {method: lhs, size: 12}
effort: quick
runs: runs.csv
lowFidelity:
  coarse: {runs: cheap.csv, fields: {heat: heat-cheap.zip}, sampling: {method: lhs, size: 24}, constants: {mesh: 2}}
solver:
  command: [awk, -f, plate.awk]
  templates: [plate.awk]
  outputs:
    heat: {file: plate.vtk}
