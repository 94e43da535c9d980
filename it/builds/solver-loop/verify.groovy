def design = new File(basedir, 'target/prognosis/echo/design.csv').readLines()
def runs = new File(basedir, 'src/studies/runs.csv').readLines()
assert design.size() == 17 && runs.size() == 19
design.eachWithIndex { line, i -> assert runs[i].startsWith(line + ',') }
assert runs.last().endsWith(',ok,refined')

def objective = new File(basedir, 'build.log').readLines().find { it.contains('u,objective,') }
assert Math.abs(objective.split(',').last().toDouble() - 1) < 0.01

assert new File(basedir, 'target/prognosis/runs/results.json').exists()
