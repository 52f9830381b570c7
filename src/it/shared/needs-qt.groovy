// A selector: whether a project that needs Qt can run. Where Qt is required, its absence is an error.
def works = new File(basedir.parentFile, 'shared/target/qt-works')
def versions = ['5.15', '6.8', '6.12'] + (everyQt == 'true' ? ['6.4'] : [])
def missing = works.exists() ? [] : versions.findAll { qt ->
    def command = ["$checkout/tools/with-qt", qt, 'cmake', '-GNinja', "-S$checkout/src/it/shared/probe", "-B$works-$basedir.name-$qt"]
    try {
        return new ProcessBuilder(command*.toString()).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() != 0
    } catch (IOException noShell) {
        return true
    }
}
if (missing) {
    def advice = "CMake with Ninja does not find Qt ${missing.join(', ')}. tools/install-packages installs Debian's packages, " +
        'and tools/install-qt installs Qt 6.8 and 6.12 with micromamba (https://mamba.readthedocs.io).'
    assert qtRequired != 'true' : advice
    System.err.println("The project $basedir.name is skipped: $advice") // what the script prints goes to a log file
    return false
}
works.parentFile.mkdirs()
works.createNewFile()
return true
