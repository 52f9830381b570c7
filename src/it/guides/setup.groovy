def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def cli = ['java', '-XX:TieredStopAtLevel=1', '-jar', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar"]
def inside = { String project, Closure steps ->
    shell.directory = new File(basedir, project)
    steps()
}

// The pom of each is that of its guide, and init writes the CMake file that it includes.
for (project in ['widgets', 'scanner', 'player/after']) {
    inside(project) {
        shell.replace('pom.xml', '@project.version@', pluginVersion)
        shell.run('mvn', '-B', '-o', 'qml2cpp:init')
    }
}
inside('scanner') { shell.run('mvn', '-B', '-o', 'qml2cpp:preview') }
inside('player/after') { assert shell.run('mvn', '-B', '-o', 'qml2cpp:lint').contains('3 checked') }
inside('player/before') {
    def page = new File(checkout, 'README.md').text
    assert page.contains(shell.fail(*cli, 'lint').replace("$shell.directory/", '').replaceFirst(/(?s)\nqml2cpp: .*/, ''))
    shell.run(*cli, 'lint', '--baseline', 'qml2cpp.baseline', '--update-baseline')
    assert shell.run(*cli, 'lint', '--baseline', 'qml2cpp.baseline').contains('1 in the baseline')
}
return true
