def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def output = 'target/generated-sources/qml2cpp'
def expected = shell.snapshot(output)
assert expected.containsKey('loginModelGenerated.h')

def generatesTheSame = { String maven, String sign ->
    assert shell.file(output).deleteDir()
    assert shell.run(maven, '-B', '-V', 'generate-sources').contains(sign)
    assert shell.snapshot(output) == expected
}

def mavenOf = { String version -> "${basedir.parentFile.parent}/apache-maven-$version/bin/mvn".toString() }
['3.9.16', '3.10.2', '4.0.0-rc-7'].each { generatesTheSame(mavenOf(it), "Apache Maven $it") }
def maven4 = mavenOf('4.0.0-rc-7')

// CMake starts Maven 4 on the reactor, whether that lists its subprojects or leaves it to find them.
shell.directory = shell.file('target')
shell.run('sh', '-c', 'mkdir -p reactor/.mvn reactor/ui && cp -r ../pom.xml ../src reactor/ui')
shell.directory = shell.file('reactor')
shell.write('mvnw', "#!/bin/sh\necho \"Maven runs in \$(basename \"\$PWD\")\"\nexec '$maven4' --offline \"\$@\"\n")
shell.file('mvnw').executable = true
shell.write('ui/CMakeLists.txt', 'cmake_minimum_required(VERSION 3.16)\nproject(ui NONE)\ninclude(cmake/Qml2Cpp.cmake)\n')
shell.replace('ui/pom.xml', '<goals><goal>generate</goal></goals>', '<goals><goal>generate</goal></goals><configuration><namespace>four</namespace></configuration>')
for (list in ['<subprojects><subproject>ui</subproject></subprojects>', '']) {
    shell.write('pom.xml', """<project xmlns="http://maven.apache.org/POM/4.1.0">
        <groupId>org.qml2cpp.it</groupId><artifactId>root</artifactId><version>1</version><packaging>pom</packaging>$list</project>""")
    shell.run(maven4, '-B', '-o', '-f', 'ui', 'qml2cpp:init')
    assert shell.file('ui/target').deleteDir()
    assert shell.run('cmake', '-Sui', '-Bui/target/build').contains('Maven runs in reactor')
    assert shell.file("ui/$output/loginGenerated.h").text.contains('namespace four')
    shell.run(maven4, '-B', '-o', '-pl', 'ui', 'qml2cpp:check')
}

// The launcher works through links, in any locale, and mends its archive of classes.
shell.directory = shell.file('..')
def (launcher, jar) = ['qml2cpp', 'qml2cpp-cli.jar'].collect { "$checkout/qml2cpp-core/target/$it" }
shell.run('sh', '-c', 'mkdir bin links && cp "$0" "$1" links && chmod +x links/qml2cpp && ln -s qml2cpp links/near && ln -s ../links/near bin/qml2cpp', launcher, jar)
def inOddFolder = { boolean success, String command ->
    def setUp = 'export LC_ALL=C PATH="$PWD/bin:$PATH" XDG_CACHE_HOME="$PWD/cache"; odd=$(printf "M\\303\\274ller"); mkdir -p "$odd"; cd "$odd"'
    shell.expect(success, ['sh', '-c', "$setUp && $command"])
}
inOddFolder(true, 'cp -r ../../src . && qml2cpp generate --output-directory generated && git init --quiet && git add --all')
def archive = shell.file('cache/qml2cpp').listFiles().with { assert it.size() == 1; it[0] }
new RandomAccessFile(archive, 'rw').withCloseable { it.length = 100000 }
inOddFolder(true, 'qml2cpp generate --output-directory generated')
assert shell.file('cache/qml2cpp').listFiles().with { it.size() == 1 && it[0].length() > 100000 }
inOddFolder(true, 'echo "// edited" >> src/main/qml/Login.qml')
for (command in ['qml2cpp check', "java -jar '$jar' check", "java -jar '$jar' generate --release"]) {
    assert inOddFolder(false, "$command --output-directory generated").contains('[stale-output]')
}
shell.directory = basedir

def newerJdk = System.getenv('JDK_25_HOME') ?: new File('/usr/lib/jvm').listFiles()?.find { it.name.contains('-25-') }?.path
if (newerJdk) {
    shell.environment.JAVA_HOME = newerJdk
    generatesTheSame('mvn', 'Java version: 25')
    generatesTheSame(maven4, 'Java version: 25')

    // The launcher makes this JDK's own kind of archive without a word, uses it, and mends it.
    shell.environment.XDG_CACHE_HOME = shell.file('target/newer-cache').path
    def lints = { assert shell.run('sh', launcher, 'lint', 'src') ==~ /(?s)(\S+:\d+:\d+: .*)?qml2cpp: \d+ documents?, [^\n]*\n/ }
    def onlyCache = { shell.file('target/newer-cache/qml2cpp').listFiles().findAll { it.file }.with { assert it.size() == 1 && it[0].name.endsWith('.aot'); it[0] } }
    lints()
    def (name, time) = onlyCache().with { [it.name, it.lastModified()] }
    lints()
    assert onlyCache().with { [it.name, it.lastModified()] } == [name, time]
    new RandomAccessFile(onlyCache(), 'rw').withCloseable { it.length = 100000 }
    lints()
    assert onlyCache().length() > 100000
} else {
    println 'JDK 25 was not found, and is not tested. Set JDK_25_HOME.'
}
