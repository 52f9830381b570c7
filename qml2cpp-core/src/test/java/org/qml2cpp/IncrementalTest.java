package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalTest extends ProjectTest {
  private List<String> written() {
    return project.generate().written().stream()
        .map(path -> path.getFileName().toString())
        .toList();
  }

  @BeforeEach
  void generateOnce() {
    project
        .qml("Base.qml", "Item { property int a }")
        .qml("pages/Page.qml", "import '..'\nBase { signal go }")
        .qml("Other.qml", "Item { property Nothing n }")
        .generate();
  }

  @Test
  void anUnchangedProjectWritesNothingAndRepeatsItsWarnings() throws IOException {
    Files.setLastModifiedTime(project.output("baseGenerated.h"), FileTime.fromMillis(1000));
    Result cached = project.generate();
    project.request().force(true);
    Result forced = project.generate();
    assertThat(List.of(cached.written(), forced.written())).allMatch(List::isEmpty);
    assertThat(project.messages(cached)).hasSize(1).isEqualTo(project.messages(forced));
    assertThat(cached.unchanged()).isEqualTo(forced.unchanged());
    assertThat(Files.getLastModifiedTime(project.output("baseGenerated.h")).toMillis())
        .isEqualTo(1000);
  }

  /** A run that changes nothing, after which the next one need not open the project. */
  private void recordStamps() {
    TestProject.letFilesSettle();
    assertThat(written()).isEmpty();
  }

  @Test
  void anUnchangedProjectIsNotOpened() throws IOException {
    recordStamps();
    Files.delete(project.output(".qml2cpp-cache/cache"));
    assertThat(project.problems()).hasSize(1);
    assertThat(project.output(".qml2cpp-cache/cache")).doesNotExist();
    project.request().force(true);
    project.generate();
    assertThat(project.output(".qml2cpp-cache/cache")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/qml/Base.qml, int a, int b, baseGenerated.h",
    "target/generated-sources/qml2cpp/baseGenerated.h, int a, int b, baseGenerated.h",
    "target/generated-sources/qml2cpp/qml2cpp.manifest, Other.qml, Otter.qml, qml2cpp.manifest"
  })
  void anEditThatKeepsSizeAndTimeIsNoticed(String file, String old, String text, String rewritten)
      throws IOException {
    recordStamps();
    project.replace(file, old, text);
    assertThat(written()).contains(rewritten);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/main/cpp/base.h",
        "src/main/cpp/pages/page.cpp",
        "target/generated-sources/qml2cpp/base/qmlValues.h",
        "target/generated-sources/qml2cpp/.qml2cpp-cache/record.cmake",
        "target/generated-sources/qml2cpp/.qml2cpp-cache/watched.cmake"
      })
  void aDeletedFileComesBackEachTime(String path) throws IOException {
    recordStamps();
    for (int i = 0; i < 2; i++) {
      Files.delete(project.root.resolve(path));
      project.generate();
      assertThat(project.root.resolve(path)).exists();
    }
  }

  @Test
  void anEditToTheUsersClassIsNoticed() throws IOException {
    recordStamps();
    project.replace("src/main/cpp/pages/page.h", "go()", "og()");
    assertThat(project.problems()).anyMatch(line -> line.endsWith("[missing-override]"));
  }

  @Test
  void aCommentChangesNoCpp() {
    project.qml("Base.qml", "// note\n\nItem {\n  property int a\n}");
    assertThat(written()).containsExactly("qml2cpp.manifest");
  }

  @Test
  void aChangeRewritesTheFileAndItsDependants() {
    project.qml("Base.qml", "Item { property bool a }");
    assertThat(written())
        .containsExactly(
            "baseGenerated.cpp",
            "baseGenerated.h",
            "pageGenerated.cpp",
            "pageGenerated.h",
            "qml2cpp.manifest");
  }

  @Test
  void aNewFileThatShadowsATypeIsNoticed() {
    project.qml("pages/Page.qml", "import '..'; import '../later'\nBase {}").generate();
    project.qml("later/Base.qml", "Item { property int shadow }").generate();
    assertThat(project.output("pages/pageGenerated.h")).content().contains("shadow");
  }

  @Test
  void aChangeOfConfigurationIsNoticed() {
    project.request().accessors(Request.Accessors.PUBLIC);
    assertThat(written()).contains("baseGenerated.h");
  }

  @Test
  void missingAndEditedFilesAreRestored() throws IOException {
    Map<String, String> before = TestProject.snapshot(project.root);
    Files.delete(project.output("base/qmlValues.h"));
    Files.delete(project.scaffold("base.cpp"));
    Files.writeString(project.output("otherGenerated.h"), "edited");
    project.generate();
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".qml2cpp-cache/cache",
        ".qml2cpp-cache/last-run",
        ".qml2cpp-cache/summaries",
        "qml2cpp.manifest"
      })
  void damagedBookkeepingMeansAFullRun(String file) throws IOException {
    Map<String, String> before = TestProject.snapshot(project.root);
    byte[] bytes = Files.readAllBytes(project.output(file));
    Files.write(project.output(file), Arrays.copyOfRange(bytes, 70, bytes.length / 2));
    Files.delete(project.output("baseGenerated.h"));
    assertThat(project.generate().isSuccessful()).isTrue();
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
  }

  @Test
  void theOutputsOfDeletedAndExcludedFilesGoButTheUsersStay() throws IOException {
    Files.delete(project.source("pages/Page.qml"));
    project.request().excludes(List.of("O*.qml"));
    Result result = project.generate();
    assertThat(result.removed()).hasSize(4);
    assertThat(project.output("pages")).doesNotExist();
    assertThat(project.scaffold("pages/page.cpp")).exists();
    assertThat(project.messages(result))
        .hasSize(2)
        .last()
        .asString()
        .startsWith(
            "src/main/cpp/pages/page.h:5:11: warning: pages/pageGenerated.h is no longer generated [stale-include]");
  }

  @Test
  void aFileWithAnErrorKeepsItsOutputsAndSoDoItsUsers() {
    Map<String, String> before = TestProject.snapshot(project.output(""));
    Result result =
        project
            .qml("Base.qml", "Item { property int }")
            .qml("Other.qml", "Item { signal fresh }")
            .generate();
    assertThat(result.messages()).filteredOn(Result.Message::isError).hasSize(1);
    assertThat(TestProject.snapshot(project.output("")))
        .containsEntry("baseGenerated.h", before.get("baseGenerated.h"))
        .containsEntry("pages/pageGenerated.h", before.get("pages/pageGenerated.h"));
    assertThat(project.output("otherGenerated.h")).content().contains("fresh");
    assertThat(project.output("qml2cpp.manifest")).content().contains("input\tstale\tBase.qml");
    assertThat(project.generate().isSuccessful()).isFalse();
  }

  @Test
  void namedFilesLeaveTheOthersAlone() throws IOException {
    project
        .qml("Base.qml", "Item { property int b }")
        .request()
        .files(List.of(Path.of("Base.qml")));
    Files.delete(project.source("Other.qml"));
    assertThat(written())
        .containsExactly("baseGenerated.cpp", "baseGenerated.h", "qml2cpp.manifest", "qml2cpp.qrc");
    assertThat(project.output("otherGenerated.h")).exists();
    project.request().files(List.of());
    assertThat(written()).contains("pageGenerated.h");
  }

  @Test
  void aNewPureVirtualComesWithCodeToPaste() {
    Map<String, String> before = TestProject.snapshot(project.scaffold(""));
    project
        .qml("Other.qml", "Item {}")
        .qml("pages/Page.qml", "Item { signal go; signal sent(string to) }");
    assertThat(project.messages(project.generate()))
        .containsExactly(
            """
        src/main/cpp/pages/page.h:9:1: warning: pages::Page does not implement sent(), which its QML now needs [missing-override]
        class Page : public PageGenerated
        ^
        fix: add to the class

            void sent(QString to) override;

        and to pages/page.cpp

        void Page::sent(QString to)
        {
            Q_UNUSED(to)
        }
        """);
    assertThat(TestProject.snapshot(project.scaffold(""))).isEqualTo(before);
    project.file("src/main/cpp/pages/page.h", "void go() override; void sent(QString) override;");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void aManifestOfFormatOneIsRead() {
    project
        .file(
            "target/generated-sources/qml2cpp/qml2cpp.manifest",
            """
        # qml2cpp.manifest: generated by qml2cpp. Do not edit.
        format 1
        input\tstale\tBase.qml
        output\tBase.qml\tbaseGenerated.h
        class\tBase.qml\tbase
        """)
        .file(
            "target/generated-sources/qml2cpp/baseGenerated.h",
            "only the manifest says that this is ours");
    assertThat(written()).contains("baseGenerated.h");
  }

  @Test
  void aManifestFromALaterReleaseStopsTheRun() {
    project.file("target/generated-sources/qml2cpp/qml2cpp.manifest", "#\nformat 2\n");
    assertThat(project.generate().messages())
        .extracting(Result.Message::text)
        .contains("a newer qml2cpp wrote this directory");
    assertThat(project.output("qml2cpp.manifest")).hasContent("#\nformat 2\n");
  }
}
