def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def commandsIn = { File page -> (page.text =~ /(?s)```sh\n(.*?)```/).collect { it[1] } }
def (build, install, lint, declare, drive) = commandsIn(new File(checkout, 'README.md'))
def home = shell.file('my home')
shell.write('broken/mvn', '#!/bin/sh\necho "Maven was called"\nexit 1\n')
shell.file('broken/mvn').executable = true
shell.useQt('6.12')
shell.environment += [HOME: home.path, XDG_CACHE_HOME: "$home/.cache".toString(), PATH: "$basedir/broken:$shell.environment.PATH".toString()]
def inNew = { String folder -> (shell.directory = new File(home, folder)).mkdirs() }

inNew('Downloads')
shell.run('cp', "$checkout/qml2cpp-core/target/qml2cpp-$pluginVersion-bin.zip", '.')
shell.environment.PATH = shell.run('sh', '-ec', install + 'printf %s "$PATH"')
assert shell.run('sh', '-c', 'qml2cpp --version') == "qml2cpp $pluginVersion\n"

def unpacked = new File(home, ".local/share/qml2cpp-$pluginVersion")
assert new File(unpacked, 'bin/qml2cpp.cmd').text.startsWith('@echo off\r\n')
assert new File(unpacked, 'src/it/guides/widgets/pom.xml').text.contains("<version>$pluginVersion</version>")
shell.directory = new File(unpacked, 'src/it/guides/player/before')
def finding = shell.fail('sh', '-ec', lint).replace("$shell.directory/", '').replaceFirst(/(?s)\nqml2cpp: .*/, '')
assert finding.contains('[unknown-member]') && new File(unpacked, 'README.md').text.contains("\n$finding\n```")

inNew('counter')
def steps = declare.readLines()
if (everyQt != 'true') {
    shell.run('sh', '-ec', steps.first())
} else {
    assert !shell.run('sh', '-ec', steps.init().join('\n')).contains('Maven was called')
    // The application runs until its window is closed.
    assert shell.run('sh', '-c', "timeout 2 ${steps.last()}; echo \$?") == '124\n'
    shell.replace('src/main/qml/Main.qml', 'Counter.clicks', 'Counter.clikcs')
    assert shell.fail('cmake', '--build', 'build').contains("did you mean 'clicks'?")
    shell.replace('src/main/qml/Main.qml', 'Counter.clikcs', 'Counter.clicks')
}

// As after a fresh clone, where the guide's command takes the place of Maven.
assert shell.file('target').deleteDir() && shell.file('build').deleteDir()
assert !shell.run('sh', '-ec', commandsIn(new File(unpacked, 'docs/guides/maven.md')).last()).contains('Maven was called')
assert shell.file('target/generated-sources/qml2cpp/counterGenerated.h').exists()

inNew('gauge')
shell.run('sh', '-ec', drive)
assert shell.file('src/main/cpp/gauge.h').text.contains('void resetRequested() override')
assert shell.file('target/generated-sources/qml2cpp/gaugeGenerated.h').text.contains('void setDegrees(int value);')

assert shell.fail('sh', '-c', 'JAVA_HOME=/nowhere qml2cpp --version').contains('Install Java 17 or later')
assert shell.fail('sh', '-c', 'cp "$(command -v qml2cpp)" . && ./qml2cpp --version').contains('a copy cannot find the jar')
