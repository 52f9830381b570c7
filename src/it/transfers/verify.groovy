def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def make = { String target -> shell.run(*shell.withQt('6.12'), 'cmake', '--build', 'target/strict-qt6.12', '--target', target) }

assert !(make('all_qmllint') =~ /Warning|Info|Error/)

// Qt's compiler knows each new kind of member, or it would leave these bindings to the interpreter.
def compiled = shell.file('target/strict-qt6.12/.rcc/qmlcache/transfers_src_main_qml_JobDelegate_qml.cpp').text
assert ['value', 'text', 'visible', 'opacity'].every { compiled.contains("// expression for $it at line") }

// Only the throttle is written by hand.
def byHand = []
shell.file('src').eachFileRecurse { if (it.file && it.text =~ /Q_PROPERTY|Q_INVOKABLE|cppType/) byHand << it.name }
assert byHand == ['throttle.h']
