import dev.redgreen.atdd.source.tests.SurefireCase

def differences = SurefireCase.ALL.withIndex().findResults { settings, index ->
    def reports = new File(basedir, "case$index/target/surefire-reports").listFiles().findAll { it.name.endsWith('.xml') }
    def ran = reports.collectMany { report -> (report.text =~ /<testcase name="(\w+)/).collect { it[1] } } as Set
    ran == settings.tests() ? null : "$settings ran $ran"
}
assert differences.isEmpty()

return true
