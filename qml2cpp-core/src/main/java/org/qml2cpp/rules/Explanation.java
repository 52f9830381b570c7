package org.qml2cpp.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qml2cpp.diagnostic.Code;

/**
 * What a code means. A rule's text and examples are in the resource folder that is named for its
 * code; the tests lint those examples, and the manual's page of rules is made from the same text.
 */
public final class Explanation {
  /**
   * The files that a rule's folder may have, with their captions. The last two are each Main.qml.
   */
  private static final List<Map.Entry<String, String>> EXAMPLES =
      List.of(
          Map.entry("main.cpp", "With this C++:"),
          Map.entry("Store.qml", "With this Store.qml:"),
          Map.entry("wrong.qml", "Wrong:"),
          Map.entry("right.qml", "Right:"));

  private static final String FOLDER = "qml2cpp-core/src/main/resources/org/qml2cpp/rules/";

  private Explanation() {}

  /** For a console. A code without a rule has its row of the table of diagnostics. */
  public static String of(Code code) {
    String heading = code.tag() + " (" + code.severity().label() + ")\n\n";
    return heading
        + resource(code.tag() + "/about.md")
            .map(
                about ->
                    about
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
                      + name.substring(name.indexOf('.') + 1)
                      + "\n"
                      + text
                      + "```\n"));
    }
    return page.toString();
  }

  private static String examples(Code code, BiFunction<String, String, String> layout) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> example : EXAMPLES) {
      resource(code.tag() + "/" + example.getKey())
          .map(file -> file.replaceAll("(?m)^#include .*\n+", ""))
          .ifPresent(
              file ->
                  text.append('\n')
                      .append(example.getValue())
                      .append("\n\n")
                      .append(layout.apply(example.getKey(), file)));
    }
    return text.toString();
  }

  private static String rowOf(Code code) {
    String row =
        resource("diagnostics.md")
            .orElseThrow()
            .lines()
            .filter(line -> line.startsWith("| `" + code.tag() + "` |"))
            .findFirst()
            .orElseThrow();
    String[] cells = row.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").split("\\s*\\|\\s*", -1);
    return cells[3] + "\n\nFix: " + cells[4] + "\n";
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
