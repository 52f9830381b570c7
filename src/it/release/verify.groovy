def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
// Maven 3.8 adds its own source and Javadoc plugins to a release, which this project has no use for.
def maven = ['mvn', '-B', '-o', '-P!release-profile']
shell.run(*maven, 'qml2cpp:check')

shell.replace('src/main/qml/Login.qml', 'string user', 'int user')
def committed = shell.snapshot('src')
def log = shell.fail(*maven, 'qml2cpp:check')
assert log.contains('+    int user() const;') && log.contains("fix: run 'mvn generate-sources'")
assert shell.run(*maven, 'generate-sources', '-Dqml2cpp.skip').contains('skipped')
assert shell.fail(*maven, 'generate-sources', '-Dqml2cpp.skip', '-DperformRelease=true').contains('skip is not allowed in a release build')
assert shell.snapshot('src') == committed

shell.run(*maven, 'package', '-DperformRelease=true')
def zip = shell.file('target/release-1-qml2cpp.zip')
def first = zip.bytes
assert new java.util.zip.ZipFile(zip).withCloseable { it.getInputStream(it.getEntry('loginGenerated.h')).text }.contains('int user() const;')

assert shell.file('src/generated').deleteDir() && zip.delete()
shell.environment.TZ = 'Asia/Tokyo'
shell.run('mvn', '-B', 'install')
assert zip.bytes == first
assert new File(localRepositoryPath, 'org/qml2cpp/it/release/1/release-1-qml2cpp.zip').bytes == first
