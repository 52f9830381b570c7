/** Runs commands in a project's directory, for scripts that go on where the invoker's build ended. */
class Shell {
    /** What qml2cpp prints only if the machine is slow, so that no test may depend on it. */
    private static final PROGRESS = ~/(?m)^qml2cpp: (read|reading|analysed|resolving|wrote) \d+ [\w +]+\n/

    List<String> qtVersions
    File checkout
    File directory
    Map<String, String> environment = [:]

    /** Returns what the command printed, after checking that it ended in time and as expected. */
    String expect(boolean success, List command) {
        def builder = new ProcessBuilder(command*.toString()).directory(directory).redirectErrorStream(true)
        builder.environment().putAll([QT_QPA_PLATFORM: 'offscreen', QT_QUICK_BACKEND: 'software', QML_DISABLE_DISK_CACHE: '1', LC_ALL: 'C.UTF-8'] + environment)
        def process = builder.start()
        def printed = new ByteArrayOutputStream()
        def reader = process.consumeProcessOutputStream(printed)
        def ended = process.waitFor(15, java.util.concurrent.TimeUnit.MINUTES)
        if (!ended) {
            (process.descendants().toList() + process.toHandle())*.destroyForcibly()
        }
        reader.join()
        def output = printed.toString('UTF-8').replaceAll(PROGRESS, '')
        assert ended : "$command did not end\n$output"
        assert (process.exitValue() == 0) == success : "$command\n$output"
        output
    }

    String run(Object... command) { expect(true, command as List) }

    String fail(Object... command) { expect(false, command as List) }

    /** The start of a command that runs with one version of Qt. */
    List withQt(String version) { ["$checkout/tools/with-qt", version] }

    /** Makes every later command run with one version of Qt. */
    void useQt(String version) {
        run(*withQt(version), 'env', '--null').split('\0')*.split('=', 2).each { environment[it[0]] = it[1] }
    }

    /** What a failing command printed, on one line, since CMake wraps its messages. */
    String refusal(Object... command) { fail(*command).replaceAll(/\s+/, ' ') }

    String git(Object... arguments) { run('git', '-c', 'user.name=test', '-c', 'user.email=test@invalid', '-c', 'commit.gpgsign=false', *arguments) }

    void commit() {
        git('add', '--all')
        git('commit', '--allow-empty', '--message=step')
    }

    File file(String path) { new File(directory, path) }

    void write(String path, String text) {
        file(path).parentFile.mkdirs()
        file(path).setText(text, 'UTF-8')
    }

    void replace(String path, String old, String replacement) {
        assert file(path).text.contains(old)
        write(path, file(path).text.replace(old, replacement))
    }

    /** The bytes of every file under a directory, but for the cache. */
    Map<String, String> snapshot(String path) {
        def files = [:]
        file(path).eachFileRecurse(groovy.io.FileType.FILES) { files[file(path).relativePath(it)] = it.bytes.md5() }
        files.findAll { !it.key.startsWith('.qml2cpp-cache') }
    }
}
