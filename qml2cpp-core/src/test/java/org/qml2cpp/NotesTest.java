package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest extends ProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Share      | share.h hides a header of Windows, which MSVC needs
      MessageBox | the class MessageBox collides with <windows.h>
      Polygon    | the class Polygon collides with <windows.h>
      """)
  void aClassThatWindowsHasTakenKeepsItsNameAndTheFixWorks(String name, String problem) {
    String fix = "@Cpp { name: \"" + name + "Qml\" }";
    project.qml(name + ".qml", "Item { }");
    assertThat(project.notes())
        .containsExactly(
            "%s.qml:2:1: note: %s [platform-name]; fix: to build for Windows, put %s on the root"
                .formatted(name, problem, fix));
    assertThat(project.model(name + ".qml", "class")).contains(name);

    assertThat(project.qml(name + ".qml", fix + " Item { }").notes()).isEmpty();
  }

  @Test
  void aNamespaceOrDirectoryAvoidsAllButAMacro() {
    project.qml("ui/Share.qml", "Item { }").qml("ui/Polygon.qml", "Item { }");
    project.qml("ui/MessageBox.qml", "Item { }");
    assertThat(project.notes()).singleElement().asString().startsWith("ui/MessageBox.qml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Item { property int hyper }                               | the name hyper is a macro
      Item { enum Answer { IDOK } }                             | the name IDOK is a macro
      Item { x: c_api.rad1() }                                  | the name rad1 is a macro
      @CppModel { name: "Ellipse" } Repeater { model: c_rows }  | the class Ellipse collides
      """)
  void otherNamesThatWindowsHasTakenAreNoted(String qml, String problem) {
    assertThat(project.qml("Page.qml", qml).notes()).singleElement().asString().contains(problem);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@CppRole { name: 'id'; cppType: 'qint64' } Repeater { model: c_rows }",
        "@CppContext { name: 'c_ids'; cppType: 'QList<std::uint64_t>' } Item { property var a: c_ids }",
        "@CppContext { name: 'c_chat.open'; signature: '(id: qint64)' } Item { x: c_chat.open(1) }",
        "Item { @Cpp { cppType: 'unsigned long long' } property var id }"
      })
  void aWideIntegerThatReachesAScriptIsNoted(String qml) {
    assertThat(project.qml("Page.qml", qml).notes())
        .singleElement()
        .asString()
        .contains("beyond 2^53 comes back rounded [lossy-integer]");
  }

  @Test
  void notesFailNothingAreCappedAndComeFromTheCacheToo() {
    project.request().failOnWarning(true).maxNotes(1);
    project.qml("Arc.qml", "Item { }").qml("Pie.qml", "Item { }").qml("Beep.qml", "Item { }");
    for (int run = 0; run < 2; run++) {
      Result result = project.generate();
      assertThat(result.isSuccessful()).isTrue();
      assertThat(result.messages()).isEmpty();
      assertThat(result.notes()).hasSize(3);
      assertThat(result.notesToShow())
          .hasSize(2)
          .endsWith("2 more notes; raise maxNotes to see them");
      assertThat(result.summary()).contains("3 notes");
    }
  }
}
