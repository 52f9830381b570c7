package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qml2cpp.io.PortablePaths;

class InitTest extends ProjectTest {
  private Result init() {
    return Qml2Cpp.init(project.request().build());
  }

  @Test
  void anEmptyDirectoryGetsAnApplicationAndAPomWithTheSettings() {
    project
        .request()
        .namespace("app")
        .contextPrefix("my_")
        .excludes(List.of("R&D/"))
        .failOnWarning(true);
    assertThat(init()).matches(result -> result.messages().isEmpty() && result.notes().isEmpty());
    assertThat(project.root.resolve("pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            """
        <configuration> <module>App</module> <excludes><exclude>R&amp;D/</exclude></excludes> <namespace>app</namespace>
        <contextPrefix>my_</contextPrefix> <failOnWarning>true</failOnWarning> <lint>true</lint> </configuration>""");
    assertThat(project.scaffold("counter.h")).content().contains("namespace app {");
    project.request().module("App");
    assertThat(init().written()).isEmpty();
  }

  @Test
  void aProjectKeepsItsFilesAndIsToldWhatTheyLack() {
    project.qml("A.qml", "Item { }").file("CMakeLists.txt", "mine").file("pom.xml", "mine");
    assertThat(init().notes())
        .extracting(Result.Message::code)
        .containsExactly("not-connected", "not-connected");
    assertThat(TestProject.snapshot(project.root))
        .containsEntry("CMakeLists.txt", "mine")
        .containsEntry("pom.xml", "mine")
        .containsKey("cmake/Qml2Cpp.cmake")
        .doesNotContainKeys("src/main/qml/Main.qml", "src/main/cpp/main.cpp");
    project.file("cmake/Qml2Cpp.cmake", "mine");
    assertThat(init().messages()).extracting(Result.Message::code).containsExactly("foreign-file");
    assertThat(project.root.resolve("cmake/Qml2Cpp.cmake")).hasContent("mine");
  }

  @Test
  void qmlElsewhereIsNotTakenForAnEmptyProject() {
    project.file("Main.qml", "import QtQuick\nItem { }");
    assertThat(init().messages())
        .extracting(Result.Message::text)
        .containsExactly("the project has QML, but not in sourceDirectory");
    assertThat(TestProject.snapshot(project.root)).containsOnlyKeys("Main.qml");
  }

  @Test
  void cmakeGetsEverySettingOfTheLastRun() throws IOException {
    project
        .file("ui é/A.qml", "import QtQuick\nItem { }")
        .file("ui é/T.qml", "import QtQuick\n@CppType { } QtObject { }")
        .file("t/x", "")
        .file("i/x", "")
        .request()
        .sourceDirectory(PortablePaths.resolve(project.root, "ui é"))
        .module("M")
        .includes(List.of("A.qml"))
        .excludes(List.of("a=b", "c+d\n"))
        .resourceExcludes(List.of("e"))
        .scaffoldDirectory(Path.of("s"))
        .scaffold(false)
        .importPaths(List.of(Path.of("i")))
        .namespace("n")
        .directoryNamespaces(false)
        .contextPrefix("p")
        .contextTypes(Map.of("t", "T"))
        .resourcePrefix("r")
        .accessors(Request.Accessors.PUBLIC)
        .exportMacro("A_B")
        .inferTypes(false)
        .templateDirectory(Path.of("t"))
        .encoding("US-ASCII")
        .failOnWarning(true)
        .failOnUnchecked(true)
        .maxNotes(3);
    assertThat(project.problems()).isEmpty();
    assertThat(
            Request.saved(Files.readString(project.output(".qml2cpp-cache/settings")), line -> {})
                .settings)
        .usingRecursiveComparison()
        .withEqualsForType(Path::equals, Path.class)
        .ignoringFields("generateCommand", "progress")
        .isEqualTo(project.request().build().settings);
  }
}
