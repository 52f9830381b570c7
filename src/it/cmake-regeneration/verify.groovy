def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def page = 'src/main/qml/Page.qml'

// Each version of Qt with one of the two generators, in a directory with an awkward name.
[[5, 'Unix Makefiles', 'plain & simple'], [6, 'Ninja', 'café $1 & co']].each { qt, generator, name ->
    shell.directory = basedir
    shell.file(name).mkdir()
    shell.run('sh', '-c', 'cp -r pom.xml CMakeLists.txt src "$0"'.toString(), name)
    shell.directory = shell.file(name)
    shell.run('mvn', '-B', '-o', 'generate-sources')
    def configure = ['cmake', '-G', generator, "-C$checkout/src/it/shared/strict.cmake", "-DQT_VERSION_MAJOR=$qt", '-S.', '-Bbuild']
    def build = ['cmake', '--build', 'build']
    assert !shell.run(*configure).contains('regenerating')

    shell.replace(page, 'First', 'Second')
    assert shell.run(*build).contains('regenerating')
    assert shell.run('build/app') == 'Second Page.qml'
    // Ninja cannot read a dependency file with an ampersand, so here it always compiles.
    assert !(shell.run(*build) =~ (generator == 'Ninja' ? /regenerating/ : /regenerating|Building/))

    // Other line ends and a byte-order mark are no change.
    shell.write(page, '\uFEFF' + shell.file(page).text.replace('\n', '\r\n'))
    assert !shell.run(*build).contains('regenerating')

    shell.write('src/main/qml/New & #2.qml', 'import QtQuick 2.15\nListView { model: c_rows }\n')
    shell.write('src/main/qml/logo.svg', '')
    shell.run(*build)
    assert shell.file('src/main/cpp/new2Model.cpp').exists()
    assert shell.run('build/app') == 'Second logo.svg New & #2.qml Page.qml'

    def stops = { String stale, String reason ->
        2.times {
            def log = shell.fail(*build).replaceAll(/\s+/, ' ')
            assert log.contains("$stale") && log.contains(reason)
        }
    }
    shell.run(*configure, '-DQML2CPP_REGENERATE=OFF')
    shell.replace(page, 'Second', 'Third')
    stops('Page.qml', 'QML2CPP_REGENERATE is OFF')

    shell.fail(*configure, '-DQML2CPP_REGENERATE=ON', '-DQML2CPP_MAVEN=/absent/mvn')
    stops('Page.qml', 'Maven or the pom was not found')

    shell.fail(*configure, '-DQML2CPP_COMMAND=true')
    stops('Page.qml', 'did not change that')

    shell.replace(page, 'Item {', 'Item {{')
    shell.fail(*configure, '-DQML2CPP_COMMAND=', '-UQML2CPP_MAVEN')
    assert shell.fail(*build).contains('[syntax]')

    shell.replace(page, 'Item {{', 'Item {')
    shell.write('src/main/qml/a;b.png', '')
    shell.run('mvn', '-B', '-o', 'generate-sources')
    assert shell.fail(*build).replaceAll(/\s+/, ' ').contains("CMake cannot take the path 'a;b.png'")
}
return true
