package org.qml2cpp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.io.Fingerprint;

/** Lint says the same with its cache as without. */
class LintCacheTest extends ProjectTest {
  /** A file, a text in it and its replacement. Each changes the report, and most keep the size. */
  private static final List<List<String>> EDITS =
      Stream.of(
              "app/qml/Page.qml | player.volume | player.volumo",
              "app/qml/Page.qml | // disable | // qml2cpp disable unknown-member",
              "app/qml/tools.js | it.volume | it.volumx",
              "app/player.h | int volume READ | int volumy READ",
              "app/player.h | class Player | \n\nclass Player",
              "app/main.cpp | \"player\" | \"playor\"",
              "app/CMakeLists.txt | URI Kit | URI Kat",
              "app/app.qrc | <file>qml/logo.png</file> | <!--e>qml/logo.png</fi-->",
              "library/Charts/Pie.qml | int slices | int slicez",
              "library/Charts/qmldir | Pie.qml | Bar.qml",
              "build/clock.h | int hour READ | int houx READ")
          .map(edit -> List.of(edit.split(" \\| ", -1)))
          .toList();

  private static final String PAGE =
      """
      import QtQuick 2.15
      import Charts 1.0
      import Kit 1.0
      import Later 1.0
      import "tools.js" as Tools
      Item {
          width: 20 + player.volume; height: Tools.of(player)
          x: player.lost // disable
          y: player.extra.anything; z: clock.hour + Calendar.today
          Pie { slices: 3 }
          Knob { turn: player.gone }
          Image { source: "logo.png" }
          Image { source: "later.png" }
          Text { text: "Two words"; color: "red" }
      }
      """;

  @BeforeEach
  void lintOnce() {
    assertThat(lint(withApplication(project)).steps()).isPositive();
  }

  private static TestProject withApplication(TestProject project) {
    project
        .request()
        .files(List.of(project.root.resolve("app")))
        .importPaths(List.of(project.root.resolve("library")))
        .cmakeBuildDirectory(project.root.resolve("build"));
    project
        .file("app/qml/Page.qml", PAGE)
        .file("app/qml/tools.js", "function of(it) { return it.volume }")
        .file("app/qml/logo.png", "")
        .file("app/qml/other.png", "")
        .file("app/kit/Knob.qml", "import QtQuick 2.15\nItem { property int turn; x: player.none }")
        .file(
            "app/player.h",
            "class Player : public QObject { Q_OBJECT Q_PROPERTY(int volume READ volume CONSTANT) Q_PROPERTY(QVariant extra READ extra CONSTANT) };")
        .file(
            "app/main.cpp",
            """
            #include "player.h"
            #include "clock.h"
            int main() {
                QQmlApplicationEngine engine;
                engine.rootContext()->setContextProperty("player", new Player);
                engine.rootContext()->setContextProperty("clock", new Clock);
                engine.load("qrc:/qml/Page.qml");
            }
            """)
        .file(
            "app/CMakeLists.txt",
            "add_executable(app main.cpp app.qrc)\nqt_add_qml_module(app URI Kit QML_FILES kit/Knob.qml)")
        .file(
            "app/app.qrc",
            "<RCC><qresource><file>qml/Page.qml</file><file>qml/tools.js</file><file>qml/logo.png</file><file>qml/other.png</file></qresource></RCC>")
        .file("library/Charts/qmldir", "module Charts\nPie 1.0 Pie.qml\n")
        .file("library/Charts/Pie.qml", "import QtQuick 2.15\nItem { property int slices }")
        .file("library/Charts/Bar.qml", "import QtQuick 2.15\nItem { property int slicez }")
        .file("build/CMakeCache.txt", "")
        .file(
            "build/clock.h",
            "class Clock : public QObject { Q_OBJECT Q_PROPERTY(int hour READ hour CONSTANT) };");
    TestProject.letFilesSettle();
    return project;
  }

  private static Result lint(TestProject project) {
    return Qml2Cpp.lint(project.request().build());
  }

  private static Path cacheOf(TestProject project) {
    return Path.of(System.getenv("XDG_CACHE_HOME"), "qml2cpp/projects")
        .resolve(Fingerprint.of(project.root.resolve("app").toString()));
  }

  /** Lints from the cache, and compares that with a run that leaves the cache as it was. */
  private static Result lintAndCompare(TestProject project) throws IOException {
    Result cached = lint(project);
    Map<String, String> cache = TestProject.snapshot(cacheOf(project));
    Result forced = Qml2Cpp.lint(project.request().force(true).build());
    project.request().force(false);
    assertThat(forced.steps()).isPositive();
    assertThat(UsesDriver.linesOf(cached)).isEqualTo(UsesDriver.linesOf(forced));
    cache.forEach(
        (name, bytes) -> new TestProject(cacheOf(project)).file(name, bytes.getBytes(ISO_8859_1)));
    return cached;
  }

  @Test
  void anUnchangedProjectIsNotAnalysedAndGetsNoFile() throws IOException {
    Map<String, String> files = TestProject.snapshot(project.root);
    project.replace("app/player.h", "Player", "Player");
    Result again = lintAndCompare(project);
    assertThat(again.steps()).isZero();
    assertThat(List.of(again.messages(), again.gapsToShow())).noneMatch(List::isEmpty);
    assertThat(TestProject.snapshot(project.root)).isEqualTo(files);
  }

  @Test
  void aVisualEditIsNotAnalysedAndMovesTheFindings() throws IOException {
    List<String> before = UsesDriver.linesOf(lint(project));
    project.replace("app/qml/Page.qml", "import Charts", "\n// more\n  import Charts");
    project.replace("app/qml/Page.qml", "20 +", "2000 +");
    project.replace("app/qml/Page.qml", "    Pie {", "    Rectangle { radius: 2 }\n    Pie {");
    Result after = lintAndCompare(project);
    assertThat(after.steps()).isZero();
    assertThat(UsesDriver.linesOf(after)).hasSameSizeAs(before).isNotEqualTo(before);
  }

  @Test
  void aBaselineAndAReportFollowAVisualEdit() throws IOException {
    project.request().baseline(project.root.resolve("baseline")).updateBaseline(true);
    lint(project);
    project.request().updateBaseline(false).report(project.root.resolve("report.json"));
    assertThat(lint(project).messages()).isEmpty();
    project.replace("app/qml/Page.qml", "player.lost // disable", "player.lost /* why */");
    assertThat(lint(project).steps()).isZero();
    String report = Files.readString(project.root.resolve("report.json"));
    lintAndCompare(project);
    assertThat(project.root.resolve("report.json")).hasContent(report);
  }

  static List<List<String>> edits() {
    return EDITS;
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditIsNoticedThoughItsFileKeepsItsTime(List<String> edit) throws IOException {
    List<String> before = UsesDriver.linesOf(lint(project));
    project.replace(edit.get(0), edit.get(1), edit.get(2));
    assertThat(UsesDriver.linesOf(lintAndCompare(project))).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "app/qml/later.png, ''",
    "app/qml/deep/Broken.qml, Item {",
    "library/Later/qmldir, module Later",
    "app/kit/CMakeFiles/3/CMakeSystem.cmake, ''",
    "build/compile_commands.json, {"
  })
  void aNewFileIsNoticedAndSoIsItsRemoval(String path, String text) throws IOException {
    List<String> before = UsesDriver.linesOf(lint(project));
    project.file(path, text);
    assertThat(UsesDriver.linesOf(lintAndCompare(project))).isNotEqualTo(before);
    Files.delete(project.root.resolve(path));
    assertThat(UsesDriver.linesOf(lintAndCompare(project))).isEqualTo(before);
  }

  @Test
  void anotherSettingIsNoticed() throws IOException {
    List<String> before = UsesDriver.linesOf(lint(project));
    project.request().excludes(List.of("kit/**"));
    assertThat(UsesDriver.linesOf(lintAndCompare(project))).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"last-run", "summaries"})
  void aDamagedCacheCountsAsNone(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(cacheOf(project).resolve(name));
    bytes[bytes.length / 2]++;
    Files.write(cacheOf(project).resolve(name), bytes);
    project.replace("app/qml/Page.qml", "20 +", "30 +");
    assertThat(lintAndCompare(project).steps()).isPositive();
  }

  /** Some edits follow a run at once, and some after a pause in which the files get stamps. */
  @Property(tries = 3, seed = "5", shrinking = ShrinkingMode.OFF)
  void anyRunOfEditsEqualsAFullRun(@ForAll long seed) throws IOException {
    File directory = org.assertj.core.util.Files.newTemporaryFolder();
    try {
      Random random = new Random(seed);
      TestProject edited = withApplication(new TestProject(directory.toPath()));
      int unanalysed = 0;
      for (int step = 0; step < 16; step++) {
        if (random.nextBoolean()) {
          String text = Files.readString(edited.root.resolve("app/qml/Page.qml"));
          edited.replace(
              "app/qml/Page.qml", text, text.replaceFirst("\n( *[xyz]:|Item)", "\n\n $1"));
        } else {
          List<String> edit = EDITS.get(random.nextInt(EDITS.size()));
          int old =
              Files.readString(edited.root.resolve(edit.get(0))).contains(edit.get(2)) ? 2 : 1;
          edited.replace(edit.get(0), edit.get(old), edit.get(3 - old));
        }
        if (random.nextBoolean()) {
          TestProject.letFilesSettle();
        }
        unanalysed += lintAndCompare(edited).steps() == 0 ? 1 : 0;
      }
      assertThat(unanalysed).isBetween(2, 14);
    } finally {
      org.assertj.core.util.Files.delete(directory);
    }
  }
}
