package org.qml2cpp.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.TestProject;

/**
 * Each feature includes the runtime that it calls, also as the only one in its class. The projects
 * that are compiled have many features in a class, so one's header can stand in for another's.
 */
class RuntimeIncludesTest extends ProjectTest {
  private static final Pattern INCLUDE = Pattern.compile("#include \"([^\"]+)\"");
  private static final Pattern RUNTIME_NAME = Pattern.compile("qml2cpp::(\\w+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Cpp { } Item { enabled: !c_app.busy; onXChanged: c_app.open() }",
        "@Cpp { } Item { id: it; onXChanged: c_app.current = it }",
        "@Cpp { } Item { x: c_app.count; onXChanged: c_app.open() }",
        "@Cpp { } Item { onXChanged: c_app.take(c_app.make()) }",
        "@Cpp { } Item { onXChanged: c_app.delete() }",
        "@Cpp { } ListView { model: c_rows; enabled: !c_rows.busy; delegate: Text { text: name } }",
        "@CppType { } QtObject { property var held }",
        "@CppType { } QtObject { function take(what: var): var { } }",
        "@CppType { } QtObject { @Cpp { async: 'int' } function count() { } }",
        "@CppType { kind: 'value' } QtObject { property list<int> sizes }",
        "@CppType { } ListModel { component Row: QtObject { property var held } }"
      })
  void everyNameOfTheRuntimeIsInAnIncludedHeader(String qml) {
    project.request().module("App");
    assertThat(project.qml("Only.qml", qml).problems()).isEmpty();
    Map<String, String> files = TestProject.snapshot(project.output(""));
    int checked = 0;
    for (String path : files.keySet()) {
      if (path.matches("[^/]*[.](h|cpp)")) {
        Set<String> included = new TreeSet<>();
        addIncluded(path, files, included);
        String runtime =
            included.stream()
                .filter(name -> name.startsWith("base/"))
                .map(files::get)
                .collect(Collectors.joining());
        for (MatchResult name : RUNTIME_NAME.matcher(files.get(path)).results().toList()) {
          assertThat(Pattern.compile("\\b" + name.group(1) + "\\b").matcher(runtime).find())
              .as("%s in %s, which includes %s", name.group(), path, included)
              .isTrue();
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }

  /** A scaffold's header counts as that of its generated base class. */
  private static void addIncluded(String path, Map<String, String> files, Set<String> found) {
    String name =
        Stream.of(path, "base/" + path, path.replace(".h", "Generated.h"))
            .filter(files::containsKey)
            .findFirst()
            .orElse("");
    if (!name.isEmpty() && found.add(name)) {
      INCLUDE
          .matcher(files.get(name))
          .results()
          .forEach(include -> addIncluded(include.group(1), files, found));
    }
  }
}
