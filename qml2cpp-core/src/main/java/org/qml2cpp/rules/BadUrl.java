package org.qml2cpp.rules;

import java.util.function.Consumer;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.UrlTargets;

/** A literal URL that names no file. */
final class BadUrl implements Rule {

  @Override
  public Code code() {
    return Code.BAD_URL;
  }

  @Override
  public void check(Solution solution, Consumer<Finding> findings) {
    UrlTargets targets = new UrlTargets(solution.cpp());
    for (QmlFile file : solution.files()) {
      for (UrlUse use : UrlUse.in(file, solution)) {
        if (use.hasHost()) {
          findings.accept(
              Finding.at(
                  use.position(),
                  use.severity(),
                  "'" + use.url() + "' names no resource, since what follows two slashes is a host",
                  "write qrc:/" + use.url().substring("qrc://".length())));
        } else if (namesNothing(use, file, targets) && !isMadeByTheBuild(use, solution)) {
          findings.accept(
              Finding.at(
                  use.position(),
                  use.severity(),
                  "'" + use.url() + "' names no file",
                  "correct the URL, or add the file"));
        }
      }
    }
  }

  private static boolean namesNothing(UrlUse use, QmlFile file, UrlTargets targets) {
    return use.isAnchored()
        ? targets.missingTargetOf(use.url(), file).filter(path -> !targets.exists(path)).isPresent()
        : !targets.hasFileNamed(use.fileName());
  }

  private static boolean isMadeByTheBuild(UrlUse use, Solution solution) {
    return solution.input().namesOfFiles().stream()
        .anyMatch(word -> word.equals(use.fileName()) || word.endsWith("/" + use.fileName()));
  }
}
