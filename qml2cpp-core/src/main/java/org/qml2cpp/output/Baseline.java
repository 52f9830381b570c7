package org.qml2cpp.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.io.PortablePaths;

/**
 * The findings that a project accepts. Each is its file, its code, its message and the text of its
 * line, so it stays accepted where that line moves, and a second one like it is new.
 */
public record Baseline(Path root, Function<Path, String> texts) {
  private static final String HEADER = "# Findings that qml2cpp lint accepts. format 1";

  public static boolean isOne(String text) {
    return text.isBlank() || text.lines().findFirst().orElseThrow().equals(HEADER);
  }

  public String textOf(List<Diagnostic> findings) {
    return Stream.concat(
            Stream.of(HEADER),
            findings.stream().filter(Baseline::canBeAccepted).map(this::entryOf).sorted())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The findings that a baseline's text does not list. */
  public List<Diagnostic> without(String accepted, List<Diagnostic> findings) {
    Map<String, Integer> left = new HashMap<>();
    accepted.lines().forEach(line -> left.merge(line, 1, Integer::sum));
    List<Diagnostic> fresh = new ArrayList<>();
    for (Diagnostic finding : findings) {
      if (left.isEmpty()
          || !canBeAccepted(finding)
          || left.merge(entryOf(finding), -1, Integer::sum) < 0) {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  private static boolean canBeAccepted(Diagnostic finding) {
    return finding.severity() != Severity.NOTE && finding.code() != Code.BAD_CONFIGURATION;
  }

  /** A hint is left out, since it changes with the other names in the project. */
  private String entryOf(Diagnostic finding) {
    String line =
        texts.apply(finding.file()).lines().skip(finding.line() - 1L).findFirst().orElse("");
    return Stream.of(
            PortablePaths.relative(root, finding.file()),
            finding.code().tag(),
            finding.message().replaceFirst("; did you mean .*", ""),
            line)
        .map(field -> field.replaceAll("[\\s\\p{Cc}\\p{Cs}]+", " ").strip())
        .collect(Collectors.joining("\t"));
  }
}
