package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.diagnostic.Levels;

/**
 * The settings of the checks of a whole project.
 *
 * @param isInGenerate whether generate checks hand-written classes too
 * @param rules the level of each of some codes, by its tag
 * @param cppDirectories none means the project's directory
 */
public record LintSettings(
    boolean isInGenerate,
    Map<String, String> rules,
    List<Path> cppDirectories,
    Optional<Path> cmakeBuildDirectory,
    Optional<Path> baseline,
    boolean updateBaseline,
    Optional<Path> report) {
  Levels levels() {
    return new Levels(rules);
  }
}
