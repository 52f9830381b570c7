def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def output = 'target/generated-sources/qml2cpp'
def before = shell.snapshot(output) + shell.snapshot('src/main/cpp')

shell.replace('src/main/qml/Login.qml', 'width: 300', 'width 300')
shell.write('src/main/qml/Other.qml', 'import QtQuick 2.15\nItem {}\n')
def log = shell.fail('mvn', '-B', '-o', 'generate-sources')

assert log.contains("Login.qml:4:11: error: expected ':' or '{' but found '300' [syntax]\n    width 300\n          ^")
assert !log.contains('\tat ')
def after = shell.snapshot(output) + shell.snapshot('src/main/cpp')
assert before.findAll { !it.key.startsWith('qml2cpp.') }.every { after[it.key] == it.value }
assert after.containsKey('otherGenerated.h')

assert shell.run('mvn', '-B', '-o', 'qml2cpp:help', '-Ddetail', '-Dgoal=generate').contains('contextPrefix')
