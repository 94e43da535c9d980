def log = new File(basedir, 'build.log').text
assert log.contains('Skipped, as prognosis.skip is set')
assert log.contains('there is no study file')
assert !log.contains('\tat ')
