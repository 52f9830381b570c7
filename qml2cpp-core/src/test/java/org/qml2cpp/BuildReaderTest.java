package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lint reads a project as its build does. */
class BuildReaderTest extends ReaderProjectTest {
  private static final String SINGLETON =
      OVEN.replace("Q_OBJECT", "Q_OBJECT QML_ELEMENT QML_SINGLETON");
  private static final String SHARE = "c->setContextProperty(\"oven\", new Oven);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      CMakeLists.txt ¦ project(Bakery)¶qt_add_qml_module(app URI ${PROJECT_NAME} SOURCES oven.h)
      CMakeLists.txt ¦ function(add name)¶cmake_parse_arguments(A "" "URI" "" ${ARGN})¶qt6_add_qml_module(${name} URI ${A_URI})¶endfunction()¶add(app URI Bakery)¶file(GLOB all *.h)¶target_sources(app PRIVATE ${all})
      CMakeLists.txt ¦ if(WIN32)¶set(uri Other)¶else()¶string(CONCAT uri Bak ery)¶endif()¶ecm_add_qml_module(app URI ${uri})¶target_sources(app PRIVATE oven.cpp)
      app.pro ¦ NAME = Bakery¶CONFIG += qmltypes¶QML_IMPORT_NAME = $$NAME¶HEADERS += oven.h
      """)
  void theBuildGivesAnElementItsModule(String file, String text) {
    project.file(file, text.replace('¶', '\n')).file("oven.h", SINGLETON).file("oven.cpp", "");
    use("import Bakery 1.0 as B\nimport Unknown 1.0", "B.Oven");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      CMakeLists.txt ¦ add_executable(app main.cpp)¶target_compile_definitions(app PRIVATE NAME="oven")
      CMakeLists.txt ¦ set(NAME oven)¶configure_file(config.h.in config.h)
      app.pro ¦ SOURCES = main.cpp¶DEFINES += NAME=\\\\\\"oven\\\\\\"
      """)
  void theBuildDefinesMacros(String file, String text) {
    project.file(file, text.replace('¶', '\n')).file("config.h.in", "#define NAME \"@NAME@\"\n");
    cpp("#include \"config.h\"¶" + OVEN, "c->setContextProperty(NAME, new Oven);");
    use("", "oven");
    assertFinds(TYPO);
  }

  @Test
  void anIncludeDirectoryChoosesAmongHeadersOfOneName() {
    project.file(
        "CMakeLists.txt",
        "add_executable(app main.cpp)\ntarget_include_directories(app PRIVATE new)");
    project
        .file("new/name.h", "#define NAME \"oven\"\n")
        .file("old/name.h", "#define NAME \"stove\"\n");
    cpp("#include <name.h>¶" + OVEN, "c->setContextProperty(NAME, new Oven);");
    use("", "oven");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      CMakeLists.txt ¦ set_source_files_properties(far/Impl.qml PROPERTIES QT_QML_SOURCE_TYPENAME Hot)¶qt_add_qml_module(app URI Bakery QML_FILES Main.qml far/Impl.qml) ¦ §§
      app.qrc ¦ <RCC><qresource><file>Main.qml</file><file alias="Hot.qml">far/Impl.qml</file></qresource></RCC> ¦ §§
      app.qrc ¦ <RCC><qresource prefix="/parts"><file alias="Hot.qml">far/Impl.qml</file></qresource></RCC> ¦ import "qrc:/parts"
      far/away/qmldir ¦ Hot 1.0 ../Impl.qml ¦ import far.away 1.0
      more.cpp ¦ void f(QString folder) { qmlRegisterType(QUrl("qrc:/" + folder + "/Impl.qml"), "Parts", 1, 0, "Hot"); } ¦ import Parts 1.0
      """)
  void aComponentIsFoundUnderTheNameThatTheBuildGivesIt(String file, String text, String imports) {
    project
        .file(file, text.replace('¶', '\n'))
        .file("far/Impl.qml", "import Kitchen 1.0\nOven { }");
    cpp(OVEN, "qmlRegisterType<Oven>(\"Kitchen\", 1, 0, \"Oven\");");
    qml(imports, "Hot { heat: 1; haet: 1 }");
    assertFinds(TYPO);
  }

  @Test
  void aClassOfAnotherProgramIsNoStandIn() {
    project
        .file(
            "CMakeLists.txt",
            "add_executable(app main.cpp oven.h)\nadd_executable(daemon daemon/oven.cpp)")
        .file("oven.h", OVEN);
    project.file(
        "daemon/oven.h",
        "class Oven : public QObject { Q_OBJECT Q_PROPERTY(int haet READ haet CONSTANT) };");
    cpp("#include \"oven.h\"", SHARE);
    use("", "oven");
    assertFinds(TYPO);
  }

  @Test
  void theNameOfAForeignClassHidesNoComponent() {
    project
        .file("CMakeLists.txt", "qt_add_qml_module(app URI Bakery SOURCES oven.h)")
        .file("Oven.qml", "import QtQuick 2.15\nItem { }");
    project.file(
        "oven.h", OVEN + "struct Stove { Q_GADGET QML_FOREIGN(Oven) QML_ELEMENT QML_SINGLETON };");
    qml("import Bakery 1.0", "Oven { width: Stove.haet }");
    assertFinds(TYPO);
  }

  @Test
  void aDemoHasContextNamesOfItsOwn() {
    project.file(
        "lib/demo/main.cpp", OVEN + "int main() { " + SHARE + " engine.load(\"Demo.qml\"); }");
    project
        .file("lib/demo/Demo.qml", "import QtQuick 2.15\nItem { x: oven.haet }")
        .file("Unused.qml", "import QtQuick 2.15\nItem { x: oven.size }");
    cpp("", "");
    qml("", "Item { id: oven; property int size }");
    assertThat(lint().messages()).extracting(Result.Message::text).containsExactly(TYPO);
  }

  @Test
  void aFileThatTheBuildMakesIsNamedAsAGap() {
    project.file("Made/qmldir", "module Made\nsingleton Icons 1.0 Icons.qml");
    cpp("", "");
    use("import Made 1.0", "Icons");
    assertUnchecked("open-class");
  }

  @Test
  void aBuildDirectoryAddsItsHeadersFlagsAndModulesButTheSourcesWin() {
    project
        .file("out/CMakeCache.txt", "")
        .file("out/made.h", OVEN)
        .file("out/name.h", "#define NAME \"stale\"\n")
        .file("name.h", "#define NAME PREFIX \"en\"\n");
    project.file(
        "out/compile_commands.json",
        "[{\"directory\": \".\", \"file\": \"../main.cpp\", \"arguments\": [\"c++\", \"-DPREFIX=\\\"ov\\\"\"]}]");
    project
        .file("out/Parts/qmldir", "module Parts\nKnob 1.0 Knob.qml")
        .file("out/Parts/Knob.qml", "import QtQuick 2.15\nItem { }");
    cpp("#include \"made.h\"¶#include \"name.h\"", "c->setContextProperty(NAME, new Oven);");
    qml("import Parts 1.0", "Knob { x: oven.heat + oven.haet }");
    assertThat(lint().checkedUses()).isZero();
    project.request().cmakeBuildDirectory(Path.of("out"));
    assertFinds(TYPO);
  }

  @Test
  void aBuildDirectoryWithoutABuildIsAnError() {
    project.request().cmakeBuildDirectory(Path.of("out"));
    assertThat(lint().messages())
        .singleElement()
        .extracting(Result.Message::text)
        .asString()
        .endsWith("where CMake has configured no build");
  }

  @Test
  void excludedCppIsNotRead() {
    project.file(
        "old/mock.cpp",
        "class Mock : public QObject { Q_OBJECT Q_PROPERTY(int haet READ haet CONSTANT) }; void f() { c->setContextProperty(\"oven\", new Mock); }");
    cpp(OVEN, SHARE);
    use("", "oven");
    assertThat(lint().messages()).isEmpty();
    project.request().excludes(List.of("old/**"));
    assertFinds(TYPO);
  }

  @Test
  void linkedFoldersAndUpperCaseEndingsAreReadOnce(@TempDir Path elsewhere) throws IOException {
    Files.writeString(elsewhere.resolve("SHARE.CPP"), "void f() { " + SHARE + " }");
    Files.write(elsewhere.resolve("OVEN.H"), OVEN.getBytes(StandardCharsets.UTF_16));
    Files.createSymbolicLink(elsewhere.resolve("back"), project.root);
    use("", "oven");
    Files.createSymbolicLink(project.root.resolve("linked"), elsewhere);
    Files.createSymbolicLink(project.root.resolve("up"), project.root.getParent());
    assertFinds(TYPO);
    for (Path link :
        List.of(
            elsewhere.resolve("back"),
            project.root.resolve("linked"),
            project.root.resolve("up"))) {
      Files.delete(link);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      CMakeLists.txt ¦ function(f n)¶f(${n}a)¶f(${n}b)¶endfunction()¶f(x)
      CMakeLists.txt ¦ macro(m)¶m()¶m()¶endmacro()¶m()¶include(CMakeLists.txt)¶add_subdirectory(.)
      CMakeLists.txt ¦ set(a x)¶while(TRUE)¶set(a ${a}${a})¶endwhile()
      CMakeLists.txt ¦ string(REGEX MATCH "(a*)*(a*)*(a*)*b" out aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa)
      app.pro ¦ include(app.pro)¶A = $$A $$A¶for(ever) { A += $$A }
      loop.h ¦ struct A {¶#include "loop.h"¶#include "loop.h"¶};
      app.qrc ¦ <RCC><qresource><file>
      """)
  void whatNeverEndsIsCutOffAndTheRestIsChecked(String file, String text) {
    project.file(file, text.replace('¶', '\n'));
    cpp(OVEN, SHARE);
    use("", "oven");
    assertFinds(TYPO);
  }
}
