package org.qml2cpp;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Verdict;

/** Serves tools/measure-lint with the places of the uses that count as checked. */
public final class UsesDriver {
  private UsesDriver() {}

  /** A line for each: the file, the line and the column, with tabs between. */
  public static Stream<String> checkedIn(Path directory) {
    return Qml2Cpp.lint(Request.builder(directory).build()).uses().verdicts().entrySet().stream()
        .filter(use -> use.getValue() == Verdict.CHECKED)
        .map(
            use -> use.getKey().file() + "\t" + use.getKey().line() + "\t" + use.getKey().column());
  }
}
