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

// prove: the web module's tests pin the domain's code, Lombok's code is nobody's, and an endpoint with no test is found.
def git = shop.git()
git.edit('domain/src/main/java/shop/Item.java', 'int cents;', 'int cents;\n\n    @lombok.Builder static Item of(@lombok.NonNull String name) {\n        return new Item(name.strip(), 0);\n    }')
git.edit('web/src/main/java/shop/ShopController.java', '// more', '''
    @GetMapping("/free/{name}")
    Offers.Offer free(@PathVariable String name) {
        return offers.of(Item.of(name));
    }''')
git.commit('feat: free items')
shop.mvn(shop.goal('prove'), '-Datdd.base=start', '-Datdd.threads=1', '-Datdd.failOn=never').succeeds()
def proved = shop.json('target/atdd/audit.json')
assert proved.prove.lines.findAll { it.mark.asText() != 'context' }.collect { it.mark.asText() } == ['never-run', 'needed', 'never-run']
assert proved.findings.findAll { it.rule.asText() == 'untested-code' }.collect { it.message.asText().readLines()[0] } ==
        ['No test runs Item.of.', 'No test runs ShopController.free.']

return true
