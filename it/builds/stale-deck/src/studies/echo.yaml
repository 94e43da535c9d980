inputs:
  x: {distribution: uniform, min: 0, max: 1}
responses: [u]
sampling: {method: lhs, size: 8}
metamodels: [polynomial]
runs: runs.csv
solver:
  # Java lists its properties, which makes it a solver that every build has.
  command: [java, '@deck.txt', '-XshowSettings:properties', -version]
  templates: [deck.txt]
  outputs:
    u: {pattern: '^ +x = (\S+)'}
