inputs:
  k: {distribution: uniform, min: 0, max: 3, role: unknown}
  x: {distribution: uniform, min: 0, max: 1}
responses: [u]
sampling: {method: lhs, size: 10}
metamodels: [polynomial]
effort: quick
runs: runs.csv
measurements:
  rig: {from: rig.csv, sd: 0.02}
gates: [{matchesMeasurements: true}]
solver:
  # Java lists its properties, which makes it a solver that every build has.
  command: [java, '@deck.txt', '-XshowSettings:properties', -version]
  templates: [deck.txt]
  parameters: {sum: k + x, product: k * x}
  outputs:
    u: {pattern: '^ +u = (\S+)'}
