def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def open = { String qt, String file ->
    shell.run(*shell.withQt(qt), 'timeout', '20', 'qmlscene', "src/main/qml/$file").readLines().findAll { !(it =~ /Loaded dummy data|deprecated/) }
}
for (qt in shell.qtVersions) {
    assert open(qt, 'Shop.qml') == ['qml: Motto 1|0.25|#4682b4|10|3|Name 2|Label 2']
    assert open(qt, 'dummydata/open/Card.qml') == ['qml: Title 1|3|Motto 1']
}
