package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ResourcesTest extends ProjectTest {
  @Test
  void aFileThatIsNoAssetAndThatNoQmlNamesGetsAWarning() {
    project
        .qml("A.qml", "Item { id: app; objectName: 'data/levels.dat' }")
        .qml("data/levels.dat", "")
        .qml("logo.PNG", "")
        .qml("click.ogg", "")
        .qml("deploy.key", "")
        .qml("bin/app", "")
        .qml("bin/tool", "")
        .request()
        .failOnWarning(true);
    assertThat(project.problems())
        .containsExactly(
            "bin/app:1:1: warning: the program gets a copy of bin/app, bin/tool, which no QML names [unused-resource]",
            "deploy.key:1:1: warning: the program gets a copy of deploy.key, which no QML names [unused-resource]");
    assertThat(project.generate())
        .matches(Result::isSuccessful)
        .matches(cached -> cached.messages().size() == 2);

    project.request().resourceExcludes(List.of("bin/", "**/*.key"));
    assertThat(project.problems()).isEmpty();
    assertThat(project.output("qml2cpp.qrc"))
        .content()
        .contains("levels.dat", "logo.PNG", "click.ogg")
        .doesNotContain("bin/", "deploy");
  }

  @Test
  void aBuildInTheSourceTreeHidesNoSourceAndAddsNone() {
    project
        .qml("A.qml", "Item { }")
        .qml("CMakeFiles/copy.png", "")
        .qml("CMakeLists.txt", "")
        .qml("CMakeCache.txt", "")
        .qml("Makefile", "")
        .qml("app_autogen/timestamp", "")
        .qml("App/A.qml", "not QML")
        .qml("App/app_qml_module_dir_map.qrc", "")
        .qml("pages/B.qml", "Item { }")
        .qml("pages/CMakeLists.txt", "")
        .qml("pages/cmake_install.cmake", "")
        .qml("pages/CMakeFiles/progress.marks", "")
        .qml("pages/app.pro", "")
        .qml("pages/.qmake.stash", "")
        .qml("strays/C.qml", "Item { }")
        .qml("strays/CMakeFiles/cmake.check_cache", "")
        .qml("build/CMakeCache.txt", "")
        .qml("build/CMakeFiles/x", "")
        .qml("build/App/A.qml", "not QML");
    assertThat(project.problems()).isEmpty();
    assertThat(
            Pattern.compile("alias=\"(.*?)\"")
                .matcher(TestProject.snapshot(project.output("")).get("qml2cpp.qrc"))
                .results()
                .map(found -> found.group(1)))
        .containsExactly("A.qml", "pages/B.qml", "strays/C.qml");
    Result lint = Qml2Cpp.lint(project.request().build());
    assertThat(lint.messages()).isEmpty();
    assertThat(lint.documents()).isEqualTo(3);
  }

  @Test
  void qmlThatIsUsedCannotBeLeftOut() {
    project
        .qml("A.qml", "Part { }")
        .qml("Part.qml", "Item { }")
        .qml("tests/T.qml", "not QML")
        .request()
        .resourceExcludes(List.of("tests/"));
    assertThat(project.problems()).isEmpty();
    project.request().resourceExcludes(List.of("tests/", "P*"));
    assertThat(project.problems())
        .containsExactly(
            "Part.qml:1:1: error: other QML uses this file, but resourceExcludes leaves it out [excluded-resource]");
  }

  @Test
  void aMissingImportPathGetsAWarning() {
    project.qml("A.qml", "Item { }").request().importPaths(List.of(Path.of("imprts")));
    assertThat(project.problems())
        .containsExactly(
            "imprts:1:1: warning: importPaths names this directory, which does not exist [missing-import-path]");
  }
}
