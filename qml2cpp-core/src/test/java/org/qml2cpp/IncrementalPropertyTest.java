package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.util.Files;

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
          "sub/logo.png");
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
          "onXChanged: c_b.call#()");

  @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
  void anIncrementalRunEqualsACleanOne(@ForAll long seed) throws IOException {
    File directory = Files.newTemporaryFolder();
    try {
      Random random = new Random(seed);
      TestProject edited = new TestProject(directory.toPath().resolve("edited"));
      edited.qml("Root.qml", "Item {}").request().scaffold(false);
      for (int step = 0; step < 14; step++) {
        change(edited, random);
        Result incremental = edited.generate();
        TestProject clean = new TestProject(directory.toPath().resolve("clean" + step));
        TestProject.snapshot(edited.source(""))
            .forEach((path, text) -> clean.file("src/main/qml/" + path, text));
        clean.request().scaffold(false);
        if (edited.source("sub").toFile().exists()) {
          clean.qml("sub/.keep", ""); // an import can tell an empty directory from none
        }
        assertThat(edited.messages(incremental)).isEqualTo(clean.messages(clean.generate()));
        if (incremental.isSuccessful()) {
          assertThat(TestProject.snapshot(edited.output("")))
              .isEqualTo(TestProject.snapshot(clean.output("")));
        }
      }
    } finally {
      Files.delete(directory);
    }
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
    } else if (path.endsWith("qmldir")) {
      project.qml(path, "module Kit\n" + pick(TYPES.subList(3, 8), random) + " 1.0 E.qml\n");
    } else {
      project.qml(path, document(random));
    }
  }

  private static String document(Random random) {
    StringBuilder text =
        new StringBuilder(
            "import QtQuick 2.15\n"
                + pick(List.of("", "import 'sub'\n", "import '..'\n", "import Kit 1.0\n"), random)
                + pick(TYPES, random)
                + " {\n");
    for (String member : MEMBERS) {
      if (random.nextInt(4) == 0) {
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
