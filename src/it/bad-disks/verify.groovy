def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.environment.JAR = "$checkout/qml2cpp-core/target/qml2cpp-cli.jar".toString()
def generate = 'java -jar "$JAR" generate'
def errorsOf = { String log ->
    assert !log.contains('Exception')
    log.readLines().findAll { it.contains(': error: ') }.collect { it.split(': error: ')[1] }
}
shell.file('disk').mkdir()

def onDisk = { String options, String script -> shell.run('unshare', '-rm', 'sh', '-c', "mount -t tmpfs -o $options none disk && $script") }
def toDisk = "$generate --output-directory disk/out --scaffold-directory disk/cpp"
assert errorsOf(onDisk('ro', "! $toDisk")) == ['cannot write this path: Read-only file system [unwritable]']

// Once there is room again, the result is that of a run that never failed.
def log = onDisk('size=64k', "! $toDisk && mount -o remount,size=8m disk && $toDisk && cp -r disk recovered")
assert errorsOf(log) == ['cannot write this path: No space left on device [unwritable]']
shell.run('sh', '-c', toDisk)
assert shell.snapshot('recovered') == shell.snapshot('disk')

// In a user namespace without a mapping, even root is bound by permissions.
def before = shell.snapshot('target/generated-sources/qml2cpp').findAll { it.key != 'qml2cpp.manifest' }
shell.run('chmod', '000', 'src/main/qml/Login.qml')
assert errorsOf(shell.fail('unshare', '-U', 'sh', '-c', generate)) == ['cannot read this path: permission denied [unreadable]']
shell.run('chmod', '644', 'src/main/qml/Login.qml')
assert shell.snapshot('target/generated-sources/qml2cpp').findAll { it.key != 'qml2cpp.manifest' } == before
