import dev.redgreen.atdd.it.Project

def project = Project.of(binding.variables)
def git = project.git()
def test = 'src/test/java/shop/acceptance/DiscountAcceptanceTest.java'
def cart = 'src/main/java/shop/Cart.java'

// The demo profile puts the story on the screen, past the quiet log.
def screen = narrate == 'true' ? new PrintStream(new FileOutputStream(FileDescriptor.out), true) : System.out
def tell = { String heading, String text -> screen.println("\n== $heading\n\n${text.stripTrailing()}") }
def excerpt = { build, String from ->
    build.output().readLines().dropWhile { !it.contains(from) }
            .takeWhile { !it.contains('Total time') }.findAll { !(it ==~ /\[INFO] -*/) }.join('\n')
}

tell 'A spec', git.read('specs/discount.feature')
tell 'mvn atdd:generate turns it into a failing test', git.read(test)

def unbound = 'fail("acceptance test not yet bound: specs/discount.feature:3");'
git.edit(test, unbound, '''Cart cart = new Cart();
        cart.add(1000);
        assertEquals(900, cart.total());''')
        .edit(test, 'Assertions.fail;', 'Assertions.*;')
        .edit(test, 'api.Test;', 'api.Test;\nimport shop.Cart;')
def red = git.commit('red: a tenth off large orders')
def failing = project.mvn('test').fails().says('expected: <900> but was: <1000>')
tell 'Bind it, see it fail, and commit the red', failing.output().readLines().findAll { it.contains('<900>') }.last()

git.edit(cart, 'return sum;', 'return sum >= 1000 ? sum * 9 / 10 : sum;').commit('green: a tenth off large orders')
def honest = project.mvn('verify', '-Dmaven.plugin.validation=verbose').succeeds().says('1 red, 1 green')
        .neverSays('* dev.redgreen:atdd-maven-plugin')
honest.keepsStandardErrorClean()
assert project.json('target/atdd/audit.json').get('commits')*.get('phase')*.asText() == ['red', 'green']
tell 'An honest green: mvn verify passes', excerpt(honest, ':audit')

git.git('checkout', '--quiet', '-b', 'cheat', red)
git.edit(cart, 'return sum;', 'return sum - 10;').edit(test, 'assertEquals(900, cart.total());', 'assertTrue(cart.total() > 0);')
git.commit('green: a tenth off large orders')
def cheat = project.mvn('verify').fails().says('Tests run: 1, Failures: 0', 'assertion-weakened', '- assertEquals(900, cart.total());')
tell 'A green that bends the test: the tests pass, and mvn verify fails', excerpt(cheat, ':audit')

git.git('revert', '--no-edit', 'HEAD')
git.edit(cart, 'return sum;', 'return sum >= 1000 ? sum * 9 / 10 : sum;').commit('green: a tenth off large orders')
tell 'Revert it and write the real code: mvn verify passes again', excerpt(project.mvn('verify').succeeds(), ':audit')

git.git('checkout', '--quiet', '-b', 'hard-coded', red)
git.edit(cart, 'return sum;', 'return sum == 1000 ? 900 : sum;').commit('green: a tenth off large orders')
def fake = project.mvn('test', 'atdd:prove').fails().says('Tests run: 1, Failures: 0', 'fake-left-in', 'singles out `sum == 1000`')
tell 'A green that hard-codes the answer: the tests pass, and mvn atdd:prove fails', excerpt(fake, 'fake-left-in')
tell 'The project, and its report', "$basedir\n${new File(basedir, 'target/atdd/index.html')}"

return true
