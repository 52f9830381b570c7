package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest extends ProjectTest {
  @BeforeEach
  void generateOnce() {
    project.qml("A.qml", "Item { property int a }").qml("B.qml", "Item {}").generate();
  }

  @Test
  void aCrlfCheckoutPassesAndIsNotRewritten() {
    TestProject.snapshot(project.root)
        .forEach(
            (path, text) ->
                project.file(
                    path, text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1)));
    assertThat(project.check().messages()).isEmpty();
    assertThat(project.generate().written()).isEmpty();
  }

  @Test
  void anEditThatChangesNoCppFailsAsItDoesInCMake() {
    project.qml("B.qml", "Item { width: 3 }");
    assertThat(project.check().messages())
        .extracting(Result.Message::file)
        .containsExactly(project.output("qml2cpp.manifest"));
  }

  @Test
  void outputThatIsNeverCommittedMayBeAbsent(@TempDir Path clone) {
    TestProject fresh = new TestProject(clone).qml("A.qml", "Item {}");
    assertThat(fresh.check().isSuccessful()).isTrue();
    assertThat(fresh.qml("A.qml", "Item {").check().isSuccessful()).isFalse();
    fresh.qml("A.qml", "Item {}").request().outputDirectory(Path.of("generated"));
    assertThat(fresh.check().isSuccessful()).isFalse();
  }

  @Test
  void aStaleFileFailsWithADiffAndTheCommandAndNothingIsWritten() {
    project.qml("A.qml", "Item { property bool a }");
    Map<String, String> before = TestProject.snapshot(project.root);
    Result result = project.check();
    assertThat(result.isSuccessful()).isFalse();
    assertThat(project.messages(result))
        .hasSize(3)
        .element(1)
        .asString()
        .contains("aGenerated.h:", "-    int a() const;", "+    bool a() const;")
        .endsWith("fix: run 'mvn qml2cpp:generate'");
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
  }

  @Test
  void editedMissingAndOrphanedFilesFail() throws IOException {
    Files.writeString(project.output("aGenerated.h"), "x\n".repeat(500));
    Files.delete(project.output("aGenerated.cpp"));
    Files.delete(project.source("B.qml"));
    Result result = project.check();
    assertThat(result.messages())
        .extracting(found -> found.file().getFileName() + " " + found.text())
        .contains(
            "aGenerated.cpp this generated file is missing",
            "aGenerated.h this generated file is stale, or was edited",
            "bGenerated.h this file is no longer generated");
    assertThat(project.messages(result)).allMatch(text -> text.lines().count() < 30);
  }

  @Test
  void aReleaseRefusesSkip() {
    project.request().skip(true);
    assertThat(project.generate().summary()).isEqualTo("skipped");
    project.request().release(true);
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("skip is not allowed in a release build");
  }

  @Test
  void theArchiveIsTheSameEveryTime(@TempDir Path elsewhere) throws IOException {
    TestProject other =
        new TestProject(elsewhere).qml("A.qml", "Item { property int a }").qml("B.qml", "Item {}");
    Qml2Cpp.archive(project.request().build(), project.root.resolve("a.zip"));
    Qml2Cpp.archive(other.request().build(), elsewhere.resolve("a.zip"));
    assertThat(project.root.resolve("a.zip")).hasSameBinaryContentAs(elsewhere.resolve("a.zip"));
    try (ZipFile zip = new ZipFile(elsewhere.resolve("a.zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("aGenerated.h", "base/qmlValues.h", "qml2cpp.cmake", "qml2cppPackage.cmake")
          .doesNotContain("qml2cpp.manifest");
    }
  }
}
