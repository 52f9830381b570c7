def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def page = 'src/main/qml/Page.qml'

// Each version of Qt with one of the two generators, in a directory with an awkward name.
[['5.15', 'Unix Makefiles', 'plain & simple'], ['6.12', 'Ninja', 'café $1 & co']].each { qt, generator, name ->
    shell.useQt(qt)
    shell.directory = basedir
    shell.file(name).mkdir()
    shell.run('sh', '-c', 'cp -r pom.xml CMakeLists.txt src "$0"'.toString(), name)
    shell.directory = shell.file(name)
    shell.run('mvn', '-B', '-o', 'generate-sources')
    def configure = ['cmake', '-G', generator, "-C$checkout/src/it/shared/strict.cmake", '-S.', '-Bbuild']
    def build = ['cmake', '--build', 'build']
    assert !shell.run(*configure).contains('regenerating')

    // Other line ends and a byte-order mark are no change.
    shell.write(page, '\uFEFF' + shell.file(page).text.replace('\n', '\r\n'))
    assert !shell.run(*configure).contains('regenerating')

    shell.replace(page, 'First', 'Second')
    shell.write('src/main/qml/New & #2.qml', 'import QtQuick 2.15\nItem { }\n')
    shell.write('src/main/qml/logo.svg', '')
    ['$<X>.png', '$(X).png', '${X}.png'].each { shell.write("src/main/qml/$it", '') }
    if (generator != 'Ninja') {
        assert shell.refusal(*build).contains('build again')
    }
    shell.run(*build)
    assert shell.file('src/main/cpp/new2.cpp').exists()
    assert shell.run('build/app') == 'Second $(X).png $<X>.png ${X}.png logo.svg New & #2.qml Page.qml'

    shell.replace(page, 'Item {', 'Item {{')
    2.times { assert shell.fail(*build).contains('[syntax]') }

    shell.replace(page, 'Item {{', 'Item {')
    shell.write('src/main/qml/a;b.png', '')
    assert shell.refusal(*build).contains("CMake cannot take the path 'a;b.png'")
}
return true
