format: 1
name: Coupled function
inputs:
  X1: {distribution: uniform, min: -3.14159265, max: 3.14159265}
  X2: {distribution: uniform, min: -3.14159265, max: 3.14159265}
  X3: {distribution: uniform, min: -3.14159265, max: 3.14159265}
  X4: {distribution: uniform, min: -3.14159265, max: 3.14159265}
  X5: {distribution: uniform, min: -3.14159265, max: 3.14159265}
responses: [Y]
sampling: {method: lhs, size: 100}
runs: runs.csv
# The two families of the original Metamodel of Optimal Prognosis. Remove this line for the default search.
metamodels: [polynomial, mls]
gates:
  - {response: Y, minCop: 0.9}
report:
  notes: >
    Y = 0.5 X1 + X2 + 0.5 X1 X2 + 5 sin(X3) + 0.2 X4 + 0.1 X5, equation 12 of Most and Will (2011). Its exact total
    indices are 18.1%, 30.8%, 64.2%, 0.7% and 0.2%.
