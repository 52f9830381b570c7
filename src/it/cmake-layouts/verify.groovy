def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
assert shell.file('library/dialGenerated.h').exists() && shell.file('library/dial.cpp').exists()

for (qt in shell.QT_VERSIONS) {
    def build = "target/qt$qt"
    assert !shell.run(*shell.withQt(qt), 'cmake', '-GNinja', "-C$checkout/src/it/shared/strict.cmake", '-S.', "-B$build").contains('regenerating')
    shell.run(*shell.withQt(qt), 'cmake', '--build', build)
    assert shell.run(*shell.withQt(qt), "$build/usesKit") + shell.run(*shell.withQt(qt), "$build/shell") == ''
}

// What the external tool for Qt Creator in the manual runs, on the file in the editor.
shell.replace('src/main/qml/Frame.qml', '"slot"', '"bay"')
def tool = new groovy.xml.XmlSlurper().parse("$checkout/docs/qml2cpp-creator.xml").executable
def arguments = tool.arguments.text().split(' ').collect {
    it.replace('"', '').replace('%{Env:QML2CPP_JAR}', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar")
        .replace('%{CurrentDocument:FilePath}', shell.file('src/main/qml/Frame.qml').path)
}
shell.run(tool.path.text(), *arguments)
assert shell.file('target/generated-sources/qml2cpp/frameGenerated.h').text.contains('embedInBay')
