package org.qml2cpp.output;

import static org.qml2cpp.output.Json.fields;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.io.PortablePaths;

/** The result of a lint run for other programs, with paths from the project's directory. */
public record LintReport(Path root, List<Diagnostic> diagnostics, Ledger uses, Gaps gaps) {
  /** Whether a file is one that a run has written, and so may be written again. */
  public static boolean isOne(String text) {
    return text.isBlank() || text.contains("\"uncheckedByReason\"");
  }

  public String json() {
    return Json.written(
        fields(
            "uses",
            counts(),
            "uncheckedByReason",
            reasons(),
            "gaps",
            gaps.largestFirst().stream().map(this::gap).toList(),
            "diagnostics",
            diagnostics.stream()
                .map(
                    found ->
                        fields(
                            "file",
                            pathOf(found),
                            "line",
                            found.line(),
                            "column",
                            found.column(),
                            "severity",
                            found.severity().label(),
                            "code",
                            found.code().tag(),
                            "message",
                            found.message(),
                            "evidence",
                            found.evidence().stream().map(this::evidence).toList()))
                .toList()));
  }

  private Map<String, Object> gap(Gaps.Total gap) {
    return fields(
        "reason",
        gap.reason().tag(),
        "name",
        gap.name(),
        "file",
        PortablePaths.relative(root, gap.file()),
        "line",
        gap.line(),
        "uses",
        gap.uses(),
        "fix",
        gap.fix());
  }

  private Map<String, Object> evidence(Evidence place) {
    return fields(
        "file",
        PortablePaths.relative(root, place.file()),
        "line",
        place.line(),
        "message",
        place.text());
  }

  private String pathOf(Diagnostic found) {
    return PortablePaths.relative(root, found.file());
  }

  Map<String, Object> counts() {
    return fields(
        "checked",
        uses.count(Verdict.CHECKED),
        "inferred",
        uses.count(Verdict.INFERRED),
        "unchecked",
        uses.count(Verdict.UNCHECKED));
  }

  Map<String, Object> reasons() {
    Map<String, Object> all = new LinkedHashMap<>();
    gaps.byReason().forEach((reason, count) -> all.put(reason.tag(), count));
    return all;
  }
}
