def log = new File(basedir, 'build.log').text
assert log.contains('this baseline has no study, and beam.yaml has no baseline')
assert log.contains('Studies in subfolders are not analysed: `door/door.yaml`')
assert new File(basedir, 'target/doors').list() as List == ['door']
