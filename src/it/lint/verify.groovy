def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
assert new groovy.json.JsonSlurper().parse(shell.file('target/lint.sarif')).runs[0].get('properties').uses.checked == 8

def build = shell.file('target/build')
shell.directory = shell.file('app')
def before = shell.snapshot('.')
shell.environment.MAVEN_ARGS = '--offline'
shell.run('cmake', '-GNinja', '-S.', "-B$build", "-DLINT_MODULE=$checkout/qml2cpp-core/src/main/cmake/qml2cppLint.cmake")
assert shell.run('cmake', '--build', build).contains('the player is built')
assert shell.snapshot('.') == before

shell.replace('player.h', 'Q_INVOKABLE void seek', 'void seek')
def log = shell.fail('cmake', '--build', build)
assert log =~ /Main.qml:5:31: error: 'Player.seek' is neither Q_INVOKABLE nor a slot/ && !(log =~ /(?m)^the player is built/)

def (sarif, schema) = ['../target/failed.sarif', '../target/dependency/schema/sarif-schema-2.1.0.json']
shell.fail('java', '-jar', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar", 'lint', '--report', sarif)
assert shell.file(sarif).text.contains('"startLine" : 5')
shell.run('/usr/bin/python3', '-m', 'jsonschema', '-i', sarif, schema)

def lint = ['mvn', '-B', '-o', "org.qml2cpp:qml2cpp-maven-plugin:$pluginVersion:lint", '-Dqml2cpp.baseline=accepted.txt']
shell.run(*lint, '-Dqml2cpp.updateBaseline')
assert shell.file('accepted.txt').text.contains('not-invokable')
assert shell.run(*lint).contains('1 in the baseline')
