import dev.redgreen.atdd.it.Project

def cycle = Project.of(binding.variables).json('target/atdd/audit.json').cycles[0]
assert cycle.runs.collect { "${it.test.asText()} ${it.outcome.asText()}" as String } == [
        'Shipping#Heavy parcels failed',
        'Shopping cart#100 euros earn a discount failed',
        'Shopping cart#The saving is shown unbound',
        'Shopping cart#The saving is shown failed',
        'Shipping#Heavy parcels passed',
        'Shopping cart#100 euros earn a discount passed',
        'Shopping cart#The saving is shown passed']
assert cycle.proof.asText() == 'proved'
assert new File(basedir, 'build.log').text.contains(' on the warm engine, 0 on Maven')

return true
