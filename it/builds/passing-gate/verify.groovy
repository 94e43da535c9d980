def log = new File(basedir, 'build.log').text
assert log.contains('1 gate passed')

def out = new File(basedir, 'target/prognosis/beam')
['index.html', 'report.pdf', 'model.json', 'summary.md', 'TEST-gates.xml', 'tables/indices.csv'].each {
    assert new File(out, it).length() > 0
}
def results = new File(out, 'results.json').text
assert results.contains('"project": "dev.prognosis.builds:passing-gate"')
assert results.contains('"timestamp": "2023-11-14T22:13:20Z"')
