def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
assert shell.file('library/dialGenerated.h').exists() && shell.file('library/dial.cpp').exists()

for (qt in everyQt == 'true' ? shell.qtVersions : ['6.12']) {
    def (build, there) = ["target/qt$qt", shell.withQt(qt)]
    def configure = ['cmake', '-GNinja', "-C$checkout/src/it/shared/strict.cmake", "-DCMAKE_UNITY_BUILD=${qt != '6.12'}", '-S.', "-B$build"]
    assert !shell.run(*there, *configure).contains('regenerating')
    shell.run(*there, 'cmake', '--build', build)
    ['usesKit', 'shell', 'host', *(qt == '5.15' ? ['staticHost'] : [])].each { assert shell.run(*there, "$build/$it") == '' }
    assert !shell.run('nm', '--defined-only', "$build/host").contains('sharedEngine')
}

// A change to one wrapper compiles neither another nor the runtime.
shell.replace('src/main/qml/Frame.qml', 'Item {\n', 'Item {\n    property int added\n')
shell.run('mvn', '-B', '-o', 'generate-sources')
def log = shell.run(*shell.withQt('6.12'), 'cmake', '--build', 'target/qt6.12', '--target', 'shell', '--verbose')
assert log =~ /cmake_pch\S* .* -c \S*frameGenerated.cpp/
assert !(log =~ / -c \S*(dial|qmlBridge|cmake_pch|foreign)/)

// What the external tool for Qt Creator in the manual runs, on the file in the editor.
shell.replace('src/main/qml/Frame.qml', '"slot"', '"bay"')
def tool = new groovy.xml.XmlSlurper().parse("$checkout/docs/qml2cpp-creator.xml").executable
def arguments = tool.arguments.text().split(' ').collect {
    it.replace('"', '').replace('%{Env:QML2CPP_JAR}', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar")
        .replace('%{CurrentDocument:FilePath}', shell.file('src/main/qml/Frame.qml').path)
}
shell.run(tool.path.text(), *arguments)
assert shell.file('target/generated-sources/qml2cpp/frameGenerated.h').text.contains('embedInBay')
