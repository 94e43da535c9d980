assert new File(basedir, 'src/studies/beam.baseline.json').length() > 0

def log = new File(basedir, 'build.log').text
assert log.contains('the last analysis is reused')
assert log.contains('1 gate passed')
assert log.contains('Gate failed: w: no change in any index beyond chance and above 0.05')
