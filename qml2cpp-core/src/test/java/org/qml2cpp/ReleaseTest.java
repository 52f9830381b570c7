package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A release passes only if its tag holds current code, and all of it. */
class ReleaseTest extends ProjectTest {
  @BeforeEach
  void trackAGeneratedProject() throws Exception {
    project.qml("A.qml", "Item { property int a }").request().outputDirectory(Path.of("generated"));
    project.generate();
    git("init");
    git("add", "--all");
  }

  private void git(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    assertThat(
            git.directory(project.root.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
  }

  /** The files that a release refuses, each with its code. A refused release changes nothing. */
  private List<String> release() {
    Map<String, String> before = TestProject.snapshot(project.root);
    Result result = Qml2Cpp.generate(project.request().release(true).build());
    project.request().release(false);
    if (!result.isSuccessful()) {
      assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
    }
    return result.messages().stream()
        .map(message -> project.root.relativize(message.file()) + " " + message.code())
        .toList();
  }

  @Test
  void aTrackedManifestNeedsAllThatItLists() throws Exception {
    assertThat(release()).isEmpty();
    project.qml("B.qml", "Item { }").generate();
    git("add", "--update");
    git("add", "src/main/cpp");
    assertThat(release())
        .containsExactly(
            "generated/bGenerated.cpp untracked-file",
            "generated/bGenerated.h untracked-file",
            "src/main/qml/B.qml untracked-file");
    git("add", "--all");
    assertThat(release()).isEmpty();
  }

  @Test
  void aScaffoldMustBeTrackedThoughTheOutputIsNot() throws Exception {
    git("rm", "-r", "--cached", "generated");
    project.qml("B.qml", "Item { }");
    git("add", "src");
    List<String> refused =
        List.of("src/main/cpp/b.cpp untracked-file", "src/main/cpp/b.h untracked-file");
    assertThat(release()).as("which the release would create").isEqualTo(refused);
    project.generate();
    assertThat(release()).as("which an earlier run has created").isEqualTo(refused);
    git("add", "src");
    assertThat(release()).isEmpty();
  }

  @Test
  void whatGitIgnoresOnPurposeMayBeMissing() throws Exception {
    project.file(".gitignore", "b.*\n*.qm\n").qml("B.qml", "Item { }").qml("de.qm", "").generate();
    git("add", "--all");
    Files.delete(project.scaffold("b.h"));
    assertThat(release()).isEmpty();
    assertThat(project.scaffold("b.h")).exists();
  }

  @Test
  void aProjectThatGitDoesNotTrackIsReleasedAsItIs() throws Exception {
    git("rm", "-r", "--cached", ".");
    project.qml("B.qml", "Item { }");
    assertThat(release()).isEmpty();
  }

  @Test
  void neitherAReleaseNorCheckPassesBecauseItSawNoQml() throws Exception {
    Files.move(project.source(""), project.root.resolve("qml"));
    project.request().sourceDirectory(Path.of("qml"));
    project.generate();
    git("add", "--all");
    project.request().sourceDirectory(Path.of("src/main/qml"));
    for (int round = 0; round < 2; round++) {
      assertThat(release()).containsExactly("src/main/qml bad-configuration");
      assertThat(project.messages(project.check()))
          .singleElement()
          .asString()
          .contains("has no QML to compare the generated code in generated with");
      Files.deleteIfExists(project.root.resolve("generated/qml2cpp.manifest"));
    }
  }
}
