import dev.redgreen.atdd.it.Project

def shop = Project.of(binding.variables)
def cycle = shop.json('target/atdd/audit.json').cycles[0]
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

// prove, bound to verify beside the build's own JaCoCo: scenarios pin code as tests do, and that JaCoCo still measures.
shop.git().edit('cucumber/src/main/java/shop/Shipping.java', 'return weight', 'if (weight > 50) {\n            return 20;\n        }\n        return weight')
        .commit('refactor: shipping')
shop.mvn('verify', '-Datdd.base=start', '-Datdd.failOn=never').succeeds()
def proved = shop.json('target/atdd/audit.json')
assert proved.prove.lines.findAll { it.mark.asText() != 'context' }.collect { "${it.mark.asText()} ${it.text.asText().strip()}" as String } == [
        'partly-run if (weight > 50) {',
        'never-run return 20;',
        'needed return weight > 10 ? 9 : 4;',
        'needed return price - price / 10;']
assert proved.findings.findAll { it.level.asText() == 'error' }.collect { it.rule.asText() } == ['untested-code']
assert new File(basedir, 'cucumber/target/site/jacoco/jacoco.csv').text.contains('shop,Shipping,')

return true
