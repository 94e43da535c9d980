def log = new File(basedir, 'build.log').text
assert log.contains('[WARNING] beam: Gate failed: w: CoP at least 1;')
