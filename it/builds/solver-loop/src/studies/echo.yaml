inputs:
  x: {distribution: uniform, min: 0, max: 1}
  y: {distribution: uniform, min: 0, max: 1}
responses: [u, v]
sampling: {method: lhs, size: 16}
metamodels: [polynomial]
runs: runs.csv
solver:
  # Java lists its properties, which makes it a solver that every build has: u = 2x and v = x.
  command: [java, '-Dx=${x}', '-Dy=${y}', '-XshowSettings:properties', -version]
  outputs:
    u: {pattern: '^ +x = (\S+)', scale: 2}
    v: {pattern: '^ +x = (\S+)'}
