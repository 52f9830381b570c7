package org.qml2cpp.output;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;

/** Compares what a run would write with what is on disk, and changes nothing. */
public final class Comparison {
  private static final int MOST_DIFFS = 10;
  private static final int MOST_DIFF_LINES = 24;
  private static final int LONGEST_DIFF_LINE = 200;

  private final OutputDirectory directory;
  private final String fix;
  private final Diagnostics diagnostics;
  private int diffs;

  /** Reports each difference with what mends it. */
  public Comparison(OutputDirectory directory, String fix, Diagnostics diagnostics) {
    this.directory = directory;
    this.fix = fix;
    this.diagnostics = diagnostics;
  }

  /** Whether the file on disk is current. Line ends do not count. */
  public boolean compare(GeneratedFile file) {
    Path path = directory.resolve(file.path());
    String found = Disk.textIfPresent(path);
    if (found == null) {
      diagnostics.add(
          Diagnostic.of(Code.STALE_OUTPUT, path, "this generated file is missing", fix));
      return false;
    }
    List<String> actual = List.of(found.split("\n", -1));
    List<String> wanted = List.of(file.text().split("\n", -1));
    int line = Arrays.mismatch(actual.toArray(), wanted.toArray());
    if (line >= 0) {
      diagnostics.add(
          new Diagnostic(
              Code.STALE_OUTPUT,
              path,
              line + 1,
              1,
              "this generated file is stale, or was edited",
              diffs++ < MOST_DIFFS ? diff(actual, wanted) : "",
              fix));
    }
    return line < 0;
  }

  public void reportOrphan(String path) {
    diagnostics.add(
        Diagnostic.of(
            Code.STALE_OUTPUT, directory.resolve(path), "this file is no longer generated", fix));
  }

  private static String diff(List<String> actual, List<String> wanted) {
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            "on disk", "generated", actual, DiffUtils.diff(actual, wanted), 1);
    String shown =
        lines.stream()
            .limit(MOST_DIFF_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_DIFF_LINE)))
            .collect(Collectors.joining("\n"));
    return lines.size() > MOST_DIFF_LINES
        ? shown + "\n... and " + (lines.size() - MOST_DIFF_LINES) + " more lines"
        : shown;
  }
}
