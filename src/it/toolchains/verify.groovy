def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
def output = 'target/generated-sources/qml2cpp'
def expected = shell.snapshot(output)
assert expected.containsKey('loginModelGenerated.h')

def generatesTheSame = { String maven, String sign ->
    assert shell.file(output).deleteDir()
    assert shell.run(maven, '-B', '-V', 'generate-sources').contains(sign)
    assert shell.snapshot(output) == expected
}

def newerMaven = "${basedir.parentFile.parent}/apache-maven-3.9.16/bin/mvn"
generatesTheSame(newerMaven, 'Apache Maven 3.9.16')

def newerJdk = System.getenv('JDK_25_HOME') ?: new File('/usr/lib/jvm').listFiles()?.find { it.name.contains('-25-') }?.path
if (newerJdk) {
    shell.environment.JAVA_HOME = newerJdk
    generatesTheSame('mvn', 'Java version: 25')
    generatesTheSame(newerMaven, 'Java version: 25')
} else {
    println 'JDK 25 was not found, and is not tested. Set JDK_25_HOME.'
}
