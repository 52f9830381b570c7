// Gives a script a Shell in its project, where Maven finds the plugin under test.
def shell = new GroovyClassLoader().parseClass(new File("$checkout/src/it/shared/Shell.groovy")).getConstructor().newInstance()
def runtime = new File(basedir, 'target/run')
runtime.mkdirs()
java.nio.file.Files.setPosixFilePermissions(runtime.toPath(), java.nio.file.attribute.PosixFilePermissions.fromString('rwx------'))
shell.directory = basedir
shell.environment = [MAVEN_OPTS: "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=$localRepositoryPath".toString(), XDG_RUNTIME_DIR: runtime.path]
return shell
