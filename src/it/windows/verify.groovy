def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def log = shell.file('build.log').text
def compiles = { boolean success, String header ->
    shell.write('target/one.cpp', "#include <windows.h>\nclass $header { };\n$header *pointer;\n")
    shell.expect(success, ['x86_64-w64-mingw32-g++', '-fsyntax-only', 'target/one.cpp'])
}

// Two names cannot work. The fix that the note gives mends each.
for (name in ['MessageBox', 'Polygon']) {
    compiles(false, name)
    def fix = (log =~ /(?s)the class $name collides.*?put (@Cpp \{.*?\}) on the root/)[0][1]
    shell.replace("src/main/qml/${name}.qml", 'Item', "$fix\nItem")
    ['h', 'cpp'].each { assert shell.file("src/main/cpp/${name.uncapitalize()}.$it").delete() }
}
shell.run('mvn', '-B', '-o', 'generate-sources')
shell.run(*shell.withQt('6.8'), 'cmake', '-GNinja', "-C$checkout/src/it/shared/strict.cmake", '-S.', '-Btarget/build')
shell.run('cmake', '--build', 'target/build')

// What the user takes from the DLL, the DLL exports.
def objects = { String target -> shell.run('find', "target/build/CMakeFiles/${target}.dir", '-name', '*.obj').readLines() }
def imported = shell.run('x86_64-w64-mingw32-nm', '-u', *objects('user')).findAll(/__imp_(\S*(?:qml2cpp|Qml|Share|Avail)\S*)/) { it[1] }
def exported = shell.run('strings', *objects('kit'))
assert imported.size() > 5
imported.each { assert exported.contains("-export:\"$it\"") }
return true
