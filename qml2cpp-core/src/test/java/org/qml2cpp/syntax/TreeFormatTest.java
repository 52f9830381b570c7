package org.qml2cpp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qml2cpp.Structure;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;

/** A tree that is read from the cache is the one that was parsed. */
class TreeFormatTest {
  private static final String QML =
      """
      pragma ComponentBehavior: Bound
      import QtQuick 2.15 as Q
      import "tools.js" as Tools
      @CppType { kind: "value" }
      Q.Item {
          id: root
          required width
          @Cpp { type: "int64" } readonly property list<Q.Item> all: [Q.Item { }, Q.Text { text: "é😀\\ud800" }]
          property alias size: root.anchors.margins
          signal moved(int from, to: string)
          enum Mode { Low = -2, High }
          component Dot: Q.Rectangle { font { bold: true } }
          Q.Behavior on x { }
          x: (parent as Q.Text)?.width ?? [1, 2.5, ...rest][index]
          onMoved: (from, { a, b: [c = 1], [key]: d }) => { count++; total += `${from}` }
          function run(times: int = 2): bool {
              for (const each of all) { if (each) { continue } else { throw new Error({ a, b: null }) } }
              switch (times) { case 1: break }
              while (times > 0 ? true : false) { var [left] = next?.(times) }
              return function inner() { }
          }
      }
      """;

  private static final String SCRIPT =
      """
      .import QtQuick 2.15 as Q
      .import "all.js" as All
      import first, { second as third } from "parts.mjs"
      export default function () { return All.of(first, third) }
      """;

  private final Encoder out = new Encoder(Path.of("/"));

  @Test
  void aDocumentWithEveryKindOfNode() {
    SourceFile source = new SourceFile(Path.of("/Page.qml"), QML);
    Document parsed = DocumentParser.parse(source, new Diagnostics()).orElseThrow();
    new TreeWriter(out).write(parsed);
    assertThat(Structure.of(new TreeReader(out.decoder()).document(source)))
        .isEqualTo(Structure.of(parsed))
        .contains(
            Stream.of(Member.class, Script.class, Script.Step.class)
                .flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                .map(node -> "\n" + node.getSimpleName() + "(")
                .toList());
  }

  @Test
  void aScript() {
    SourceFile source = new SourceFile(Path.of("/tools.mjs"), SCRIPT);
    ScriptFile parsed = ScriptFileParser.parse(source).orElseThrow();
    new TreeWriter(out).write(parsed);
    assertThat(Structure.of(new TreeReader(out.decoder()).scriptFile(source)))
        .isEqualTo(Structure.of(parsed))
        .contains("parts.mjs", "QtQuick");
  }
}
