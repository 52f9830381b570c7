package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qml2cpp.diagnostic.Code;

/** Keeps the manual true to the code. */
class DocsTest {
  private static final Path CHECKOUT = Path.of("..");
  private static final Pattern SNIPPET =
      Pattern.compile(
          "(?:<!-- (from|generated from) (\\S+)(?: as (\\S+))? -->\\s*)?```(qml|cpp|cmake|xml|java)\n(.*?)```",
          Pattern.DOTALL);

  private static String read(String path) throws IOException {
    return Files.readString(CHECKOUT.resolve(path));
  }

  static Stream<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md"),
          files
              .map(file -> "docs/" + file.getFileName())
              .filter(name -> name.endsWith(".md"))
              .toList()
              .stream());
    }
  }

  /**
   * A snippet's lines stand, in its order, in a file that the tests build or in what that
   * generates.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void everySnippetComesFromCodeThatIsBuilt(String page, @TempDir Path output) throws IOException {
    Matcher snippet = SNIPPET.matcher(read(page));
    while (snippet.find()) {
      assertThat(snippet.group(2)).as("the origin of %s", snippet.group(5)).isNotNull();
      Path origin = CHECKOUT.resolve(snippet.group(2));
      if (snippet.group(3) != null) {
        Request.Builder request = Request.builder(origin).outputDirectory(output).scaffold(false);
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(origin.resolve("pom.xml")))
            .results()
            .forEach(uri -> request.module(uri.group(1)));
        Qml2Cpp.generate(request.build());
        origin = output.resolve(snippet.group(3));
      }
      assertThat(lines(Files.readString(origin)))
          .as(origin.toString())
          .containsSubsequence(lines(snippet.group(5)));
    }
  }

  private static List<String> lines(String code) {
    return code.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.equals("// ..."))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(String page) throws IOException {
    Matcher link = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)").matcher(read(page));
    while (link.find()) {
      assertThat(CHECKOUT.resolve(page).resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void theDiagnosticsTableIsTheCatalogue() throws IOException {
    assertThat(
            matches(
                "(?m)^\\| `([a-z-]+)` \\| (error|warning|note) \\| .+ \\| .+ \\|$",
                read("docs/diagnostics.md")))
        .containsExactlyElementsOf(
            Arrays.stream(Code.values())
                .map(code -> code.tag() + " " + code.severity().label())
                .toList());
  }

  @Test
  void theParameterTableIsThePluginsAndTheCommandLines() throws IOException {
    String mojo =
        read("qml2cpp-maven-plugin/src/main/java/org/qml2cpp/maven/Qml2CppMojo.java")
            .concat(read("qml2cpp-maven-plugin/src/main/java/org/qml2cpp/maven/LintMojo.java"))
            .replace("${project.build.directory}", "target")
            .replace(
                "defaultValue = \"${qml2cpp.contextTypes}", "property = \"qml2cpp.contextTypes");
    List<String> parameters =
        matches("property = \"qml2cpp\\.(\\w+)\"(?:,\\s+defaultValue = \"([^\"]*)\")?", mojo);
    assertThat(
            matches(
                "(?m)^\\| `(\\w+)` \\| (?:`([^`]*)`|none|all.*?|by the module) \\| .+ \\|$",
                read("docs/reference.md")))
        .hasSizeGreaterThan(10)
        .isEqualTo(parameters);
    List<String> flags =
        matches(
            "names = \"--([a-z-]+)\"()",
            read("qml2cpp-core/src/main/java/org/qml2cpp/cli/Command.java"));
    assertThat(flags)
        .isEqualTo(
            parameters.stream()
                .map(
                    entry ->
                        entry.split(" ", -1)[0].replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)
                            + " ")
                .toList());
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1) + " " + Objects.requireNonNullElse(match.group(2), ""))
        .toList();
  }
}
