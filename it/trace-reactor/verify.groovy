import dev.redgreen.atdd.it.Project

def project = Project.of(binding.variables)
def statuses = { module -> project.json("$module/target/atdd/trace.json").get('scenarios').collect { it.get('status').asText() } }

assert statuses('cart') == ['passed']
assert statuses('stock') == ['not-run']
assert statuses('till') == ['passed', 'failed']
assert new File(basedir, 'build.log').text.contains('specs/till.feature:5')
assert project.json('target/atdd/trace.json').at('/findings/0/rule').asText() == 'task-order'

def page = new File(basedir, 'target/atdd/index.html').text
assert page.findAll(/data-part="(\w+)">/) { it[1] } == ['page', 'audit', 'trace', 'trace', 'trace', 'trace']
assert page.findAll(/"module":"(\w+)"/) { it[1] } == ['cart', 'stock', 'till']
assert !new File(basedir, 'cart/target/atdd/index.html').exists()

assert project.json('till/target/atdd/specs.json').at('/specs/0/path').asText() == 'specs/till.feature'
assert new File(basedir, 'stock/target/atdd/export/features/specs/stock.feature').exists()

// status reads each module with that module's own settings: cart's scenario has step methods, and needs no stub.
project.git().commit('Keep what generate wrote')
project.mvn('atdd:status').succeeds().says('Next: ').neverSays('specs/cart.feature')

return true
