package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Result;

/** Values that flow in a circle. A run that does not end fails by the time limit of every test. */
class TerminationTest extends ProjectTest {
  /** Each has a # for every operand. */
  private static final List<String> EXPRESSIONS =
      List.of(
          "#.map(v => #)",
          "#.flatMap(v => [v, #])",
          "#.filter(v => #)",
          "#.concat(#)",
          "[#, #]",
          "[...#]",
          "({ next: #, self() { return this } })",
          "#.next",
          "#.self()",
          "#[0]",
          "#[x]",
          "#.get(0)",
          "f(#)",
          "(v => () => #)(#)",
          "#()",
          "#.bind(#)",
          "#.call(#, #)",
          "(x ? # : #)",
          "#.reduce((v, w) => #)",
          "Qt.createComponent('Page.qml').createObject(#, { a: # })");

  private static final List<String> OPERANDS = List.of("a", "b", "v", "f", "c_store");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w = w.map(v => v)",
        "w = w.flatMap(v => [v, w])",
        "w = w.map(v => v).filter(v => v).map(v => v)",
        "w.push(w.map(v => w.map(u => u))); w = w[0] || w",
        "const again = list => again(list.map(v => v)) || list; w = again(w)"
      })
  void anArrayThatIsMappedIntoItselfKeepsItsElements(String statement) {
    assertThat(
            page(
                "backends",
                "Item { property var w: [c_store]; function f() { c_store.open(); %s; w[0].size = 0.5 } }"
                    .formatted(statement)))
        .containsExactly("PageStore[double size, void open()]");
    assertThat(Qml2Cpp.lint(project.request().build()).messages()).isEmpty();
  }

  @Test
  void aVariableThatWalksThroughManyMembersAndRowsEnds() {
    String steps =
        IntStream.range(0, 40).mapToObj("it = it.m%d"::formatted).collect(Collectors.joining("; "));
    project.qml(
        "Page.qml",
        "Item { function f() { c_store.open(); let it = c_store; it = it.get(0); "
            + steps
            + " } }");
    assertThat(project.notes())
        .anyMatch(
            note ->
                note.contains("'c_store' leads to more members of members than can be followed"));
    assertThat(project.output("pageGenerated.h")).exists();
  }

  @Test
  void randomProgramsWithLoopsAndRecursionEnd() {
    Random random = new Random(1);
    for (int program = 0; program < 150; program++) {
      project.qml(
          "p" + program + "/Page.qml",
          """
          Item {
            property var a: [c_store]; property var b: %s
            function f(v) { for (const v of a) { a = %s; b = %s } return %s }
            onXChanged: { c_store.open(); let v = f(%s); while (v) v = %s }
          }"""
              .formatted(IntStream.range(0, 6).mapToObj(i -> expression(random, 3)).toArray()));
    }
    project.request().scaffold(false);
    Result linted = Qml2Cpp.lint(project.request().build());
    for (Result result : List.of(project.analyse(), linted)) {
      assertThat(result.documents()).isEqualTo(150);
      assertThat(result.messages())
          .noneMatch(message -> message.code().matches("too-large|syntax"));
    }
    assertThat(linted.notes()).noneMatch(note -> note.text().contains("ran out of steps"));
  }

  private static String expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return OPERANDS.get(random.nextInt(OPERANDS.size()));
    }
    String[] parts = EXPRESSIONS.get(random.nextInt(EXPRESSIONS.size())).split("#", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      text.append(expression(random, depth - 1)).append(parts[i]);
    }
    return text.toString();
  }
}
