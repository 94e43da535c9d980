def log = new File(basedir, 'build.log').text
def passed = log.indexOf('1 gate passed')
assert log.indexOf('The solver confirms the best fit') in 0..passed
assert log.indexOf('The best fit does not match `u` of `rig`') > passed
assert !log.contains('stale runs')
