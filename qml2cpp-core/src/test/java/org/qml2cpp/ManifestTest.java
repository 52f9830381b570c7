package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The seal changes with all that can matter after a merge, and with nothing that only looks
 * different.
 */
class ManifestTest extends ProjectTest {
  private String sealWith(String members) {
    project
        .qml("Part.qml", "Item { }")
        .qml("A.qml", "Item { id: root\n" + members + "\n}")
        .request()
        .includes(List.of("Part.qml"));
    assertThat(project.generate().isSuccessful()).isTrue();
    String manifest = TestProject.snapshot(project.output("")).get("qml2cpp.manifest");
    return manifest.substring(manifest.indexOf("\nseal"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      width: 1 | width: parent.width / 2 // wider
      Text { text: "a" } | Rectangle { color: Qt.darker("red"); anchors.fill: root; Text { text: qsTr("b"); wrapMode: Text.Wrap } }
      Part { width: 1 } | Part { width: 2; Behavior { } }
      function f() { return 1 } | function f() { /* two */ return 2 }
      """)
  void looksLeaveIt(String before, String after) {
    assertThat(sealWith(before)).isEqualTo(sealWith(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      property int a | property real a
      property var a: 1 | property var a: "one"
      property alias a: root.x | property alias a: root.y
      Item { } | Part { }
      Text { text: name } | Text { text: title }
      Text { text: Part.one } | Text { text: Part.two }
      Item { objectName: "a" } | Item { objectName: "b" }
      Loader { property url u: "Part.qml" } | Loader { property url u: "B.qml" }
      signal s(int a) | signal s(bool a)
      onXChanged: store.save(1) | onXChanged: store.save(1, 2)
      @Cpp { name: "b" } property int a | @Cpp { name: "c" } property int a
      """)
  void allElseChangesIt(String before, String after) {
    assertThat(sealWith(before)).isNotEqualTo(sealWith(after));
  }
}
