// A selector: whether a project that needs Qt can run. Where Qt is required, its absence is an error.
def build = new File(basedir, 'target/probe')
def found = false
try {
    def probe = new ProcessBuilder('cmake', '-GNinja', "-S$checkout/src/it/shared/probe".toString(), "-B$build".toString())
    found = probe.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0
} catch (IOException noCMake) {
    println noCMake.message
}
assert found || qtRequired != 'true' : 'Qt 5, Qt 6, CMake or Ninja is missing; tools/install-packages installs them'
return found
