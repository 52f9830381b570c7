def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
// Maven 3.8 adds its own source and Javadoc plugins to a release, which this project has no use for.
def maven = ['mvn', '-B', '-o', '-P!release-profile']
def (work, login) = [shell.file('target'), 'src/main/qml/Login.qml']
shell.git('init', '--bare', '--initial-branch=main', 'target/origin.git')
shell.git('clone', 'target/origin.git', 'target/project')
shell.run('cp', '-r', 'pom.xml', 'src', 'target/project')
shell.directory = shell.file('target/project')
shell.replace('pom.xml', 'WORK', work.path)
shell.write('.gitignore', 'target/\n')
[name: 'test', email: 'test@invalid'].each { key, value -> shell.git('config', "user.$key", value) }
shell.git('switch', '--force-create', 'main')
shell.commit()
shell.git('push', '--set-upstream', 'origin', 'main')

shell.replace(login, 'string user', 'int user')
shell.commit()
def committed = shell.snapshot('src')
def log = shell.fail(*maven, 'qml2cpp:check')
assert log.contains('+    int user() const;') && log.contains("fix: run 'mvn qml2cpp:generate'")
assert shell.fail(*maven, 'generate-sources', '-Dqml2cpp.skip', '-DperformRelease=true').contains('skip is not allowed in a release build')

// Stale code is not tagged, and is left as it was, or a second try would pass.
assert shell.fail(*maven, 'release:prepare', '-DignoreSnapshots').contains('outside the release, and commit the result')
assert shell.git('tag') == '' && shell.snapshot('src') == committed
shell.run('sh', '-c', 'git checkout -- . && git clean -fq')

// On the command line the goal takes its execution's configuration.
shell.run(*maven, 'qml2cpp:generate')
assert shell.file('src/generated/loginGenerated.h').text.contains('int user() const;') && !shell.file('target/generated-sources').exists()
shell.commit()
shell.run(*maven, 'release:prepare', '-DignoreSnapshots')

// The release plugin has deleted the settings file that it gave to the build, which CMake must not pass on.
shell.write('target/probe/CMakeLists.txt', 'cmake_minimum_required(VERSION 3.16)\nproject(probe NONE)\ninclude(../../src/generated/qml2cpp.cmake)\n')
assert shell.file('src/generated/.qml2cpp-cache/record.cmake').text.contains('release-settings')
assert shell.run('cmake', '-Starget/probe', '-Btarget/probe/build').contains('regenerating')

// Online only in name: the repository is a directory, and Maven does not deploy when it is offline.
maven -= '-o'
assert shell.fail(*maven, 'release:perform', '-Darguments=-Dqml2cpp.skip').contains('skip is not allowed in a release build')
shell.run(*maven, 'release:perform')
def zip = new File(work, 'deployed/org/qml2cpp/it/release/1/release-1-qml2cpp.zip')
def header = new java.util.zip.ZipFile(zip).withCloseable { it.getInputStream(it.getEntry('loginGenerated.h')).text }
assert header.contains('int user() const;') && header.contains('namespace shop')

assert shell.file('src/generated').deleteDir()
shell.environment.TZ = 'Asia/Tokyo'
shell.run(*maven, '-o', 'package')
assert shell.file('target/release-2-SNAPSHOT-qml2cpp.zip').bytes == zip.bytes

// Two executions would remove each other's files.
shell.write('other/Other.qml', 'import QtQuick 2.15\nItem { }\n')
shell.replace('pom.xml', '<goals><goal>attach</goal></goals>', '''<goals><goal>generate</goal></goals>
    <configuration><sourceDirectory>other</sourceDirectory><outputDirectory>src/generated</outputDirectory></configuration>''')
assert shell.fail(*maven, '-o', 'generate-sources').contains('give each an outputDirectory of its own')
assert shell.file('src/generated/loginGenerated.h').exists()
