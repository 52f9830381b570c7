package org.qml2cpp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.TestProject;

class MainTest extends ProjectTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Main.run(project.root, new PrintWriter(out), new PrintWriter(err), arguments);
  }

  /** The command line in a JVM of its own. */
  private static ProcessBuilder process(
      TestProject in, List<String> options, Map<String, String> environment) {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(options);
    command.addAll(List.of(Main.class.getName(), "generate"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(in.root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    return builder;
  }

  @Test
  void lintSaysWhichDirectoryNeedsMoreMemory() throws Exception {
    Files.createDirectory(project.root.resolve("app"));
    Files.writeString(project.root.resolve("app/big.h"), "a b;".repeat(2_000_000));
    ProcessBuilder builder = process(project, List.of("-Xmx32m"), Map.of());
    builder.command().remove("generate");
    builder.command().addAll(List.of("lint", "app"));
    Process lint = builder.redirectOutput(ProcessBuilder.Redirect.PIPE).start();
    assertThat(new String(lint.getInputStream().readAllBytes(), UTF_8))
        .contains("app:1:1: error: the project needs more memory than the JVM has [too-large]");
    assertThat(lint.waitFor()).isEqualTo(1);
  }

  @Test
  void generateEndsWithOneLine() {
    project.qml("A.qml", "Item {}");
    assertThat(
            run(
                "generate",
                "--namespace",
                "app",
                "--scaffold",
                "false",
                "--force",
                "src/main/qml/A.qml"))
        .isZero();
    assertThat(out.toString())
        .matches(
            "qml2cpp: 1 document, \\d+ files written, 0 unchanged, 0 removed, uses: 0 checked, 0 inferred, 0 unchecked, \\d+ ms\\R");
    assertThat(project.output("aGenerated.h")).content().contains("namespace app {");
    assertThat(project.scaffold("")).doesNotExist();
  }

  @Test
  void errorsComeBeforeNotes() {
    project.qml("A.qml", "Item { x: c_b.f(); y: c_b[objectName] }").qml("B.qml", "Item {");
    assertThat(run("generate")).isOne();
    assertThat(err.toString()).containsSubsequence("B.qml:2:6: error: ", "A.qml:2:", ": note: ");
  }

  @Test
  void theVersionNeedsNoGoal() {
    assertThat(run("--version")).isZero();
    assertThat(out.toString()).matches("qml2cpp \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void modelPrintsJsonAndWritesNothing() {
    project.qml("A.qml", "Item { property string user }");
    assertThat(run("model")).isZero();
    assertThat(out.toString())
        .startsWith("{")
        .contains("\"cppType\" : \"QString\"")
        .endsWith("}\n");
    assertThat(project.root.resolve("target")).doesNotExist();
  }

  @Test
  void errorsStaleFilesAndFatalWarningsExitWithOne() {
    project.qml("A.qml", "Item { property Nothing a }");
    String out = "--output-directory=generated";
    assertThat(
            List.of(
                run("check", out),
                run("generate", out),
                run("check", out),
                run("generate", "--fail-on-warning")))
        .containsExactly(1, 0, 0, 1);
    project.qml("A.qml", "Item {");
    assertThat(run("generate")).isOne();
    assertThat(err.toString())
        .contains("A.qml:2:6: error: this '{' is never closed [syntax]\nItem {\n     ^")
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "build",
        "generate --nonsense",
        "generate --accessors=private",
        "generate --namespace=1",
        "generate Absent.qml"
      })
  void badUsageExitsWithTwo(String line) {
    project.qml("A.qml", "Item {}");
    assertThat(run(line.isEmpty() ? new String[0] : line.split(" "))).isEqualTo(2);
    assertThat(project.output("aGenerated.h")).doesNotExist();
  }

  @Test
  void theDirectoryLocaleAndTimeZoneMakeNoDifference(@TempDir Path elsewhere) throws Exception {
    TestProject other = new TestProject(elsewhere.resolve("other place"));
    for (TestProject each : List.of(project, other)) {
      each.qml(
              "İş é/Info.qml",
              "ListView { property int id1; model: c_items; delegate: Text { text: index1 } Item { objectName: 'ıi' } enum I { Big = 1234567 } }")
          .qml("Uses.qml", "import 'İş é'\nInfo {}");
    }
    assertThat(
            process(project, List.of(), Map.of("LC_ALL", "C.UTF-8", "TZ", "UTC")).start().waitFor())
        .isZero();
    assertThat(
            process(
                    other,
                    List.of("-Duser.language=tr", "-Duser.country=TR"),
                    Map.of("LC_ALL", "C", "TZ", "Asia/Tokyo"))
                .start()
                .waitFor())
        .isZero();
    assertThat(TestProject.snapshot(other.root)).isEqualTo(TestProject.snapshot(project.root));
  }

  @Test
  void theRunAfterAKillGivesTheRightResult(@TempDir Path elsewhere) throws Exception {
    TestProject calm = new TestProject(elsewhere);
    IntStream.range(0, 300)
        .forEach(
            i ->
                List.of(project, calm)
                    .forEach(each -> each.qml("A" + i + ".qml", "Item { signal s }")));
    for (Path sign : List.of(project.output("a1Generated.h"), project.scaffold("a1.h"))) {
      Process doomed = process(project, List.of(), Map.of()).start();
      while (doomed.isAlive() && !Files.exists(sign)) {
        Thread.onSpinWait();
      }
      doomed.destroyForcibly().waitFor();
    }
    assertThat(project.problems()).isEmpty();
    calm.generate();
    assertThat(TestProject.snapshot(project.root)).isEqualTo(TestProject.snapshot(elsewhere));
  }
}
