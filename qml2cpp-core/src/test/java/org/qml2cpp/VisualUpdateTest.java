package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a visual-only edit, a run analyses nothing and still gives what a full run gives. */
class VisualUpdateTest extends ProjectTest {
  private static final String PAGE =
      """
      import QtQuick 2.15
      import QtQuick.Controls 2.15
      import App 1.0
      Rectangle {
          id: page
          property int count: 3; property Nothing unknown
          enum Size { Small = 4 }
          width: parent.width - 8; opacity: 0.5; height: Store.total
          color: count > 2 ? "red" : "#112233" /* warm */
          border.color: Qt.rgba(0.25, 0, 0, 1); z: c_app[objectName]
          Text { text: qsTr("Open"); x: c_app.rows[7] }
          Label { id: label; text: "Two words" }
          Loader { source: "Part.qml" }
          Image { source: "logo.png" }
          Text { id: role; text: "first" }
          ComboBox { model: c_people; textRole: role.text }
          Item { x: c_app[page.state] } // qml2cpp disable unchecked-use
      }
      """;

  @BeforeEach
  void generateUntilNothingChanges() {
    assertThat(withPage(project).generate().steps()).isPositive();
    project.generate(); // the first run's scaffolds are new C++ to this one
  }

  private static TestProject withPage(TestProject project) {
    project.request().module("App").includes(List.of("Page.qml")).lint(true);
    return project
        .qml(
            "Store.qml",
            "pragma Singleton\nimport QtQml 2.15\n@CppType { } QtObject { property int total: 5 } // Adds up.")
        .qml("Page.qml", PAGE)
        .qml("Part.qml", "Item { width: 20 }")
        .qml("levels.dat", "")
        .qml("logo.png", "");
  }

  private static void replace(TestProject project, String file, String old, String text)
      throws IOException {
    project.replace("src/main/qml/" + file, old, text);
  }

  /** All that a user can see of a run. */
  private static List<Object> outcome(TestProject project, Result result) {
    Map<String, String> files = TestProject.snapshot(project.output(""));
    files.remove(".qml2cpp-cache/cache");
    return List.of(
        project.messages(result),
        result.notes().stream().map(Object::toString).toList(),
        List.of(result.checkedUses(), result.inferredUses(), result.uncheckedUses()),
        result.unchanged() + result.written().size(),
        files);
  }

  /** Generates from the cache, and returns the result after comparing it with a full run's. */
  private static Result generateAndCompare(TestProject project) throws IOException {
    Result incremental = project.generate();
    List<Object> outcome = outcome(project, incremental);
    Path cache = project.output(".qml2cpp-cache/cache");
    byte[] entries = Files.readAllBytes(cache);
    project.request().force(true);
    assertThat(outcome).isEqualTo(outcome(project, project.generate()));
    project.request().force(false);
    Files.write(cache, entries); // so that a fault in them shows in a later run
    return incremental;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      Page.qml | - 8          | - 1024
      Page.qml | 0.5          | 0.125
      Page.qml | count: 3     | count: 300
      Page.qml | "red"        | "steelblue"
      Page.qml | "#112233"    | 'white'
      Page.qml | 0.25         | 0.3
      Page.qml | "Open"       | "Open the 😀 file"
      Page.qml | "Two words"  | "Close it"
      Page.qml | /* warm */   | // names "levels.dat"
      Page.qml | id: page     | id:page // a comment\\n\\n
      Page.qml | import App   | \\n\\nimport App
      Part.qml | 20           | 21
      Part.qml | width: 20    | height: 2 * (3 + 4); visible: false
      Part.qml | 20 }         | 20; Rectangle { anchors.fill: parent; Label { text: qsTr("Hi") } } }
      Page.qml | id: page     | id: page\\n radius: 4\\n Text { x: parent.width / 2; font { bold: true } }
      Page.qml | "logo.png" } | "logo.png"; anchors.left: parent.left }
      Page.qml | ; opacity: 0.5; | ;
      """)
  void theseEditsAreNotAnalysed(String file, String old, String text) throws IOException {
    replace(project, file, old, text.replace("\\n", "\n"));
    Result result = generateAndCompare(project);
    assertThat(result.steps()).isZero();
    assertThat(result.written()).containsExactly(project.output("qml2cpp.manifest"));
    assertThat(result.notes()).isNotEmpty();
    assertThat(project.generate().written()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      Page.qml  | count: 3              | count: 3.5
      Page.qml  | count: 3              | count: 3000000000
      Page.qml  | Small = 4             | Small = 5
      Page.qml  | rows[7]               | rows[8]
      Page.qml  | import QtQuick 2.15   | import QtQuick 2.12
      Page.qml  | "logo.png"            | "lost.png"
      Page.qml  | "Two words"           | "Lost.qml"
      Page.qml  | "first"               | "second"
      Page.qml  | disable unchecked-use | disable no-notify
      Page.qml  | opacity               | opactiy
      Page.qml  | ; opacity             | ;\\nopacity
      Part.qml  | 20 }                  | 20 } // no Loader
      Page.qml  | id: page              | id: page\\n width: 5
      Page.qml  | id: page              | id: page\\n y: parent.height
      Page.qml  | id: label;            | id: label; y: parent.height;
      Page.qml  | id: role; text: "first" | id: role
      Page.qml  | "Part.qml" }          | "Part.qml"; Item { } }
      Part.qml  | 20 }                  | 20; Rectangle { colour: "red" } }
      Part.qml  | 20 }                  | 20; Rectangle { radius: "wide" } }
      Part.qml  | 20 }                  | 20; Rectangle { objectName: "box" } }
      Part.qml  | 20 }                  | 20; Rectangle { x: Store.total } }
      Part.qml  | 20 }                  | 20; RowLayout { } }
      Part.qml  | 20 }                  | 20; Item { x: (parent as Lost).width } }
      Part.qml  | 20 }                  | 20; Layout.fillWidth: true }
      Store.qml | total: 5              | total: 6
      Store.qml | Adds up               | Counts
      """)
  void theseEditsAre(String file, String old, String text) throws IOException {
    replace(project, file, old, text.replace("\\n", "\n"));
    assertThat(generateAndCompare(project).steps()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/main/cpp/other.h",
        "src/main/qml/New.qml",
        "target/generated-sources/qml2cpp/pageGenerated.h",
        "target/generated-sources/qml2cpp/.qml2cpp-cache/summaries"
      })
  void aVisualEditHidesNoOtherChange(String path) throws IOException {
    replace(project, "Page.qml", "- 8", "- 9");
    project.file(path, "Item { }");
    assertThat(generateAndCompare(project).steps()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      src/main/qml/kit/Rectangle.qml | import QtQuick 2.15; Item { readonly property int radius: 0 }
      src/main/cpp/main.cpp          | class Box : public QQuickItem { Q_OBJECT }; void f() { qmlRegisterType<Box>("Shapes", 1, 0, "Rectangle"); }
      """)
  void aTypeOfTheProjectsWithANameOfQtsIsAnalysed(String path, String text) throws IOException {
    project.file(path, text).qml("kit/Other.qml", "Item { }");
    project.qml(
        "Part.qml", "import QtQuick 2.15; import Shapes 1.0; import 'kit'\nItem { width: 20 }");
    project.generate();
    project.generate();
    replace(project, "Part.qml", "20 }", "20; Rectangle { radius: 2 } }");
    assertThat(generateAndCompare(project).steps()).isPositive();
  }

  /** Every edit keeps its file's time. Some follow a run at once, and some after a pause. */
  @Property(tries = 4, seed = "11", shrinking = ShrinkingMode.OFF)
  void anyRunOfEditsEqualsAFullRun(@ForAll long seed) throws IOException {
    File directory = org.assertj.core.util.Files.newTemporaryFolder();
    try {
      Random random = new Random(seed);
      TestProject edited = withPage(new TestProject(directory.toPath()));
      edited.generate();
      int unanalysed = 0;
      for (int step = 0; step < 14; step++) {
        if (random.nextBoolean()) {
          TestProject.letFilesSettle();
          assertThat(edited.generate().written()).isEmpty(); // which records the stamps
        }
        if (random.nextInt(6) == 0) {
          edited.file(
              "src/main/cpp/clock.h",
              "\n".repeat(step)
                  + "class Clock : public QObject { Q_OBJECT QML_ELEMENT Q_PROPERTY(int hour READ hour) };");
        } else {
          String text = Files.readString(edited.source("Page.qml"));
          replace(edited, "Page.qml", text, withOneEdit(text, random));
        }
        unanalysed += generateAndCompare(edited).steps() == 0 ? 1 : 0;
      }
      assertThat(unanalysed).isBetween(3, 13);
    } finally {
      org.assertj.core.util.Files.delete(directory);
    }
  }

  private static String withOneEdit(String text, Random random) {
    List<MatchResult> places =
        Pattern.compile("\n|(?<=[;{]) |(?<=[ \\[(.])(?<!2[.])\\d+(?![.\\d])|(?<=\")\\w+(?=[\" ])")
            .matcher(text)
            .results()
            .toList();
    MatchResult place = places.get(random.nextInt(places.size()));
    List<String> choices =
        switch (place.group()) {
          case "\n" ->
              List.of(
                  "\n\n",
                  "\n// a comment\n",
                  "\n\t",
                  "\nscale: 2\n",
                  "\nRow { Text { x: parent.width } }\n");
          case " " -> List.of("    ", " /* é😀 */ ", "\n");
          default ->
              Character.isDigit(place.group().charAt(0))
                  ? List.of("0", "1", "42", "777")
                  : List.of("name", "Other", "blue");
        };
    return text.substring(0, place.start())
        + choices.get(random.nextInt(choices.size()))
        + text.substring(place.end());
  }
}
