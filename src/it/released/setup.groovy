def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def maven = ['mvn', '-B', '-o', '-P!release-profile']
def usersFiles = { shell.snapshot('.').findAll { it.key =~ /^\p{XDigit}{7}\// }.findAll { !(it.key =~ /(^|\/)(target|generated|dummydata)\/|model.json|kiosk.zip/) } }

// An upgrade is this one edit.
for (project in ['b4402b7/contacts', 'b4402b7/stockroom', 'db318f7/clicker', 'db318f7/depot']) {
    shell.replace("$project/pom.xml", '1.0.0-SNAPSHOT', pluginVersion)
}
def stored = usersFiles()

shell.run(*maven, '-f', 'b4402b7/contacts', 'generate-sources', '-Dqml2cpp.failOnWarning')
shell.run(*maven, '-f', 'b4402b7/stockroom', 'package', '-DperformRelease=true')
shell.run(*maven, '-f', 'b4402b7/stockroom', 'qml2cpp:check')
assert shell.file('b4402b7/stockroom/target/stockroom-1.0-qml2cpp.zip').exists()
shell.run('env', '-C', 'b4402b7/kiosk', 'JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1', 'sh', 'commands.sh', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar")

// The CMake files that these two have stored call today's Maven plugin.
for (project in ['clicker', 'depot']) {
    shell.run(*shell.withQt('6.12'), 'cmake', '-GNinja', "-Sdb318f7/$project", "-Btarget/$project")
    shell.run(*maven, '-f', "db318f7/$project", 'qml2cpp:check')
}
assert shell.file('db318f7/clicker/target/generated-sources/qml2cpp/counterGenerated.h').exists()
shell.run('env', '-C', 'db318f7/radio', 'JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1', 'sh', 'commands.sh', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar")

assert usersFiles() == stored
return true
