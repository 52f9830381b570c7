package org.qml2cpp.output;

import static org.qml2cpp.output.Json.fields;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.rules.Explanation;

/**
 * The findings of a lint run in SARIF 2.1.0, as GitHub's code scanning reads it.
 *
 * @param texts gives the text of a file
 * @param version the version of qml2cpp
 */
public record SarifReport(LintReport report, Function<Path, String> texts, String version) {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]+|\"[^\"]*+\"");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.)\\s");

  /** GitHub refuses a longer description. */
  private static final int MAX_DESCRIPTION = 1_000;

  public String text() {
    List<Code> codes =
        report.diagnostics().stream()
            .map(Diagnostic::code)
            .distinct()
            .sorted(Comparator.comparing(Code::tag))
            .toList();
    Places places = new Places(repositoryOf(report.root()), texts, new HashMap<>());
    Map<String, Integer> seen = new HashMap<>();
    return Json.written(
        fields(
            "$schema",
            SCHEMA,
            "version",
            "2.1.0",
            "runs",
            List.of(
                fields(
                    "tool",
                        fields(
                            "driver",
                            fields(
                                "name",
                                "qml2cpp",
                                "version",
                                version,
                                "rules",
                                codes.stream().map(SarifReport::rule).toList())),
                    "columnKind", "unicodeCodePoints",
                    "results",
                        report.diagnostics().stream()
                            .map(found -> result(found, codes.indexOf(found.code()), places, seen))
                            .toList(),
                    "properties",
                        fields("uses", report.counts(), "uncheckedByReason", report.reasons())))));
  }

  /** The nearest directory with a {@code .git}; without one, the project's own. */
  private static Path repositoryOf(Path project) {
    return Stream.iterate(project, Objects::nonNull, Path::getParent)
        .filter(directory -> Files.exists(directory.resolve(".git")))
        .findFirst()
        .orElse(project);
  }

  private static Map<String, Object> rule(Code code) {
    String help = Explanation.of(code);
    String description = help.split("\n\n", -1)[1].replace('\n', ' ').strip();
    return fields(
        "id", code.tag(),
        "name", code.tag(),
        "shortDescription", message(SENTENCE_END.split(description, 2)[0]),
        "fullDescription",
            message(description.substring(0, Math.min(description.length(), MAX_DESCRIPTION))),
        "help", fields("text", escaped(help), "markdown", escaped(help)),
        "defaultConfiguration", fields("level", code.severity().label()));
  }

  /** A single brace would start a placeholder. */
  private static String escaped(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }

  private static Map<String, Object> message(String text) {
    return fields("text", escaped(text));
  }

  /** The fingerprint stays the same where the line moves, and a count tells equal lines apart. */
  private static Map<String, Object> result(
      Diagnostic found, int rule, Places places, Map<String, Integer> seen) {
    String line = places.line(found.file(), found.line()).replaceAll("\\s+", "");
    String hash =
        Fingerprint.of(String.join("\n", places.uriOf(found.file()), found.code().tag(), line));
    List<Map<String, Object>> related = new ArrayList<>();
    for (Evidence each : found.evidence()) {
      related.add(
          fields(
              "id",
              related.size() + 1,
              "physicalLocation",
              places.of(each.file(), each.line(), each.column()),
              "message",
              message(each.text())));
    }
    return fields(
        "ruleId", found.code().tag(),
        "ruleIndex", rule,
        "level", found.severity().label(),
        "message", message(found.message()),
        "locations",
            List.of(
                fields("physicalLocation", places.of(found.file(), found.line(), found.column()))),
        "relatedLocations", related,
        "partialFingerprints",
            fields("primaryLocationLineHash", hash + ":" + seen.merge(hash, 1, Integer::sum)));
  }

  private record Places(
      Path repository, Function<Path, String> texts, Map<Path, List<String>> lines) {
    String uriOf(Path file) {
      return !file.startsWith(repository)
          ? file.toUri().toASCIIString()
          : file.equals(repository)
              ? "."
              : PortablePaths.percentEncode(PortablePaths.relative(repository, file));
    }

    String line(Path file, int number) {
      List<String> all = lines.computeIfAbsent(file, key -> texts.apply(file).lines().toList());
      return number <= all.size() ? all.get(number - 1) : "";
    }

    /** It ends with the name or the string that it starts at. */
    Map<String, Object> of(Path file, int number, int column) {
      String text = line(file, number);
      int start =
          column <= text.codePointCount(0, text.length())
              ? text.offsetByCodePoints(0, column - 1)
              : text.length();
      Matcher word = WORD.matcher(text).region(start, text.length());
      int length =
          word.lookingAt()
              ? text.codePointCount(start, word.end())
              : Math.min(1, text.length() - start);
      return fields(
          "artifactLocation",
          fields("uri", uriOf(file)),
          "region",
          fields(
              "startLine",
              number,
              "startColumn",
              column,
              "endLine",
              number,
              "endColumn",
              column + length));
    }
  }
}
