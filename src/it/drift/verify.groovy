def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def users = shell.snapshot('src/main/cpp')

shell.replace('src/main/qml/Order.qml', 'placed(', 'ordered(')
assert shell.run('mvn', '-B', '-o', 'generate-sources', '-Dqml2cpp.failOnWarning=false').contains('void ordered(int amount, QString note) override\n    {')
for (qt in everyQt == 'true' ? shell.qtVersions : ['5.15']) {
    assert shell.fail(*shell.withQt(qt), 'cmake', '--build', "target/strict-qt$qt") =~ /Order::placed\(int, QString\). marked .override., but does not override/
}
assert shell.snapshot('src/main/cpp') == users
