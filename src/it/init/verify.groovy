def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.file('app').mkdir()
shell.directory = shell.file('app')
shell.run('mvn', '-B', '-o', "org.qml2cpp:qml2cpp-maven-plugin:$pluginVersion:init")
shell.replace('src/main/qml/Main.qml', 'visible: true', 'Component.onCompleted: { Counter.click(); console.log(Counter.clicks); Qt.callLater(Qt.quit) }')

// As after a fresh clone.
assert shell.file('target').deleteDir()
for (qt in shell.qtVersions) {
    def there = shell.withQt(qt)
    shell.run(*there, 'cmake', '-GNinja', "-Bbuild/$qt", *(qt == '5.15' ? ['-DQT_VERSION_MAJOR=5'] : []))
    shell.run(*there, 'cmake', '--build', "build/$qt")
    assert shell.run(*there, 'timeout', '20', "build/$qt/app") == 'qml: 1\n'
}

shell.useQt('6.12')
assert !(shell.run('cmake', '--build', 'build/6.12', '--target', 'all_qmllint') =~ /Warning|Info|Error/)
assert shell.file('build/6.12/qml/App/app.qmltypes').text.contains('App/Counter 1.0')

// After `mvn clean`, a build generates again, with the properties of Maven's last run.
shell.run('mvn', '-B', '-o', 'generate-sources', '-Dqml2cpp.exportMacro=KEPT_EXPORT')
shell.run('ninja', '-C', 'build/6.12', 'build.ninja')
assert shell.file('target').deleteDir()
shell.run('ninja', '-C', 'build/6.12', 'build.ninja')
assert shell.file('target/generated-sources/qml2cpp/counterGenerated.h').text.contains('KEPT_EXPORT')

// The files of both zips have the same old date. The consumer has QML of its own where the zip's was.
shell.directory = basedir
shell.run('sh', '-c', 'mkdir producer && cp app/pom.xml producer')
shell.replace('producer/pom.xml', '<module>App</module>', '<scaffold>false</scaffold>')
for (name in ['First', 'Second']) {
    shell.write('producer/src/main/qml/Part.qml', "import QtQuick 2.15\nItem { property int ${name.toLowerCase()} }\n")
    shell.run('mvn', '-B', '-o', '-f', 'producer', 'qml2cpp:attach')
    shell.file('consumer/target/dependency/qml2cpp').mkdirs()
    shell.run('cmake', '-E', 'chdir', 'consumer/target/dependency/qml2cpp', 'cmake', '-E', 'tar', 'xf', shell.file('producer/target/app-1.0-SNAPSHOT-qml2cpp.zip'))
    if (name == 'First') {
        shell.run('cmake', '-GNinja', '-Sconsumer', '-Bconsumer/build')
    }
    shell.run('cmake', '--build', 'consumer/build')
    assert shell.run('nm', '--demangle', 'consumer/build/libui.a').contains("set$name")
}
