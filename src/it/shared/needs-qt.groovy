// A selector: whether a project that needs Qt can run. Where Qt is required, its absence is an error.
def found = ['5.15', '6.4', '6.8'].every { qt ->
    def build = "${basedir.parentFile.parent}/qt-probes/$basedir.name-$qt"
    def command = ["$checkout/tools/with-qt", qt, 'cmake', '-GNinja', "-S$checkout/src/it/shared/probe", "-B$build"]
    try {
        return new ProcessBuilder(command*.toString()).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0
    } catch (IOException noShell) {
        return false
    }
}
assert found || qtRequired != 'true' : 'Qt 5.15, 6.4 or 6.8, CMake or Ninja is missing; tools/test installs them'
return found
