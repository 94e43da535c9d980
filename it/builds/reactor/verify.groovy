assert new File(basedir, 'build.log').text.contains('This module has no studies, and others do')

def results = new File(basedir, 'model/target/prognosis/beam')
assert !new File(results, 'results.json').text.contains('1980-')
assert new File(results, 'TEST-gates.xml').text.contains('<testcase')
