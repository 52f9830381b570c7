def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def open = { int qt, String file ->
    shell.run('timeout', '20', "/usr/lib/qt$qt/bin/qmlscene", "src/main/qml/$file").readLines().findAll { !(it =~ /Loaded dummy data|deprecated/) }
}
for (qt in [5, 6]) {
    assert open(qt, 'Shop.qml') == ['qml: Motto 1|0.25|#4682b4|10|3|Name 2|Label 2']
    assert open(qt, 'dummydata/open/Card.qml') == ['qml: Title 1|3|Motto 1']
}
