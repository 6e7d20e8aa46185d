import dev.redgreen.atdd.it.Project

def project = Project.of(binding.variables)
def git = project.git()

// The first spec's test is found, and skipped as pending: Maven 3.8's own Surefire would have found none.
project.mvn('verify').succeeds().says('Tests run: 1, Failures: 0, Errors: 0, Skipped: 1', 'The range is empty')
git.commit('Adopt the plugin')
project.mvn('atdd:status').succeeds().says('Next: write a test that fails', 'Up next: "An order of 50 euros')

git.write('src/test/java/shop/CartTest.java', '''
    package shop;
    import org.junit.jupiter.api.*;
    class CartTest { @Test void doubles() { Assertions.assertEquals(4, new Cart().total(2)); } }
''').edit('src/main/java/shop/Cart.java', 'return 0', 'return price * 2')
project.mvn('atdd:status', '-Datdd.statusFile=target/status.json').succeeds().says('Uncommitted change: mixed', 'Next: stage the tests alone')
assert project.json('target/status.json').with { [get('phase'), get('next'), get('passes')]*.asText() } == ['mixed', 'fix-finding', 'false']

// The stop hook sends the agent back once, also one that does not say whether it was sent back already.
def stopHook = project.json('.claude/settings.json').at('/hooks/Stop/0/hooks/0/command').asText()
project.sh(stopHook, '{"stop_hook_active": false}').succeeds().says('"decision": "block"', 'mixed-commit')
assert project.sh(stopHook, '{"stop_hook_active": true}').output().trim() == '{}'
assert project.sh(stopHook, '{}').output().trim() == '{}'


git.write('.git/COMMIT_EDITMSG', 'red: doubles').git('add', 'src')
project.mvn('-q', 'atdd:status', '-Datdd.staged', '-Datdd.messageFile=.git/COMMIT_EDITMSG')
        .fails().says('red-changes-production', 'Next: keep only tests')

// As the line for another tool's pre-push hook has it: what is pushed is judged, and not what is checked out.
git.git('checkout', '-b', 'mixed')
def pushed = git.commit('Double the price')
git.git('checkout', 'main')
project.mvn('atdd:audit', "-Datdd.pushed=refs/heads/mixed $pushed refs/heads/mixed ${'0' * 40}").fails().says('mixed-commit')

// A build that is told to run some tests does not miss the others.
git.edit('specs/first.feature', '@pending', '')
        .write('src/test/java/OneTest.java', 'class OneTest { @org.junit.jupiter.api.Test void runs() {} }')
project.mvn('atdd:generate').succeeds()
def stub = 'src/test/java/' + git.git('ls-files', '--', '*AcceptanceTest.java').minus('src/test/java/')
git.write(stub, git.read(stub).replaceAll(/(?s)fail\(".*?"\);/, 'org.junit.jupiter.api.Assertions.assertEquals(0, new shop.Cart().total(50));'))
project.mvn('verify', '-Dtest=OneTest').succeeds().says('only some tests', '1 not-run')

return true
