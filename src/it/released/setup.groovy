def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def maven = ['mvn', '-B', '-o', '-P!release-profile']
def usersFiles = { shell.snapshot('b4402b7').findAll { !(it.key =~ /(^|\/)(target|generated|dummydata)\/|model.json|kiosk.zip/) } }

// An upgrade is this one edit.
for (project in ['contacts', 'stockroom']) {
    shell.replace("b4402b7/$project/pom.xml", '1.0.0-SNAPSHOT', pluginVersion)
}
def stored = usersFiles()

shell.run(*maven, '-f', 'b4402b7/contacts', 'generate-sources', '-Dqml2cpp.failOnWarning')
shell.run(*maven, '-f', 'b4402b7/stockroom', 'package', '-DperformRelease=true')
shell.run(*maven, '-f', 'b4402b7/stockroom', 'qml2cpp:check')
assert shell.file('b4402b7/stockroom/target/stockroom-1.0-qml2cpp.zip').exists()
shell.run('env', '-C', 'b4402b7/kiosk', 'JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1', 'sh', 'commands.sh', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar")

assert usersFiles() == stored
return true
