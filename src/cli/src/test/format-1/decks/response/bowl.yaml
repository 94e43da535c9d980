inputs:
  h: {values: [1, 2, 3, 4, 5, 6, 7, 8]}
responses: [y]
sampling: {method: full-factorial, size: 8}
metamodels: [polynomial]
runs: runs.csv
solver:
  command: [cat, case/deck]
  templates: [case]
  outputs:
    value: {pattern: 'value = (\S+)'}
    y: {expression: value * 10^-3}
