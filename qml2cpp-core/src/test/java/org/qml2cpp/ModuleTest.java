package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the parameter {@code module} makes of a source directory. */
class ModuleTest extends ProjectTest {
  private static final String SINGLETON = "pragma Singleton\nimport QtQml 2.15\n";
  private static final String STORE = SINGLETON + "@CppType { } QtObject { property int n }";

  private Map<String, String> cppOutput() {
    Map<String, String> files = TestProject.snapshot(project.output(""));
    files.keySet().removeIf(path -> !path.matches(".*\\.(h|cpp)"));
    return files;
  }

  private String output(String path) throws IOException {
    return Files.readString(project.output(path));
  }

  @Test
  void twoHundredPagesThatShareASingletonGiveTheCppOfOne() {
    project
        .qml("Store.qml", STORE)
        .qml("pages/Page0.qml", "Item { x: Store.n }")
        .request()
        .module("App");
    assertThat(project.problems()).isEmpty();
    Map<String, String> ofOne = cppOutput();
    for (int page = 1; page < 200; page++) {
      project.qml(
          "pages/Page" + page + ".qml", "Item { x: Store.n; Page" + (page - 1) / 2 + " { } }");
    }
    Result result = project.generate();
    assertThat(result.checkedUses()).isEqualTo(200);
    assertThat(cppOutput()).isEqualTo(ofOne);
    assertThat(ofOne.keySet())
        .filteredOn(path -> path.contains("Generated"))
        .containsExactly("storeGenerated.cpp", "storeGenerated.h");
    assertThat(ofOne.keySet()).noneMatch(path -> path.matches(".*(Wrapper|Model).*"));
    assertThat(TestProject.snapshot(project.scaffold("")).keySet())
        .containsExactly("store.cpp", "store.h");
  }

  @Test
  void onlyAFileThatIsAskedForGetsAWrapperAtTheModulesPath() throws IOException {
    project
        .qml("Asks.qml", "@Cpp { } Item { }")
        .qml("Named.qml", "Item { }")
        .qml("Plain.qml", "Item { }");
    project.qml("Store.qml", STORE).request().module("org.app").includes(List.of("Named.qml"));
    assertThat(project.problems()).isEmpty();
    assertThat(project.scaffold("").toFile().list())
        .containsOnly("asks.h", "asks.cpp", "named.h", "named.cpp", "store.h", "store.cpp");
    assertThat(output("asksGenerated.cpp")).contains("qrc:/qt/qml/org/app/Asks.qml");
    assertThat(output("qml2cpp.qrc")).contains("Plain.qml").doesNotContain("Store.qml");
  }

  @Test
  void aDirectoryOffersTheScriptsUnlessOneOfItsFilesImportsThem() throws IOException {
    project
        .qml("Lib.js", ".pragma library")
        .qml("a/One.qml", "Item { x: Lib.n }")
        .qml("b/Two.qml", "Item { x: Lib.n }");
    project
        .qml("b/Three.qml", "import QtQuick 2.15; import App 1.0; Item { x: Lib.n }")
        .request()
        .module("App");
    assertThat(project.problems()).isEmpty();
    assertThat(output("qmldirs/module/a.qmldir")).contains("Lib 1.0 ../Lib.js");
    assertThat(output("qmldirs/module/b.qmldir")).doesNotContain("Lib");
    assertThat(output("qml2cppModule.cmake"))
        .containsIgnoringWhitespaces(
            "NEEDS_IMPORT \"./a/One.qml\" \"./b/Two.qml\" BESIDE_IMPORTERS \"./b/Two.qml\")");
  }

  @Test
  void twoFilesOfOneNameAreRefused() {
    project.qml("a/Card.qml", "Item { }").qml("b/Card.qml", "Item { }").request().module("App");
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("b/Card.qml", "the module App has another 'Card', in a/Card.qml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kit", "src/main/qml/kit"})
  void anotherFoldersModuleResolvesFromItsSources(String folder) {
    project
        .file(
            folder + "/CMakeLists.txt",
            "# qt_add_qml_module(old URI Old)\nqt_add_qml_module(kit\n  URI Acme.Kit\n  QML_FILES parts/Dial.qml)")
        .file(folder + "/parts/Dial.qml", "import QtQuick\nItem { property int angle }")
        .request()
        .module("App");
    String qml =
        "import QtQuick\nimport Acme.Kit\n@Cpp { } Item { property alias angle: dial.angle; Dial { id: dial } }";
    assertThat(project.qml("Page.qml", qml).problems()).isEmpty();
    assertThat(project.output("pageGenerated.h")).content().contains("int angle()");
    assertThat(project.output("qml2cpp.qrc")).content().doesNotContain("Dial");

    project
        .file(folder + "/parts/Dial.qml", "import QtQuick\nItem { property real angle }")
        .generate();
    assertThat(project.output("pageGenerated.h")).content().contains("double angle()");
  }

  @Test
  void aCachedRunChecksAgainWhatADeclarationBreaks() {
    project.qml("Store.qml", STORE).qml("Page.qml", "Item { x: Store.n }").request().module("App");
    assertThat(project.problems()).isEmpty();
    project.qml("Store.qml", STORE.replace("int n", "int total"));
    for (int run = 0; run < 2; run++) {
      assertThat(project.problems())
          .containsExactly("Page.qml:2:17: error: Store has no member 'n' [unknown-member]");
      assertThat(project.output("qml2cpp.manifest")).content().contains("input\tstale");
    }
    assertThat(project.qml("Page.qml", "Item { x: Store.total }").problems()).isEmpty();
    assertThat(project.check().isSuccessful()).isTrue();
  }

  @Test
  void withoutAModuleADeclarationIsRefused() {
    assertThat(project.qml("Store.qml", STORE).problems())
        .containsExactly(
            "Store.qml:3:14: error: a declared type needs a module to be in [bad-declaration]");
  }

  @Test
  void aSingletonThatNothingListsIsNotedUntilSomethingDoes() throws IOException {
    project.qml("Theme.qml", SINGLETON + "QtObject { }");
    assertThat(project.notes())
        .singleElement()
        .asString()
        .contains("[unlisted-singleton]", "add 'singleton Theme 1.0 Theme.qml' to a qmldir");
    assertThat(project.qml("qmldir", "singleton Theme 1.0 Theme.qml").notes()).isEmpty();
    Files.delete(project.source("qmldir"));
    project.request().module("App");
    assertThat(project.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a..b", "1a", "App\")"})
  void aModuleIsAUri(String uri) {
    project.qml("Page.qml", "Item { }").request().module(uri);
    assertThat(project.problems()).singleElement().asString().contains("is not a URI");
  }

  @Test
  void aPreviewLinksTheSourcesAndRewritesWhatQtCannotLoad() throws IOException {
    project.qml(
        "Store.qml",
        SINGLETON
            + "@CppType { } QtObject { enum Mode { A } readonly property Store.Mode mode; function f(n: int = 1) { } }");
    project.qml("pages/Page.qml", "Item { }").qml("Old.qml", "Item { }").request().module("App");
    assertThat(Qml2Cpp.preview(project.request().build()).isSuccessful()).isTrue();
    Path mock = project.source("dummydata/imports/App");
    assertThat(mock.resolve("pages/Page.qml").toRealPath())
        .isEqualTo(project.source("pages/Page.qml").toRealPath());
    assertThat(mock.resolve("Store.qml"))
        .content()
        .contains("}  property int mode; function f(n = 1)");
    assertThat(mock.resolve("pages/qmldir")).content().contains("singleton Store 1.0 ../Store.qml");

    Files.delete(project.source("Old.qml"));
    Qml2Cpp.preview(project.request().build());
    assertThat(mock.toFile().list()).containsOnly("pages", "Store.qml", "qmldir");
    assertThat(project.source("Store.qml")).content().contains("Store.Mode mode");
  }
}
