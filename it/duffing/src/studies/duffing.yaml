format: 1
name: Duffing oscillator, default search
# The frequency covers the resonance, and the other inputs vary by ±2%.
inputs:
  frequency: {distribution: uniform, min: 1.0, max: 2.2}
  force: {distribution: uniform, min: 0.49, max: 0.51}
  damping: {distribution: uniform, min: 0.196, max: 0.204}
  hardening: {distribution: uniform, min: 0.392, max: 0.408}
responses: [amplitude]
sampling: {method: lhs, size: 100}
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
