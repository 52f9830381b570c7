package org.qml2cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdinaryFilesTest extends ProjectTest {
  private static final String CLEAN =
      "import QtQuick 2.15\n// café\nItem {\n  property int a\n  Item { objectName: \"é\" }\n}\n";

  private Map<String, String> outputOf(String directory, byte[] bytes) {
    TestProject other =
        new TestProject(project.root.resolve(directory)).file("src/main/qml/A.qml", bytes);
    assertThat(other.problems()).isEmpty();
    Map<String, String> files = TestProject.snapshot(other.output(""));
    files.keySet().removeIf(path -> path.endsWith("manifest") || path.endsWith("cache"));
    return files;
  }

  @Test
  void theWayAFileIsSavedMakesNoDifference() {
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + CLEAN).getBytes(UTF_8),
            ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
            CLEAN.getBytes(StandardCharsets.UTF_16),
            CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
            CLEAN.replace('\n', '\r').getBytes(UTF_8),
            CLEAN.replace("  ", "\t").strip().getBytes(UTF_8));
    Map<String, String> expected = outputOf("clean", CLEAN.getBytes(UTF_8));
    for (byte[] variant : variants) {
      assertThat(outputOf("a $b;c #d &" + variants.indexOf(variant), variant)).isEqualTo(expected);
    }
  }

  @Test
  void bytesThatDoNotDecodeMatterOnlyWhereTheyAreUsed() {
    project
        .file(
            "src/main/qml/A.qml",
            CLEAN.replace("\"é\"", "\"e\"; state: \"é\"").getBytes(StandardCharsets.ISO_8859_1))
        .file("src/main/qml/B.qml", CLEAN.replace("café", "").getBytes(StandardCharsets.ISO_8859_1))
        .file("src/main/qml/C.qml", "Item { property int é }".getBytes(StandardCharsets.ISO_8859_1))
        .file("src/main/qml/D.qml", CLEAN.getBytes(StandardCharsets.UTF_16LE));
    Result result = project.generate();
    assertThat(result.messages())
        .extracting(found -> found.file().getFileName() + " " + found.code())
        .containsExactly(
            "B.qml invalid-encoding",
            "C.qml invalid-encoding",
            "D.qml invalid-encoding",
            "A.qml ignored-bytes",
            "B.qml ignored-bytes");
    assertThat(project.messages(result))
        .allMatch(text -> text.endsWith("set the encoding parameter"));
    project.request().encoding("windows-1252").excludes(List.of("C.qml", "D.qml"));
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void anEmptyFileALinkLoopAndAnUnreadableFileAreOneMessageEach() throws IOException {
    project.file("src/main/qml/Empty.qml", "").qml("sub/Fine.qml", "Item {}");
    Files.createSymbolicLink(project.source("sub/up"), Path.of(".."));
    Files.createSymbolicLink(project.source("Gone.qml"), Path.of("nowhere"));
    assertThat(project.problems())
        .containsExactly(
            "Empty.qml:1:1: error: the file holds no QML object [syntax]",
            "Gone.qml:1:1: error: cannot read this path: no such file or directory [unreadable]",
            "sub/up:1:1: warning: this link leads back to a directory above it, and is not followed [link-loop]");
    assertThat(project.output("sub/fineGenerated.h")).exists();
  }

  @Test
  void whatIsBeyondTheLimitsIsRefused() {
    project
        .file("src/main/qml/Big.qml", new byte[16 * 1024 * 1024 + 1])
        .qml("Deep.qml", "Item {".repeat(501) + "}".repeat(501))
        .qml("Long.qml", "Item { x: " + "a = ".repeat(50_000) + "1 }");
    assertThat(project.generate().messages())
        .extracting(Result.Message::code)
        .containsExactly("too-large", "too-deep", "too-deep");
  }

  @Test
  void whatIsBelowThemIsGenerated() {
    project
        .qml(
            "Deep.qml",
            "Item {".repeat(250)
                + "x: "
                + "(".repeat(250)
                + "c_a"
                + ")".repeat(250)
                + "}".repeat(250))
        .qml("Sum.qml", "Item { x: " + "c_a + ".repeat(10_000) + "b" + ".c()".repeat(10_000) + " }")
        .qml(
            "Branches.qml",
            "Item { x: { "
                + "if (y) return c_a; else ".repeat(2_000)
                + "0 } y: "
                + "z ? c_a : ".repeat(2_000)
                + "0 }")
        .qml("Literal.qml", "Item { state: '" + "x".repeat(5_000_000) + "' + c_a }");
    assertThat(project.problems()).isEmpty();
    for (String name : List.of("deep", "sum", "branches", "literal")) {
      assertThat(project.output(name + "Generated.h")).content().contains("initialValueForA");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "namespace, a.b",
    "namespace, class",
    "contextPrefix, ''",
    "encoding, klingon",
    "resourcePrefix, ../x"
  })
  void aBadSettingIsNamed(String setting, String value) throws ReflectiveOperationException {
    Request.Builder.class
        .getMethod(setting, String.class)
        .invoke(project.qml("A.qml", "Item {}").request(), value);
    assertThat(project.generate().messages())
        .singleElement()
        .extracting(Result.Message::text)
        .asString()
        .startsWith(setting + " '");
  }
}
