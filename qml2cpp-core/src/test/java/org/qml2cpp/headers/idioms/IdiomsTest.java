package org.qml2cpp.headers.idioms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;
import org.qml2cpp.TestProject;

/**
 * Each idiom's folder is a project. A line that must give an error ends in {@code // error: name}.
 */
class IdiomsTest {
  private static final Path FOLDERS =
      Path.of("src/test/resources/org/qml2cpp/headers/idioms").toAbsolutePath();
  private static final String MARK = "// error: ";

  static Stream<String> names() {
    return Idioms.ALL.stream().map(Idioms.Idiom::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void itsFolderHasTheMarkedErrorsAndNoOthers(String name) {
    Map<String, String> expected = new TreeMap<>();
    TestProject.snapshot(FOLDERS.resolve(name))
        .forEach(
            (file, text) -> {
              List<String> lines = text.lines().toList();
              IntStream.range(0, lines.size())
                  .filter(i -> lines.get(i).contains(MARK))
                  .forEach(
                      i -> expected.put(file + ":" + (i + 1), lines.get(i).split(MARK, -1)[1]));
            });
    Result result = Qml2Cpp.lint(Request.builder(FOLDERS.resolve(name)).build());
    Map<String, String> found = new TreeMap<>();
    result
        .messages()
        .forEach(
            message ->
                found.put(message.file().getFileName() + ":" + message.line(), message.text()));
    assertThat(found).isNotEmpty().containsOnlyKeys(expected.keySet());
    expected.forEach((place, word) -> assertThat(found.get(place)).contains("'" + word + "'"));
    assertThat(result.uncheckedUses()).isZero();
  }
}
