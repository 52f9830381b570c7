package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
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
