def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))

assert !(shell.run(*shell.withQt('6.12'), 'cmake', '--build', 'target/strict-qt6.12', '--target', 'all_qmllint') =~ /Warning|Info|Error/)
assert shell.snapshot('app/src') == shell.snapshot('../../../../docs/example/src')
shell.file('app/src/main/cpp').eachFile {
    assert !(it.text =~ /SIGNAL\(|SLOT\(|property\("|setProperty|findChild|invokeMethod|setContextProperty/)
}
