def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.directory = shell.file('app')
def (build, there) = ['build/Desktop_Qt_6_12-Debug', shell.withQt('6.12')]
def make = { String target -> shell.run(*there, 'cmake', '--build', build, '--target', target) }

// CMake must not evaluate a file's name.
shell.write('icons/$<X> & co.png', 'odd')
shell.replace('main.cpp', '    QQmlApplicationEngine engine;', '    if (!QFile::exists(QStringLiteral(":/qt/qml/Todo/icons/$<X> & co.png")))\n        return 2;\n    QQmlApplicationEngine engine;')
shell.replace('main.cpp', '#include <QGuiApplication>', '#include <QFile>\n#include <QGuiApplication>')

// An IDE asks for this, and CMake then writes new JSON files into the build directory each time.
shell.write("$build/.cmake/api/v1/query/codemodel-v2", '')
assert !(shell.run(*there, 'cmake', '-GNinja', '-S.', "-B$build") =~ /Warning.*(dev|qml2cpp)/)
make('all')
assert shell.run(*there, "$build/appTodo") == 'Tea 2 1 9|2|todo.txt\n'
assert !make('all').contains('Re-running CMake')

assert !(make('all_qmllint') =~ /Warning|Info|Error/)
def types = shell.file("$build/Todo/appTodo.qmltypes").text
assert ['TodoStore', 'Todos', 'Stopwatch'].every { types.contains("exports: [\"Todo/$it 1.0\"]") }
assert shell.file("$build/Todo/qmldir").text.contains('singleton Theme 1.0 Theme.qml')
assert !shell.file("$build/Todo/TodoStore.qml").exists()

def totals = make('all_aotstats') =~ /Total results: (\d+) of (\d+)/
assert totals.find() && totals.group(1) == totals.group(2) && totals.group(2).toInteger() >= 5
// Qt 6.12 keeps statistics only on the files that qt_add_qml_module lists.
def page = shell.file("$build/.rcc/qmlcache/appTodo_pages_TodoPage_qml.cpp").text
assert ['spacing', 'model', 'text'].every { page.contains("// expression for $it at line") }

// What would show only when the program runs stops CMake.
def refusal = { String old, String replacement ->
    def original = shell.file('CMakeLists.txt').text
    shell.replace('CMakeLists.txt', old, replacement)
    def log = shell.fail(*there, 'cmake', build)
    shell.write('CMakeLists.txt', original)
    log.replaceAll(/\s+/, ' ')
}
assert refusal('Main.qml', 'Main.qml Todos.qml').contains('Todos.qml declares a C++ class, and would hide it')
assert refusal('Main.qml', 'Main.qml Theme.qml').contains('Theme.qml is a singleton, but Qt is not told so')
assert refusal('URI Todo', 'URI ToDo').contains('Give both the same URI')
assert refusal('URI Todo', 'URI Todo RESOURCE_PREFIX /').contains('but qt_add_qml_module puts that file at /Todo/Main.qml')
assert refusal('REQUIRES 6.8', 'REQUIRES 6.5').contains("Add 'import Todo 1.0' to pages/TodoPage.qml")

// The same QML opens without any C++.
shell.replace('Main.qml', 'visible: true', 'Component.onCompleted: { add("Tea"); console.log(summary, number); Qt.callLater(Qt.quit) }')
shell.run('mvn', '-B', '-o', 'qml2cpp:preview')
assert shell.run(*there, 'timeout', '20', 'qml', '-I', 'dummydata/imports', 'dummydata/imports/Todo/Main.qml') == 'qml: Tea 1 1 4 2\n'
