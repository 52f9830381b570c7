// A selector: whether a project that needs Qt can run. Where Qt is required, its absence is an error.
def found = [5, 6].every { qt ->
    def build = "${basedir.parentFile.parent}/qt-probes/$basedir.name-$qt"
    def probe = new ProcessBuilder(['cmake', '-GNinja', "-DQT_VERSION_MAJOR=$qt", "-S$checkout/src/it/shared/probe", "-B$build"]*.toString())
    try {
        return probe.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0
    } catch (IOException noCMake) {
        return false
    }
}
assert found || qtRequired != 'true' : 'Qt 5, Qt 6, CMake or Ninja is missing; tools/install-packages installs them'
return found
