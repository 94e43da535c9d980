def log = new File(basedir, 'build.log').text
assert log.contains('[ERROR] beam: Gate failed: w: index of a at most 0.1')
assert log.contains('[ERROR] beam: Gate failed: v: CoP at least 0.5; found no such response')
assert log.contains('2 gates failed')
assert new File(basedir, 'target/prognosis/beam/report.pdf').length() > 0
