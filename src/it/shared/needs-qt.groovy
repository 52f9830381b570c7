// A selector: whether a project that needs Qt can run. Where Qt is required, its absence is an error.
def works = new File(basedir.parentFile, 'shared/target/qt-works')
def found = works.exists() || ['5.15', '6.4', '6.8'].every { qt ->
    def command = ["$checkout/tools/with-qt", qt, 'cmake', '-GNinja', "-S$checkout/src/it/shared/probe", "-B$works-$basedir.name-$qt"]
    try {
        return new ProcessBuilder(command*.toString()).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0
    } catch (IOException noShell) {
        return false
    }
}
assert found || qtRequired != 'true' : 'Qt 5.15, 6.4 or 6.8, CMake or Ninja is missing; tools/test installs them'
if (found) {
    works.createNewFile()
}
return found
