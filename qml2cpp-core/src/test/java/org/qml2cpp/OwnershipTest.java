package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnershipTest extends ProjectTest {
  private static final String OUTPUT = "target/generated-sources/qml2cpp/";

  @Test
  void includesThatSelectNothingAreAnErrorAndRemoveNothing() {
    project.qml("pages/Login.qml", "Item { }").generate();
    Map<String, String> before = TestProject.snapshot(project.root);
    project.request().includes(List.of("page/*.qml"));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .endsWith(
            "error: the pattern 'page/*.qml' in includes matches no QML file [bad-configuration]");
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);

    project.request().includes(List.of("page/*.qml", "pages/*.qml"));
    assertThat(project.problems()).isEmpty();
    assertThat(project.notes())
        .singleElement()
        .asString()
        .contains("'page/*.qml'", "[idle-pattern]");
  }

  @Test
  void someoneElsesFileIsNeverOverwrittenOnThisRunOrTheNext() {
    project.qml("A.qml", "Item {}").file(OUTPUT + "aGenerated.h", "mine");
    for (int run = 0; run < 2; run++) {
      assertThat(project.problems())
          .containsExactly(
              OUTPUT
                  + "aGenerated.h:1:1: error: qml2cpp did not write this file, and will not overwrite it [foreign-file]");
    }
    assertThat(project.output("aGenerated.h")).hasContent("mine");
  }

  @Test
  void aCopyOfAGeneratedFileAndAReplacedOrphanAreNeverRemoved() throws IOException {
    project.qml("A.qml", "Item {}").generate();
    Files.copy(project.output("aGenerated.h"), project.output("copyGenerated.h"));
    Files.writeString(project.output("aGenerated.cpp"), "now mine");
    Files.delete(project.source("A.qml"));
    assertThat(project.generate().removed()).containsExactly(project.output("aGenerated.h"));
  }

  @Test
  void aClassInItsHeaderAloneGetsNoSourceFile() {
    project
        .qml("A.qml", "Item {}")
        .file("src/main/cpp/a.h", "class A : public AGenerated {};")
        .generate();
    assertThat(project.scaffold("a.cpp")).doesNotExist();
  }

  @Test
  void withoutScaffoldingNoUserFileIsWritten() {
    project.qml("A.qml", "ListView { model: c_a }").request().scaffold(false);
    assertThat(project.generate().isSuccessful()).isTrue();
    assertThat(project.scaffold("")).doesNotExist();
  }

  @Test
  void allThreeDirectoriesMayBeOne() {
    Path here = Path.of("ui");
    project
        .file("ui/A.qml", "import QtQuick\nItem {}")
        .file("ui/logo.png", "")
        .file("ui/build/CMakeCache.txt", "")
        .file("ui/build/CMakeFiles/B.qml", "")
        .request()
        .sourceDirectory(here)
        .outputDirectory(here)
        .scaffoldDirectory(here);
    assertThat(project.problems()).isEmpty();
    assertThat(project.generate().written()).isEmpty();
    assertThat(project.check().messages()).isEmpty();
    assertThat(project.root.resolve("ui/qml2cpp.qrc"))
        .content()
        .contains("./A.qml", "./logo.png")
        .doesNotContain(".h<", ".cpp<", "B.qml");
  }

  @Test
  void noQmlIsOneLineAndNoFile() {
    Result result = project.generate();
    assertThat(result.isSuccessful()).isTrue();
    assertThat(result.summary()).isEqualTo("no QML to generate from in " + project.source(""));
    assertThat(project.root).isEmptyDirectory();
  }

  @Test
  void aDirectoryThatCannotBeWrittenIsOneMessage() {
    project.qml("A.qml", "Item {}").qml("B.qml", "Item {}").file("target", "a file");
    assertThat(project.generate().messages())
        .extracting(Result.Message::code)
        .containsExactly("unwritable");
  }

  @Test
  void twoRunsAtOnceGiveTheResultOfOne(@TempDir Path elsewhere) {
    TestProject alone = new TestProject(elsewhere);
    IntStream.range(0, 30)
        .forEach(
            i ->
                List.of(project, alone)
                    .forEach(
                        each -> each.qml("d" + i % 3 + "/A" + i + ".qml", "Item { signal s }")));
    CompletableFuture<Result> other = CompletableFuture.supplyAsync(project::generate);
    assertThat(List.of(project.generate(), other.join(), alone.generate()))
        .allMatch(result -> result.messages().isEmpty());
    project.generate();
    assertThat(TestProject.snapshot(project.root)).isEqualTo(TestProject.snapshot(elsewhere));
  }

  @Test
  void aPreviewKeepsWhatADesignerTookOver() throws IOException {
    project.qml(
        "A.qml",
        "Item { x: c_x; Repeater { model: c_rows; Text { text: name; width: size } } onXChanged: c_store.save() }");
    Qml2Cpp.preview(project.request().build());
    assertThat(project.source("dummydata/c_rows.qml"))
        .content()
        .contains("ListElement { name: \"Name 2\"; size: 0.50 }");
    Files.writeString(project.source("dummydata/c_rows.qml"), "mine");
    Qml2Cpp.preview(project.qml("A.qml", "Repeater { model: c_rows }").request().build());
    assertThat(TestProject.snapshot(project.source("dummydata")))
        .containsExactly(Map.entry("c_rows.qml", "mine"));
    assertThat(project.generate().documents()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/qlm", "src/main/cpp"})
  void aMistypedSourceDirectoryRemovesNothing(String typo) {
    project.qml("A.qml", "Item {}").generate();
    Map<String, String> before = TestProject.snapshot(project.root);
    project.request().sourceDirectory(Path.of(typo));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("sourceDirectory has no QML", "[bad-configuration]");
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
  }

  @Test
  void anIdleExecutionWithTheDefaultsLeavesAnothersOutputAlone() {
    project.file("ui/A.qml", "import QtQuick\nItem {}").request().sourceDirectory(Path.of("ui"));
    project.generate();
    assertThat(new TestProject(project.root).generate().isSuccessful()).isTrue();
    assertThat(project.output("aGenerated.h")).exists();
  }
}
