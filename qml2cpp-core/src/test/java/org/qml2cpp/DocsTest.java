package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.io.Disk;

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
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"), 2)) {
      return Stream.concat(
          Stream.of("README.md"),
          files
              .map(file -> CHECKOUT.relativize(file).toString())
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
            .matcher(Objects.requireNonNullElse(Disk.textIfPresent(origin.resolve("pom.xml")), ""))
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
  void everyLinkLeadsToAFileAndAHeading(String page) throws IOException {
    Matcher link = Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)").matcher(read(page));
    while (link.find()) {
      Path target =
          link.group(1).isEmpty()
              ? CHECKOUT.resolve(page)
              : CHECKOUT.resolve(page).resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .strip()
                                .replace(' ', '-')))
            .contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theReadmeLeadsToEveryPage(String page) throws IOException {
    assertThat(read("README.md") + "(README.md)").contains("(" + page + ")");
  }

  /**
   * A template sees each method without parameters that is not private, of its input and of the
   * records that those give.
   */
  @Test
  void everyValueOfATemplateIsListed() throws IOException, ClassNotFoundException {
    String page = read("docs/templates.md");
    List<Class<?>> records = new ArrayList<>();
    for (Map.Entry<String, String> template :
        TestProject.snapshot(Path.of("src/main/resources/org/qml2cpp/cpp/templates")).entrySet()) {
      Matcher input = Pattern.compile("^<#-- Input: (\\w+)").matcher(template.getValue());
      String name = input.find() ? input.group(1) : "";
      assertThat(page).containsPattern("`" + template.getKey() + "`.*" + name);
      if (!name.isEmpty()) {
        records.add(
            Class.forName(
                "org.qml2cpp."
                    + (name.matches("PreviewView|ClassStandIn") ? "preview." : "cpp.")
                    + name));
      }
    }
    for (int i = 0; i < records.size(); i++) {
      Class<?> type = records.get(i);
      List<String> values = new ArrayList<>();
      for (Method method : type.getDeclaredMethods()) {
        if (method.getParameterCount() == 0
            && (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0
            && !method.getName().matches("toString|hashCode")
            && method.getReturnType() != Map.class) {
          values.add(method.getName());
          Type result =
              method.getGenericReturnType() instanceof ParameterizedType list
                  ? list.getActualTypeArguments()[0]
                  : method.getReturnType();
          if (result instanceof Class<?> inner && inner.isRecord() && !records.contains(inner)) {
            records.add(inner);
          }
        }
      }
      String start = "| " + type.getName().replaceAll(".*[.]", "").replace('$', '.') + " |";
      String row = page.lines().filter(line -> line.startsWith(start)).findFirst().orElse("");
      assertThat(Pattern.compile("`(\\w+)`").matcher(row).results().map(value -> value.group(1)))
          .as(start)
          .hasSameElementsAs(values);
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
                "defaultValue = \"${qml2cpp.contextTypes}", "property = \"qml2cpp.contextTypes")
            .replace("defaultValue = \"${qml2cpp.rules}", "property = \"qml2cpp.rules");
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
