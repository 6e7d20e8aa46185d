import dev.redgreen.atdd.source.tests.SurefireCase

// One module for each case, so that Surefire itself says which tests run.
def pom = new File(basedir, 'pom.xml')
SurefireCase.ALL.eachWithIndex { settings, index ->
    (SurefireCase.FILES + ['pom.xml': settings.pom("case$index")]).each { path, text ->
        def file = new File(basedir, "case$index/$path")
        file.parentFile.mkdirs()
        file.text = text
    }
    pom.text = pom.text.replace('</modules>', "<module>case$index</module></modules>")
}

return true
