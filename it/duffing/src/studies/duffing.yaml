format: 1
name: Duffing oscillator, default search
inputs:
  frequency: {distribution: uniform, min: 1.0, max: 2.2}
  force: {distribution: uniform, min: 0.3, max: 0.7}
  damping: {distribution: uniform, min: 0.12, max: 0.25}
  hardening: {distribution: uniform, min: 0.2, max: 0.6}
responses: [amplitude]
sampling: {method: lhs, size: 200}
runs: runs.csv
gates:
  - {minCop: 0.7}
solver:
  command: [java, Duffing.java, '${frequency}', '${force}', '${damping}', '${hardening}']
  files: [../solver/Duffing.java]
  outputs:
    amplitude: {pattern: 'amplitude (\S+)'}
