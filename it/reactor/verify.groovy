import dev.redgreen.atdd.it.Project

def project = Project.of(binding.variables)
def git = project.git()

assert new File(basedir, 'build.log').text.count('Audited 2 commits') == 1
assert project.json('target/atdd/audit.json').get('commits')*.get('phase')*.asText() == ['red', 'green']

// A run that cannot finish leaves no earlier report for CI to publish.
project.mvn('verify', '-Datdd.head=nowhere').fails().says('atdd.head is "nowhere"').neverSays('\tat ')
assert !new File(basedir, 'target/atdd/audit.json').exists()

// The range tries every way at once to excuse itself, and the build leaves out the module that says so.
git.edit('pom.xml', '<!-- settings -->', '<skip>true</skip><base>HEAD</base>')
git.write('.mvn/maven.config', '-Datdd.failOn=never\n-Datdd.rule.policy-weakened=off\n-Datdd.replaying=true\n').commit('Tidy the build')
project.mvn('-pl', 'shop', 'verify').fails().says('policy-weakened', 'atdd.skip = true', 'atdd.base = HEAD', 'atdd.failOn = never')
assert project.json('target/atdd/audit.json').get('findings').size() == 5

project.mvn('verify', '-Datdd.skip').succeeds().says('Skipped').neverSays('Audited')

// With no POM, on a bare repository, as a user whose home folder must stay empty.
git.git('clone', '--bare', '.', 'target/bare.git')
def home = new File(basedir, 'target/home')
def listing = { dir -> def files = [:]; dir.eachFileRecurse { files[it] = it.lastModified() }; files }
def bare = new File(basedir, 'target/bare.git')
def before = listing(bare)
home.mkdirs()
// Or Maven 4 would find the project's own .mvn above it.
new File(basedir, 'target/no-pom/.mvn').mkdirs()
def build = project.in('target/no-pom')
        .environment('XDG_CONFIG_HOME', home.path)
        .mvn(project.goal('audit'), '-Datdd.repository=../bare.git', '-Datdd.base=ROOT', '-Datdd.failOn=never', "-Duser.home=$home")
build.succeeds().says('Audited 4 commits', 'policy-weakened')
assert !build.errors().contains('Exception')
assert home.list().length == 0
assert listing(bare) == before

return true
