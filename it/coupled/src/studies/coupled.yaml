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
