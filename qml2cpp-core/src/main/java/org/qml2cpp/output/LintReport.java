package org.qml2cpp.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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
    return written(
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

  /** In SARIF 2.1.0. */
  public String sarif() {
    List<Map<String, Object>> rules =
        diagnostics.stream()
            .map(found -> found.code().tag())
            .distinct()
            .sorted()
            .map(tag -> fields("id", tag))
            .toList();
    return written(
        fields(
            "version",
            "2.1.0",
            "runs",
            List.of(
                fields(
                    "tool", fields("driver", fields("name", "qml2cpp", "rules", rules)),
                    "columnKind", "unicodeCodePoints",
                    "results", diagnostics.stream().map(this::result).toList(),
                    "properties", fields("uses", counts(), "uncheckedByReason", reasons())))));
  }

  private Map<String, Object> result(Diagnostic found) {
    Map<String, Object> place =
        fields(
            "artifactLocation",
            fields("uri", PortablePaths.percentEncode(pathOf(found))),
            "region",
            fields("startLine", found.line(), "startColumn", found.column()));
    return fields(
        "ruleId",
        found.code().tag(),
        "level",
        found.severity().label(),
        "message",
        fields("text", found.message()),
        "locations",
        List.of(fields("physicalLocation", place)));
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

  private Map<String, Object> counts() {
    return fields(
        "checked",
        uses.count(Verdict.CHECKED),
        "inferred",
        uses.count(Verdict.INFERRED),
        "unchecked",
        uses.count(Verdict.UNCHECKED));
  }

  private Map<String, Object> reasons() {
    Map<String, Object> all = new LinkedHashMap<>();
    gaps.byReason().forEach((reason, count) -> all.put(reason.tag(), count));
    return all;
  }

  /** Takes names and values in turn. */
  private static Map<String, Object> fields(Object... pairs) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      all.put((String) pairs[i], pairs[i + 1]);
    }
    return all;
  }

  private static String written(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object element : array) {
        write(element, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
