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
report:
  notes: >
    The steady amplitude of u'' + damping u' + u + hardening u³ = force cos(frequency t), without dimensions, after a slow
    sweep up to the frequency. Beyond a certain frequency the oscillator falls from its upper branch to the lower one.
solver:
  command: [java, Duffing.java, '${frequency}', '${force}', '${damping}', '${hardening}']
  files: [../solver/Duffing.java]
  outputs:
    amplitude: {pattern: 'amplitude (\S+)'}
