package org.qml2cpp.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Result;

/** What a name means on each version of Qt. tools/imports asks the engines the same. */
class QtVersionsTest extends ProjectTest {
  private static final String QT6 = "import QtQuick; import QtQuick.Controls\n";

  private void onQt(String version) {
    if (version != null) {
      project.request().qtVersion(version);
    }
  }

  private List<String> lint() {
    return Qml2Cpp.lint(project.request().build()).messages().stream()
        .map(Result.Message::code)
        .toList();
  }

  private List<String> aliasOfText(String imports, String type) {
    return page(
        "properties",
        "%s\nItem { property alias value: it.text; %s { id: it } }".formatted(imports, type));
  }

  @ParameterizedTest
  @CsvSource({"5.15, QString", "6, int", "6.4, int", "6.8.3, int", "6.12, int"})
  void onQt6ADirectImportHidesWhatALaterOneOnlyPassesOn(String version, String type) {
    project
        .qml("Kit/qmldir", "module Kit\nButton 1.0 Button.qml")
        .qml("Kit/Button.qml", "Item { property int text }");
    onQt(version);
    assertThat(
            aliasOfText(
                "import QtQuick 2.15; import Kit 1.0; import QtQuick.Controls 2.15", "Button"))
        .containsExactly(type + " value");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void aFileThatBothCanLoadKeepsItsTypesOfQt5AndGetsAWarningThatFailsNoBuild() {
    project
        .qml("Kit/qmldir", "module Kit\nButton 1.0 Button.qml")
        .qml("Kit/Button.qml", "Item { property int text }");
    project.request().failOnWarning(true);
    assertThat(
            aliasOfText(
                "import QtQuick 2.15; import Kit 1.0; import QtQuick.Controls 2.15", "Button"))
        .containsExactly("QString value");
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:2:39: warning: 'Button' is from QtQuick.Controls on Qt 5.15, but from Kit on Qt 6.8 [version-dependent-name]");
    assertThat(project.generate().isSuccessful()).isTrue();

    assertThat(
            aliasOfText("import QtQuick; import Kit 1.0; import QtQuick.Controls 2.15", "Button"))
        .containsExactly("int value");
    assertThat(project.problems()).as("Qt 5 needs a version in each import").isEmpty();
  }

  @Test
  void aLaterImportHidesTheFilesOwnModuleOnEveryVersion() {
    project
        .qml("Part.qml", "Item { property int text }")
        .qml("kit/qmldir", "module Kit\nPart 1.0 Other.qml")
        .qml("kit/Other.qml", "Item { property url text }");
    project.request().module("App").includes(List.of("Page.qml"));
    assertThat(aliasOfText("import QtQuick; import App; import \"kit\"", "Part"))
        .containsExactly("QUrl value");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void aTypeThatQtHasMovedOrRenumberedIsTheSameType() {
    project
        .file("slice.h", "class PieSlice : public QObject { Q_OBJECT QML_ELEMENT };")
        .file("Chart.qml", "import QtQuick 2.0; import QtCharts 2.0\nPieSeries { PieSlice { } }")
        .file(
            "Main.qml",
            "import QtQuick 2.0; import QtQuick.Window 2.1\nWindow { x: Easing.InQuad; y: Window.Hidden }");
    Result result = Qml2Cpp.lint(project.request().build());
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void aNameWhoseTypeDependsOnTheVersionIsStillDeclared() {
    project
        .file(
            "types.h",
            """
            class Action : public QObject { Q_OBJECT QML_ELEMENT };
            class Actions : public QObject { Q_OBJECT QML_ELEMENT };
            """)
        .file("CMakeLists.txt", "qt_add_qml_module(app URI App)")
        .file(
            "Main.qml",
            "import QtQuick 2.15; import App 1.0; import QtQuick.Controls 2.15\nItem { visible: parent instanceof Action; x: Action.High }");
    Result result = Qml2Cpp.lint(project.request().build());
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void anImportThatQt6LacksLeavesOnlyQt5() {
    project
        .qml("Kit/qmldir", "module Kit\nButton 1.0 Button.qml")
        .qml("Kit/Button.qml", "Item { property int text }");
    assertThat(
            aliasOfText(
                "import QtQuick 2.15; import QtGraphicalEffects 1.0; import Kit 1.0; import QtQuick.Controls 2.15",
                "Button"))
        .containsExactly("QString value");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void twoModulesOfQtsMayDisagreeToo() {
    project.qml("Page.qml", "import Qt.labs.platform 1.1; import QtQuick.Controls 2.15\nMenu { }");
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("from QtQuick.Controls on Qt 5.15, but from Qt.labs.platform on Qt 6.8");
    project.qml(
        "Page.qml",
        "import Qt.labs.platform 1.1; import QtQuick.Controls 2.15\nMenu { } // qml2cpp disable version-dependent-name");
    assertThat(project.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({", int, 1", "6, int, 1", "6.9, int, 0", "6.10, QString, 0", "6.13, QString, 0"})
  void aNewTypeOfQtsHidesTheProjectsOwn(String version, String type, int warnings) {
    project.qml("SearchField.qml", "import QtQuick\nItem { property int text }");
    onQt(version);
    assertThat(aliasOfText(QT6, "SearchField")).containsExactly(type + " value");
    assertThat(project.problems())
        .hasSize(warnings)
        .allMatch(line -> line.endsWith("[version-dependent-name]"));
  }

  @Test
  void aFileMayExtendANewTypeOfItsOwnName() {
    project.qml("SearchField.qml", QT6 + "SearchField { }");
    assertThat(project.problems()).isEmpty();
    onQt("6.8");
    assertThat(project.problems()).singleElement().asString().endsWith("[cycle]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "internal Text Text.qml"})
  void anImportByUriSeesOnlyWhatIsListedForOthers(String line) {
    project
        .qml("Kit/qmldir", "module Kit\nOther 1.0 Other.qml\n" + line)
        .qml("Kit/Text.qml", "Item { property int text }")
        .qml("Kit/Other.qml", "import QtQml 2.15\nText { }");
    assertThat(aliasOfText("import QtQuick 2.15; import Kit 1.0", "Text"))
        .containsExactly("QString value");
    assertThat(project.model("Kit/Other.qml", "properties")).containsExactly("int text");
  }

  @Test
  void modulesThatImportOneAnotherInEveryWayEnd() {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      all.append("import M" + i + "\n");
    }
    for (int i = 0; i < 30; i++) {
      project.qml(
          "M" + i + "/qmldir", "module M" + i + "\n" + all + (i == 29 ? "Dial 1.0 Dial.qml" : ""));
    }
    project.qml("M29/Dial.qml", "Item { property int angle }");
    assertThat(page("properties", "import M0 1.0\nDial { }")).containsExactly("int angle");
  }

  @Test
  void aTypeDescriptionNamesItsAttachedType() {
    project
        .file("lib/Dock/qmldir", "module Dock\ntypeinfo dock.qmltypes")
        .file(
            "lib/Dock/dock.qmltypes",
            """
            Module {
              Component { name: "Panel"; prototype: "QObject"; exports: ["Dock/Panel 1.0"]; attachedType: "Docking"
                Property { name: "size"; type: "QString" } }
              Component { name: "Docking"; prototype: "QObject"
                Property { name: "size"; type: "int" } Property { name: "pinned"; type: "bool" } } }""")
        .request()
        .importPaths(List.of(Path.of("lib")));
    assertThat(
            page(
                "contextValues",
                "import QtQuick; import Dock\nItem { Panel.size: c_extent; Panel.pinned: c_pinned }"))
        .containsExactly("int extent", "bool pinned");
  }

  @Test
  void theTypesAndMembersOfQt612AreKnown() {
    String qml =
        QT6
            + """
            Item {
              property alias choice: box.currentValue; property alias query: search.text; property alias loops: gif.loops
              ComboBox { id: box } SearchField { id: search } AnimatedImage { id: gif }
              Flickable { onXChanged: flickTo(Qt.point(0, 0)) }
            }""";
    assertThat(page("properties", qml))
        .containsExactly("QVariant choice", "QString query", "int loops");
    assertThat(project.problems()).isEmpty();
    assertThat(lint()).isEmpty();

    onQt("6.8");
    assertThat(page("properties", qml))
        .containsExactly("const QVariant choice", "QVariant query", "QVariant loops");
    assertThat(lint()).containsExactly("unknown-name");
  }

  @Test
  void aSetterThatOnlyANewerQtHasLeavesItsNameToAFunction() {
    String qml =
        QT6
            + "ComboBox { id: box; property alias choice: box.currentValue; function setChoice(row: int) { } }";
    assertThat(page("functions", qml)).containsExactly("QVariant setChoice(int row)");
    assertThat(page("properties", qml)).containsExactly("const QVariant choice");
  }

  @Test
  void aRoleStaysThoughANewerQtHasAMemberOfItsName() {
    String qml = QT6 + "Repeater { model: c_clips; AnimatedImage { width: loops } }";
    assertThat(page("models", qml)).containsExactly("list PageModel[double loops]");
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:2:51: warning: 'loops' is a role on Qt 6.8, but a member of AnimatedImage on Qt 6.12 [version-dependent-name]");
    onQt("6.12");
    assertThat(page("models", qml)).containsExactly("list PageModel[]");
  }

  @Test
  void lintFindsNoErrorThatRestsOnOneVersion() {
    project
        .file(
            "action.h",
            "class Action : public QObject { Q_OBJECT QML_ELEMENT Q_PROPERTY(int priority READ priority CONSTANT) };")
        .file("CMakeLists.txt", "qt_add_qml_module(app URI App)")
        .file(
            "Main.qml",
            "import QtQuick 2.15; import App 1.0; import QtQuick.Controls 2.15\nAction { id: it; objectName: it.shortcut }");
    assertThat(lint()).containsExactly("version-dependent-name");
    onQt("5.15");
    assertThat(lint()).isEmpty();
    onQt("6.8");
    assertThat(lint()).containsExactly("unknown-member");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.8", "7", "latest", "6.x", ""})
  void aVersionThatIsNoneOfQt5Or6IsRefused(String version) {
    onQt(version);
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("is not a version of Qt such as 5.15, 6 or 6.8");
  }

  @Test
  void aFinalPropertyCannotBeDeclaredAgain() {
    project
        .qml("Base.qml", QT6 + "Item { final property int size }")
        .qml("Page.qml", QT6 + "Base { property real size }");
    project.qml("Old.qml", "Item { property real baseline: 1; property string state }");
    project.qml("Alias.qml", "Item { property alias width: label.text; Text { id: label } }");
    assertThat(project.problems())
        .containsExactly(
            "Alias.qml:2:23: error: Qt does not load a property named 'width', since that of Item is FINAL [refused-declaration]",
            "Old.qml:2:22: error: Qt does not load a property named 'baseline', since that of Item is FINAL [refused-declaration]",
            "Page.qml:2:22: error: Qt does not load a property named 'size', since that of Base is FINAL [refused-declaration]");
    assertThat(lint()).hasSize(3).containsOnly("refused-declaration");
  }

  @Test
  void theSyntaxOfQt612IsRead() {
    project
        .file(
            "hub.h",
            "class Hub : public QObject { Q_OBJECT QML_ELEMENT QML_SINGLETON Q_PROPERTY(int b VIRTUAL READ a CONSTANT) Q_PROPERTY(int c OVERRIDE READ a CONSTANT) };")
        .file("CMakeLists.txt", "qt_add_qml_module(app URI App)")
        .file(
            "Main.qml",
            QT6
                + "Item { x: Hub.b + Hub.c; children: [ Item {}, Item {}, ]\n property list<Item> a: [ Item {}, ] }");
    Result result = Qml2Cpp.lint(project.request().build());
    assertThat(result.messages()).isEmpty();
    assertThat(result.checkedUses()).isEqualTo(2);
  }
}
