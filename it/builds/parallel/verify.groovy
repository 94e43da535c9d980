def log = new File(basedir, 'build.log').text
assert !log.contains('not marked as thread-safe')

def read = { module, name -> new File(basedir, "$module/target/prognosis/beam/$name").bytes }
['model.json', 'tables/indices.csv', 'tables/statistics.csv'].each { assert read('left', it) == read('right', it) }
['left', 'right'].each { assert read(it, 'report.pdf').length > 0 }
