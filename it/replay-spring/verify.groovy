import dev.redgreen.atdd.it.Project

def shop = Project.of(binding.variables)
def log = new File(basedir, 'build.log').text
assert log.contains('The warm engine agrees with Maven on 5 tests.')
assert log.contains('2 on the warm engine, 0 on Maven')

def warm = shop.json('target/atdd/audit.json').cycles[0]
assert warm.proof.asText() == 'proved'
assert warm.runs.collect { it.outcome.asText() } == ['failed', 'failed', 'passed', 'passed']

shop.mvn(shop.goal('replay'), '-Datdd.base=start', '-Datdd.engine=maven')
        .succeeds().says('0 on the warm engine, 2 on Maven')
assert shop.json('target/atdd/audit.json').cycles[0].runs == warm.runs

return true
