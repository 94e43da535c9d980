assert new File(basedir, 'src/studies/runs.deck.json').text.contains('deck.txt')

def log = new File(basedir, 'build.log').text
assert log.contains('stale runs, since `deck.txt` changed; solve again with `mvn prognosis:run`')
