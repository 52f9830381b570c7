package org.qml2cpp.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qml2cpp.diagnostic.Code;

/**
 * What a code means. A rule's text and examples are in the resource folder that is named for its
 * code; the tests lint those examples, and the manual's page of rules is made from the same text.
 */
public final class Explanation {
  /** The files that both examples of a rule may share. */
  private static final List<String> SHARED =
      List.of("main.cpp", "Main.qml", "Cover.qml", "Store.qml", "app.qrc");

  /**
   * The endings of the one file in which the two differ. It is their Main.qml, main.cpp or app.qrc.
   */
  private static final List<String> ENDINGS = List.of(".qml", ".cpp", ".qrc");

  private static final String FOLDER = "qml2cpp-core/src/main/resources/org/qml2cpp/rules/";

  private Explanation() {}

  /** For a console. A code without a rule has its row of the table of diagnostics. */
  public static String of(Code code) {
    String heading = code.tag() + " (" + code.severity().label() + ")\n\n";
    return heading
        + resource(code.tag() + "/about.md")
            .map(
                about ->
                    withoutLinks(about)
                        + examples(code, (name, text) -> text.indent(4).replaceAll("(?m)^ +$", "")))
            .orElseGet(() -> rowOf(code));
  }

  /** The manual's page of rules. */
  public static String page() {
    StringBuilder page = new StringBuilder(resource("introduction.md").orElseThrow());
    for (Rule rule : Rules.ALL) {
      String tag = rule.code().tag();
      page.append("\n## ")
          .append(tag)
          .append("\n\n")
          .append(resource(tag + "/about.md").orElseThrow());
      page.append(
          examples(
              rule.code(),
              (name, text) ->
                  "<!-- from "
                      + FOLDER
                      + tag
                      + "/"
                      + name
                      + " -->\n```"
                      + name.substring(name.indexOf('.') + 1).replace("qrc", "xml")
                      + "\n"
                      + text
                      + "```\n"));
    }
    return page.toString();
  }

  private static String examples(Code code, BiFunction<String, String, String> layout) {
    StringBuilder text = new StringBuilder();
    for (String name : SHARED) {
      source(code, name)
          .filter(file -> !name.equals("main.cpp") || mattersToTheExample(file))
          .ifPresent(
              file ->
                  text.append("\nWith this " + name + ":\n\n").append(layout.apply(name, file)));
    }
    for (String ending : ENDINGS) {
      source(code, "wrong" + ending)
          .ifPresent(
              wrong -> {
                String right = source(code, "right" + ending).orElseThrow();
                text.append("\nWrong:\n\n").append(layout.apply("wrong" + ending, wrong));
                text.append("\nRight:\n\n")
                    .append(
                        layout.apply(
                            "right" + ending,
                            ending.equals(".cpp") ? changedLines(wrong, right) : right));
              });
    }
    for (String row : resource(code.tag() + "/outcome.tsv").orElseThrow().lines().toList()) {
      text.append('\n').append(outcome(row.split("\t", -1))).append('\n');
    }
    return text.toString();
  }

  private static Optional<String> source(Code code, String name) {
    return resource(code.tag() + "/" + name)
        .map(file -> file.replaceAll("(?m)^#include .*\n+", ""));
  }

  /** False for a program that only loads Main.qml from the disk. */
  private static boolean mattersToTheExample(String program) {
    return program.lines().count() > 7 || program.contains("qrc:");
  }

  /** The lines of the right file from its first difference to its last. */
  private static String changedLines(String wrong, String right) {
    List<String> before = wrong.lines().toList();
    List<String> after = right.lines().toList();
    int start = 0;
    while (before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    return "// ...\n"
        + String.join("\n", after.subList(start, after.size() - tail)).stripIndent()
        + "\n// ...\n";
  }

  /** Takes the versions of Qt, what the wrong example prints, and what the right one does. */
  private static String outcome(String[] fields) {
    String versions = fields[0].replace(" ", ", ").replaceFirst(", (?=[^,]*$)", " and ");
    return "On Qt "
        + versions
        + (fields[1].isEmpty()
            ? ", the wrong one prints nothing"
            : ", the wrong one's output has `" + fields[1] + "`")
        + (fields[2].isEmpty() ? "." : ". The right one prints `" + fields[2] + "`.");
  }

  private static String rowOf(Code code) {
    String row =
        resource("diagnostics.md")
            .orElseThrow()
            .lines()
            .filter(line -> line.startsWith("| `" + code.tag() + "` |"))
            .findFirst()
            .orElseThrow();
    String[] cells = withoutLinks(row).split("\\s*\\|\\s*", -1);
    return cells[3] + "\n\nFix: " + cells[4] + "\n";
  }

  private static String withoutLinks(String markdown) {
    return markdown.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1");
  }

  private static Optional<String> resource(String name) {
    try (InputStream in = Explanation.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
