def log = new File(basedir, 'build.log').text
assert !log.contains('not marked as thread-safe')

def read = { module, name -> new File(basedir, "$module/target/prognosis/beam/$name").bytes }
['model.json', 'tables/indices.csv', 'tables/statistics.csv'].each { assert read('left', it) == read('right', it) }
for (module in ['left', 'right']) {
    assert read(module, 'report.pdf').length > 0
}
