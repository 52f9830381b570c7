package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The work of the analysis, in counted steps, is in proportion to the source. */
class StepsTest {
  private static final String CPP =
      """
      class Node : public QObject { Q_OBJECT Q_PROPERTY(int size READ size CONSTANT) Q_PROPERTY(Node *next READ next CONSTANT) };
      int main() { context->setContextProperty("node", new Node); engine.load("Main.qml"); }""";

  @TempDir Path directory;

  private Result lint(int size, BiConsumer<TestProject, Integer> write) {
    TestProject project = new TestProject(directory.resolve("size" + size)).file("main.cpp", CPP);
    write.accept(project, size);
    return Qml2Cpp.lint(project.request().build());
  }

  /** Each project ends in one misspelling, which shows that its values got all the way. */
  private void assertLinear(int size, BiConsumer<TestProject, Integer> write) {
    List<Result> results =
        Stream.of(size / 4, size / 2, size).map(each -> lint(each, write)).toList();
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(result.messages())
                    .singleElement()
                    .asString()
                    .contains("Node has no member 'szie'"));
    long first = results.get(1).steps() - results.get(0).steps();
    long second = results.get(2).steps() - results.get(1).steps();
    assertThat(first).isPositive();
    assertThat((double) second / first).isBetween(1.8, 2.2);
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  /** At depth 40 the engine would make 3 to the power of 40 objects. */
  @Test
  void forNestedComponents() {
    assertLinear(
        40,
        (project, depth) -> {
          project.qml(
              "Main.qml", "Item { id: top; property var outer: node; Level0 { held: node } }");
          for (int i = 0; i < depth; i++) {
            String inner = "Level" + (i + 1) + " { held: own.held.next }";
            project.qml(
                "Level" + i + ".qml",
                "Item { id: own; property var held; x: outer.size + top.x\n"
                    + each(3, n -> inner)
                    + " }");
          }
          project.qml("Level" + depth + ".qml", "Item { property var held; x: held.szie }");
        });
  }

  @Test
  void forManyPagesThatShareOneChainOfDialogs() {
    assertLinear(
        48,
        (project, count) -> {
          project.qml(
              "Main.qml",
              "StackView { id: stack; function open() { "
                  + each(count, i -> "push('Page" + i + ".qml', { held: node })")
                  + " } }");
          for (int i = 0; i < count; i++) {
            project.qml(
                "Page" + i + ".qml",
                "Item { id: page; property var held; Dialog0 { held: page.held } }");
            project.qml(
                "Dialog" + i + ".qml",
                "Item { id: own; property var held; x: stack.depth + node.size; Dialog"
                    + (i + 1)
                    + " { held: own.held } }");
          }
          project.qml("Dialog" + count + ".qml", "Item { property var held; x: held.szie }");
        });
  }

  @Test
  void forValuesThatFlowInACircle() {
    assertLinear(
        400,
        (project, count) ->
            project.qml(
                "Main.qml",
                "Item { x: p0.szie; Component.onCompleted: p1 = node\n"
                    + each(
                        count,
                        i ->
                            "property var p%d; function f%d(v) { p%d = [v.next, p%d].map(it => it)[0]; return f%d(p%d) }"
                                .formatted(i, i, (i + 1) % count, i, (i + 1) % count, i))
                    + " }"));
  }

  @Test
  void aValueWithTooManySourcesIsUnknownAndSaysWhere() {
    Result result =
        lint(
            100,
            (project, count) ->
                project
                    .file("part.h", "class Part : public QObject { Q_OBJECT QML_ELEMENT };")
                    .qml(
                        "Main.qml",
                        "Item { property var any: ["
                            + each(count, i -> "part" + i + ",")
                            + "][0]\nx: any.size\n"
                            + each(count, i -> "Part { id: part" + i + " }")
                            + " }"));
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes())
        .filteredOn(note -> note.code().equals("too-complex"))
        .extracting(Result.Message::line)
        .containsExactly(102);
  }
}
