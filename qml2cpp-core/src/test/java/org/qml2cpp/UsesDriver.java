package org.qml2cpp;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Verdict;

/** Serves tools/measure-lint with what only this package can see of a result. */
public final class UsesDriver {
  private UsesDriver() {}

  /** The number of steps, and then all that a run says, down to the verdict on each use. */
  public static Stream<String> reportOn(Path directory, boolean force) {
    Result result = Qml2Cpp.lint(Request.builder(directory).force(force).build());
    return Stream.concat(Stream.of(Long.toString(result.steps())), linesOf(result).stream());
  }

  static List<String> linesOf(Result result) {
    return Stream.of(
            List.of(result.summary().replaceFirst("\\d+ ms$", "")),
            result.messages(),
            result.notes(),
            result.gaps().largestFirst(),
            result.uses().verdicts().entrySet())
        .flatMap(Collection::stream)
        .map(each -> each.toString().replace("\n", "\\n").replace("\r", "\\r"))
        .toList();
  }

  /** A line for each checked use: the file, the line and the column, with tabs between. */
  public static Stream<String> checkedIn(Path directory) {
    return Qml2Cpp.lint(Request.builder(directory).build()).uses().verdicts().entrySet().stream()
        .filter(use -> use.getValue() == Verdict.CHECKED)
        .map(
            use -> use.getKey().file() + "\t" + use.getKey().line() + "\t" + use.getKey().column());
  }
}
