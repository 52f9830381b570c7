def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))

assert shell.run('/usr/lib/qt6/bin/qmllint', *shell.file('app/src/main/qml').listFiles()) == ''
assert shell.snapshot('app/src') == shell.snapshot('../../../../docs/example/src')
shell.file('app/src/main/cpp').eachFile {
    assert !(it.text =~ /SIGNAL\(|SLOT\(|property\("|setProperty|findChild|invokeMethod|setContextProperty/)
}
