import dev.redgreen.atdd.it.Project

def log = new File(basedir, 'build.log').text
assert log.count('Test runs: ') == 1
assert log.contains('2 on the warm engine, 0 on Maven')

def cycle = Project.of(binding.variables).json('target/atdd/audit.json').cycles[0]
assert cycle.proof.asText() == 'proved'
assert cycle.runs.collect { it.outcome.asText() } == ['failed', 'passed']
assert cycle.runs[0].message.asText() == 'expected: <120> but was: <100>'
assert !new File(localRepositoryPath, 'shop/rates/1/rates-1.jar').exists()

return true
