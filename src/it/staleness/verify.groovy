def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.useQt('6.12')
shell.directory = shell.file('reactor/ui')
def (base, page) = ['Base', 'Page'].collect { "src/main/qml/${it}.qml" }
def (build, off) = ['build', 'off'].collect { ['cmake', '--build', "target/$it"] }
def configure = { String name, String... options -> ['cmake', '-GNinja', '-S.', "-Btarget/$name", *options] }
def generated = { shell.file("generated/$it").text }
def byJava = { shell.run(*build).with { it.contains('regenerating') && !it.contains('the wrapper of Maven') } }
shell.write('../mvnw', '#!/bin/sh\necho "the wrapper of Maven runs in $(basename "$PWD")"\nexec mvn "$@"\n')
shell.file('../mvnw').executable = true
shell.replace('pom.xml', '@project.version@', pluginVersion)
shell.write('.gitignore', 'target/\n')
shell.run('mvn', '-B', '-o', 'qml2cpp:generate', '-Pbranded', '-Dqml2cpp.namespace=shop', '-Dstore.password=hidden')
assert shell.file('generated/.qml2cpp-cache').listFiles().every { !it.text.contains('hidden') }

shell.run('cmake', '-GNinja Multi-Config', '-Btarget/off', '-DQML2CPP_REGENERATE=OFF')
assert !shell.run(*configure('build', '-DSAVE_MEANWHILE=ON')).contains('regenerating')
assert byJava() && !shell.run(*build).contains('regenerating')

shell.replace(page, 'width: 1', 'width: 2')
assert shell.refusal(*off) =~ /Page.qml .*QML2CPP_REGENERATE is OFF/
assert !(shell.run(*build) =~ /Maven|Configuring/)

shell.replace('../../library/Kit/Dial.qml', 'int', 'bool')
assert shell.refusal(*off).contains('Dial.qml')
assert byJava() && generated('pageGenerated.h').contains('bool shown()')

shell.write('templates/qml2cpp.qrc.ftl', '<!-- ${resourcePrefix.xml} -->')
assert byJava() && generated('qml2cpp.qrc').contains('<!-- /brand/ -->')
shell.file('templates/qml2cpp.qrc.ftl').delete()
assert byJava()

shell.write('src/main/qml/deploy.key', '')
assert !shell.run(*build).contains('regenerating')
shell.write('src/main/qml/click.ogg', '')
assert shell.refusal(*off).contains('click.ogg')
assert byJava() && generated('qml2cpp.qrc').contains('click.ogg')
shell.run(*off)

// A pom takes Maven, with its last options, from the reactor, and in spite of the bound check.
shell.replace('pom.xml', '<scaffold>', '<accessors>public</accessors><scaffold>')
assert shell.run(*build).contains('the wrapper of Maven runs in reactor')
assert generated('baseGenerated.h') =~ /(?s)namespace shop.*public:\n    \/\/ The QML/ && generated('qml2cpp.qrc').contains('/brand')

// The command line's flags last until the next build. With the pom's settings it changes nothing.
def commandLine = ['java', '-XX:TieredStopAtLevel=1', '-jar', "$checkout/qml2cpp-core/target/qml2cpp-cli.jar", 'generate', '--output-directory=generated',
    '--scaffold=false', '--import-paths=../../library', '--template-directory=templates', '--resource-excludes=**/*.key', '--resource-prefix=/brand', '--accessors=public']
2.times {
    shell.run(*commandLine, '--namespace=other')
    assert shell.run(*build).contains('the wrapper of Maven runs') && generated('baseGenerated.h').contains('namespace shop')
}
shell.run(*commandLine, '--namespace=shop')
assert !shell.run(*build).contains('the wrapper of Maven runs')

// Whoever has no Maven that works keeps the flags, and is told once.
shell.run(*commandLine, '--namespace=other')
assert shell.run(*configure('alone', '-DQML2CPP_MAVEN=/bin/false')).replaceAll(/\s+/, ' ').contains('keeps the flags of the command line')
shell.replace(page, 'width: 2', 'width: 3')
assert !shell.run('cmake', '--build', 'target/alone').contains('Maven') && generated('baseGenerated.h').contains('namespace other')
shell.replace(page, 'width: 3', 'width: 2')

// A settings file may be gone by the time that Maven is needed again.
shell.write('target/settings.xml', '<settings/>')
shell.run('mvn', '-B', '-o', '-s', 'target/settings.xml', 'qml2cpp:generate', '-Pbranded', '-Dqml2cpp.namespace=shop')
assert shell.file('target/settings.xml').delete()

// A damaged record heals, with Maven's last options, and so does a damaged archive of classes.
shell.run(*build)
for (name in ['record.cmake', 'settings']) {
    shell.write("generated/.qml2cpp-cache/$name", generated(".qml2cpp-cache/$name").take(70))
    assert shell.run(*build).contains('the wrapper of Maven runs') && generated('baseGenerated.h').contains('namespace shop')
}
shell.write('generated/.qml2cpp-cache/watched.cmake', 'set(watched "')
assert byJava()
def archives = { shell.run('find', 'target/build', '-name', '*.jsa').readLines().collect { shell.file(it) } }
new RandomAccessFile(archives()[0], 'rw').withCloseable { it.length = 100000 }

// An old generated file under a fresh manifest is stale, with Java and without.
def old = generated('baseGenerated.h')
shell.replace(base, 'int amount', 'int amount; property int added')
assert byJava() && archives()*.length().with { it.size() == 1 && it[0] > 100000 }
shell.write('generated/baseGenerated.h', old)
assert shell.refusal(*off) =~ /baseGenerated.h .*QML2CPP_REGENERATE is OFF/
assert byJava() && generated('baseGenerated.h').contains('added')

// The old step must not keep CMake from learning of other directories.
shell.run('mv', 'src/main/qml', 'src/qml')
shell.replace('pom.xml', '<scaffold>', '<sourceDirectory>src/qml</sourceDirectory><scaffold>')
shell.run(*build)
shell.run(*off)
(base, page) = ['Base', 'Page'].collect { "src/qml/${it}.qml" }

shell.git('init', '--initial-branch=main')
def merge = { Closure ours, Closure theirs ->
    shell.commit()
    [side: theirs, main: ours].each { branch, change ->
        shell.git('switch', *(branch == 'side' ? ['--force-create'] : []), branch)
        change()
        assert byJava()
        shell.commit()
    }
    shell.git('merge', '--no-edit', 'side')
}
merge({ shell.replace(base, 'width: 1', 'Text { }') }, { shell.replace(page, 'width: 2', 'height: 3') })
shell.run(*off)
merge({ shell.replace(base, 'int amount', 'real amount') }, { shell.replace(page, 'height', 'property alias total: base.amount; height') })
assert generated('pageGenerated.h').contains('int total()') && shell.refusal(*off).contains('is stale')
assert byJava() && generated('pageGenerated.h').contains('double total()')

// Without the record, Maven or a pom of its own, current output builds and stale output does not.
shell.commit()
shell.git('clone', '.', 'target/clone')
shell.directory = shell.file('target/clone')
shell.file('pom.xml').delete()
assert !shell.run(*configure('build')).contains('regenerating')
shell.replace(base, 'real', 'bool')
assert shell.refusal(*build).contains('Maven or the pom was not found')
shell.replace('CMakeLists.txt', 'include(', 'set(QML2CPP_COMMAND true)\ninclude(')
assert shell.refusal(*build).contains('did not change that')
assert shell.refusal(*configure('plain')).contains('did not change that')
shell.replace('CMakeLists.txt', 'include(', '# include(')
shell.run(*build)
return true
