// One scenario from its spec to its second green. The invoker plugin has run the first step, atdd:trace.
import dev.redgreen.atdd.it.Project

def project = Project.of(binding.variables)
def git = project.git()
def test = 'src/test/java/shop/acceptance/CartAcceptanceTest.java'
def cart = 'src/main/java/shop/Cart.java'
def verify = { String... more -> project.mvn('verify', '-Datdd.base=ROOT', '-Dmaven.test.failure.ignore', *more) }
def scenario = { project.json('target/atdd/trace.json').at('/scenarios/0') }
def status = { scenario().get('status').asText() }
def cycle = { ['red', 'green'].collect { scenario().get(it).textValue() } }

assert new File(basedir, 'build.log').text.contains('"Applies a discount" has no test')
assert status() == 'missing'

verify().fails().says('scenario-unbound', 'specs/cart.feature:3')
assert status() == 'unbound'
git.commit('Generate the stub')

git.write(test, git.read(test).replaceFirst(/fail\(\s*"[^;]*;/, 'org.junit.jupiter.api.Assertions.assertEquals(900, shop.Cart.total(1000));'))
def red = git.commit('red: applies a discount')
verify('-Datdd.rule.scenario-failed=error').fails().says('scenario-failed', 'specs/cart.feature:3', 'expected: <900> but was: <0>')
assert status() == 'failed'
assert cycle() == [red, null]

def green = git.edit(cart, 'return 0', 'return cents * 9 / 10').commit('green: applies a discount')
verify().succeeds().says('Traced 1 scenario (1 passed)')
assert status() == 'passed'
assert cycle() == [red, green]

// The report of the build above is still there, and must not count. The cycle lies before this range.
// Unlike a filter on the command line, one in .mvn holds for every build, so the scenario is missed.
git.write('.mvn/maven.config', '-Dtest=None\n-Dsurefire.failIfNoSpecifiedTests=false\n')
project.mvn('verify', '-Datdd.base=HEAD').fails().says('scenario-not-run', 'Left out 1 report of an earlier build')
git.delete('.mvn/maven.config')
assert status() == 'not-run'
assert cycle() == [red, green]

git.edit('specs/cart.feature', '900 cents', '800 cents').commit('Raise the discount')
verify().fails().says('scenario-stale', '-Datdd.accept=discount')
assert status() == 'stale'

red = git.edit(test, 'assertEquals(900', 'assertEquals(800').commit('red: applies a larger discount')
green = git.edit(cart, '* 9', '* 8').commit('green: applies a larger discount')
verify('-Datdd.accept=discount').succeeds()
assert status() == 'passed'
assert cycle() == [red, green]

return true
