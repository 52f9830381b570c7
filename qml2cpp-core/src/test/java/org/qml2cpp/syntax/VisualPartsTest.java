package org.qml2cpp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;

class VisualPartsTest extends ProjectTest {
  private static final List<String> VALUES =
      List.of(
          "2.5",
          "-parent.width / (2 + 1)",
          "12",
          "true",
          "'red'",
          "qsTr('Two words')",
          "parent",
          "parent.top");

  private static boolean isVisual(String imports, String object) {
    SourceFile empty = new SourceFile(Path.of("/Page.qml"), imports + "Item { }");
    SourceFile edited = new SourceFile(empty.path(), imports + "Item { " + object + " }");
    Document after = DocumentParser.parse(edited, new Diagnostics()).orElseThrow();
    return VisualEdit.between(empty, after, VisualParts::typeNames).isPresent();
  }

  /** Holds the list to its claim, with every value that it accepts for a property. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtQuick.Layouts 1.15\n",
        "import QtQuick; import QtQuick.Controls; import QtQuick.Layouts\n"
      })
  void noPassFindsAnythingInWhatIsOnTheList(String imports) {
    StringBuilder objects = new StringBuilder();
    for (String type : VisualParts.typeNames()) {
      for (String property :
          type.equals("Layout") ? Set.<String>of() : VisualParts.propertiesOf(type)) {
        List<String> accepted =
            VALUES.stream()
                .map(value -> type + " { " + property + ": " + value + " }")
                .filter(object -> isVisual(imports, object))
                .toList();
        assertThat(accepted).as(type + "." + property).isNotEmpty();
        objects.append(type).append(" {\n").append(String.join("\n", accepted)).append("\n}\n");
      }
    }
    project.request().lint(true).scaffold(false);
    project.qml("Page.qml", imports + "Item { width: c_app.size(); x: data[0].x\n Item { } }");
    Result before = project.generate();
    project.request().force(true);
    project.qml(
        "Page.qml",
        imports + "Item { width: c_app.size(); x: data[0].x\n Item { }\n" + objects + "}");
    Result after = project.generate();
    assertThat(after.written()).containsExactly(project.output("qml2cpp.manifest"));
    assertThat(List.of(after.messages(), after.notes())).allMatch(List::isEmpty);
    assertThat(List.of(after.checkedUses(), after.inferredUses(), after.uncheckedUses()))
        .isEqualTo(List.of(before.checkedUses(), before.inferredUses(), before.uncheckedUses()));
  }
}
