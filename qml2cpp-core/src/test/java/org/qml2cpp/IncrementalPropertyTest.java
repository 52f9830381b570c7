package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.util.Files;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncrementalPropertyTest {
  private static final List<String> PATHS =
      List.of(
          "A.qml",
          "B.qml",
          "C.qml",
          "sub/A.qml",
          "sub/D.qml",
          "Kit/E.qml",
          "Kit/qmldir",
          "sub/logo.png",
          "util.js",
          "Hub.qml",
          "qmldir");
  private static final List<String> TYPES =
      List.of("Item", "Item", "ListView", "A", "B", "C", "D", "E");
  private static final List<String> MEMBERS =
      List.of(
          "property int n#",
          "signal s#(int a)",
          "x: c_v#",
          "TYPE { objectName: 'o#' }",
          "property TYPE t#",
          "// note #",
          "property alias a#: it.n1; TYPE { id: it }",
          "Repeater { model: c_m; Text { text: r# } }",
          "Loader { source: 'TYPE.qml' }",
          "@CppModel { name: 'Shared'; shared: true } Repeater { model: c_s; Text { text: r# } }",
          "onXChanged: c_b.call#()",
          // A type that only a signature, an annotation or a script mentions
          "property string n#",
          "onYChanged: c_b.take([].map(function(part: TYPE) { c_b.put(part.n#) }))",
          "@CppContext { name: 'c_b.make'; signature: '(part: TYPE): TYPE' } Item { }",
          "@Cpp { type: 'TYPE' } property var v#",
          "onZChanged: Util.use(c_b)",
          "property url page: 'TYPE.qml'; Loader { source: page; onLoaded: item.held = c_b }",
          "property var held; onHeldChanged: held.p# = 1",
          "onWidthChanged: Hub.held = c_b",
          "height: Hub.held.h#");
  private static final List<String> IN_MODULE =
      List.of(
          "scale: Store.n#",
          "rotation: app.n#",
          "property Store store",
          "Repeater { model: Store; Text { text: model.r# } }");

  @Property(tries = 10, seed = "7", shrinking = ShrinkingMode.OFF)
  void anIncrementalRunEqualsACleanOne(@ForAll long seed, @ForAll boolean inModule)
      throws IOException {
    File directory = Files.newTemporaryFolder();
    try {
      Random random = new Random(seed);
      TestProject edited = new TestProject(directory.toPath().resolve("edited"));
      edited.qml("Root.qml", "Item {}").request().scaffold(false);
      for (int step = 0; step < 18; step++) {
        change(edited, random);
        if (inModule) {
          useModule(edited);
          changeModule(edited, random, step == 0);
        }
        Result incremental = edited.generate();
        if (step % 3 == 0) { // so that the next change meets files with stamps
          TestProject.letFilesSettle();
          Result repeated = edited.generate();
          assertThat(edited.messages(repeated)).isEqualTo(edited.messages(incremental));
          assertThat(edited.notes(repeated)).isEqualTo(edited.notes(incremental));
          assertThat(countsOf(repeated)).isEqualTo(countsOf(incremental));
        }
        TestProject clean = new TestProject(directory.toPath().resolve("clean" + step));
        TestProject.snapshot(edited.source(""))
            .forEach((path, text) -> clean.file("src/main/qml/" + path, text));
        clean.request().scaffold(false);
        if (inModule) {
          useModule(clean);
        }
        if (edited.source("sub").toFile().exists()) {
          clean.qml("sub/.keep", ""); // an import can tell an empty directory from none
        }
        Result fresh = clean.generate();
        assertThat(edited.notes(incremental)).isEqualTo(clean.notes(fresh));
        assertThat(countsOf(incremental)).isEqualTo(countsOf(fresh));
        assertThat(edited.messages(incremental)).isEqualTo(clean.messages(fresh));
        if (incremental.isSuccessful()) {
          assertThat(outputOf(edited)).isEqualTo(outputOf(clean));
        }
      }
    } finally {
      Files.delete(directory);
    }
  }

  private static List<Integer> countsOf(Result result) {
    return List.of(result.checkedUses(), result.inferredUses(), result.uncheckedUses());
  }

  /** Without the cache, which may list more inputs than a clean run needed to look at. */
  private static Map<String, String> outputOf(TestProject project) {
    Map<String, String> files = TestProject.snapshot(project.output(""));
    files.remove(".qml2cpp-cache/cache");
    return files;
  }

  /**
   * Each way in which only a signature, an annotation or a script names a file that then changes.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      Item { onXChanged: [].map(function(c: Card) { c_b.take(c.n) }) }                    | Card.qml | Item { property int n }                | Item { property string n }
      Item { function f() { function g(c: Card) { c_b.take(c.n) } } }                     | Card.qml | Item { property int n }                | Item { property string n }
      @CppContext { name: 'c_b.take'; signature: '(c: Card)' } Item { }                   | Card.qml | Item { }                               | QtObject { }
      @CppContext { name: 'c_card'; type: 'Card' } Item { }                               | Card.qml | Item { }                               | QtObject { }
      Item { @Cpp { type: 'list<Card>' } property var cards }                             | Card.qml | Item { }                               | QtObject { }
      @CppRole { name: 'card'; type: 'Card' } ListView { model: c_m }                     | Card.qml | Item { }                               | QtObject { }
      import QtQuick 2.15; import 'u.js' as U; Item { x: c_b.f(); y: U.g(c_b) }           | u.js     | function g(b) { return b.one }         | function g(b) { return b.two }
      Loader { property url u: 'Card.qml'; source: u; x: c_b.f(); onLoaded: item.b = c_b } | Card.qml | Item { property var b; x: b.one }      | Item { property var b; x: b.two }
      """)
  void aChangeToWhatIsOnlyMentionedIsNoticed(
      String page, String file, String before, String after, @TempDir Path directory) {
    TestProject edited = new TestProject(directory.resolve("edited"));
    TestProject clean = new TestProject(directory.resolve("clean"));
    edited.request().scaffold(false).includes(List.of("Page.qml"));
    clean.request().scaffold(false).includes(List.of("Page.qml"));
    assertThat(edited.qml("Page.qml", page).qml(file, before).problems()).isEmpty();
    Map<String, String> stale = outputOf(edited);
    stale.remove("qml2cpp.manifest");

    edited.qml(file, after).generate();
    clean.qml("Page.qml", page).qml(file, after).generate();

    assertThat(outputOf(edited)).isEqualTo(outputOf(clean));
    assertThat(outputOf(edited).entrySet())
        .matches(now -> !now.containsAll(stale.entrySet()), "has changed");
  }

  private static void change(TestProject project, Random random) throws IOException {
    String path = pick(PATHS, random);
    File file = project.source(path).toFile();
    int action = random.nextInt(6);
    if (action == 0 && file.exists()) {
      assertThat(file.delete()).isTrue();
    } else if (action == 1 && file.exists() && path.endsWith(".qml")) {
      assertThat(
              file.renameTo(
                  new File(file.getParentFile(), pick(TYPES.subList(3, 8), random) + ".qml")))
          .isTrue();
    } else if (path.equals("qmldir")) {
      project.qml(path, "singleton Hub 1.0 Hub.qml\n");
    } else if (path.equals("Hub.qml")) {
      project.qml(
          path,
          "pragma Singleton\nimport QtQuick 2.15\nQtObject { "
              + pick(
                  List.of(
                      "property var held",
                      "property int held",
                      "property var held: c_own; objectName: c_own.name()"),
                  random)
              + " }");
    } else if (path.endsWith(".js")) {
      project.qml(
          path,
          "function use(it) { it.j" + random.nextInt(3) + " = c_js" + random.nextInt(2) + " }");
    } else if (path.endsWith("qmldir")) {
      project.qml(path, "module Kit\n" + pick(TYPES.subList(3, 8), random) + " 1.0 E.qml\n");
    } else {
      project.qml(path, document(random));
    }
  }

  private static void useModule(TestProject project) {
    project.request().module("App").contextTypes(Map.of("app", "Store"));
  }

  private static void changeModule(TestProject project, Random random, boolean isFirst) {
    String digit = Integer.toString(random.nextInt(2));
    if (isFirst || random.nextInt(3) == 0) {
      project.qml(
          "Store.qml",
          "pragma Singleton\nimport QtQuick 2.15\n@CppType { } ListModel { property int n#; component Row: QtObject { property int r# } }"
              .replace("#", digit));
    } else if (random.nextBoolean()) {
      project.qml(
          "Root.qml",
          pick(List.of("", "@Cpp { } "), random)
              + pick(TYPES, random)
              + " { "
              + pick(IN_MODULE, random).replace("#", digit)
              + " }");
    }
  }

  private static String document(Random random) {
    StringBuilder text =
        new StringBuilder(
            "import QtQuick 2.15\nimport 'util.js' as Util\n"
                + pick(List.of("", "import 'sub'\n", "import '..'\n", "import Kit 1.0\n"), random)
                + pick(TYPES, random)
                + " {\n");
    for (String member : MEMBERS) {
      if (random.nextInt(5) == 0) {
        text.append(
                member
                    .replace("#", Integer.toString(random.nextInt(3)))
                    .replace("TYPE", pick(TYPES, random)))
            .append('\n');
      }
    }
    return text + (random.nextInt(20) == 0 ? "" : "}");
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
