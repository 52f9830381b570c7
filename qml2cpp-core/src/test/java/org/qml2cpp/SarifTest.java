package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SarifTest extends ReaderProjectTest {
  private String report(String members) throws IOException {
    project
        .file(".git/HEAD", "")
        .file("my app/main.cpp", OVEN + "void f() { c->setContextProperty(\"oven\", new Oven); }");
    project.file("my app/Main.qml", "import QtQuick 2.15\nItem { " + members + " }");
    Qml2Cpp.lint(
        Request.builder(project.root.resolve("my app")).report(Path.of("lint.sarif")).build());
    return Files.readString(project.root.resolve("my app/lint.sarif"))
        .replaceAll("\\s*\n\\s*| (?=[:\\[{\\]])|(?<=[:\\[,]) (?=[\"\\d{])", "");
  }

  @Test
  void aResultHasItsRangeFromTheRepositorysRootAndItsEvidence() throws IOException {
    assertThat(report("x: oven.haet"))
        .startsWith(
            "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\"")
        .contains("\"name\":\"qml2cpp\",\"version\":\"" + Qml2Cpp.version() + "\"")
        .contains(
            "\"shortDescription\":{\"text\":\"Finds a property,",
            "\"fullDescription\":{",
            "\"help\":{\"text\":\"unknown-member (error)")
        .contains(
            "{\"uri\":\"my%20app/Main.qml\"},\"region\":{\"startLine\":2,\"startColumn\":16,\"endLine\":2,\"endColumn\":20}")
        .contains(
            "\"relatedLocations\":[{\"id\":1,\"physicalLocation\":{\"artifactLocation\":{\"uri\":\"my%20app/main.cpp\"}");
  }

  @Test
  void bracesInAMessageAreDoubled() throws IOException {
    assertThat(report("x: oven[\"{0}\"]")).contains("Oven has no member '{{0}}'");
  }

  @Test
  void aFingerprintStaysWhereTheLineMovesAndDiffersForASecondFinding() throws IOException {
    List<String> before = fingerprints(report("\nx: oven.haet + oven.haet\n"));
    assertThat(before).hasSize(2).doesNotHaveDuplicates();
    assertThat(fingerprints(report("\n\n\n    x: oven.haet + oven.haet\n"))).isEqualTo(before);
  }

  private static List<String> fingerprints(String report) {
    return Pattern.compile("primaryLocationLineHash\":\"([^\"]+)")
        .matcher(report)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
