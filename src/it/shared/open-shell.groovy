// Gives a script a Shell in its project, where Maven finds the plugin under test.
def shell = new GroovyClassLoader().parseClass(new File("$checkout/src/it/shared/Shell.groovy")).getConstructor().newInstance()
def runtime = new File(basedir, 'target/run')
runtime.mkdirs()
java.nio.file.Files.setPosixFilePermissions(runtime.toPath(), java.nio.file.attribute.PosixFilePermissions.fromString('rwx------'))
shell.checkout = new File(checkout)
shell.directory = basedir
shell.qtVersions = everyQt == 'true' ? ['5.15', '6.4', '6.8', '6.12'] : ['5.15', '6.12']
// That Maven lacks the invoker's settings, so it must not ask which repository each artifact came from.
def options = "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=$localRepositoryPath -Daether.enhancedLocalRepository.trackingFilename=untracked"
shell.environment = [MAVEN_OPTS: options.toString(), XDG_RUNTIME_DIR: runtime.path]
// Scripts run Maven offline, and may be the first to use the plugin, whose dependencies import poms that are not there yet.
def resolved = new File(localRepositoryPath, 'plugin-resolved')
synchronized ('plugin-resolved'.intern()) {
    if (!resolved.exists()) {
        shell.run('mvn', '-B', '-N', "org.qml2cpp:qml2cpp-maven-plugin:$pluginVersion:help")
        resolved.createNewFile()
    }
}
return shell
