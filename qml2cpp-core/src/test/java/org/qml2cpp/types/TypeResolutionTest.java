package org.qml2cpp.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qml2cpp.ProjectTest;

class TypeResolutionTest extends ProjectTest {
  @Test
  void basicTypesHaveTheirQtClasses() {
    assertThat(
            page(
                "properties",
                """
        Item {
          property int a; property bool b; property real c; property double d; property string e; property url f
          property color g; property date h; property point i; property size j; property rect k; property font l
          property vector3d m; property quaternion n; property matrix4x4 o; property variant p; readonly property var q: 1
        }"""))
        .containsExactly(
            "int a",
            "bool b",
            "double c",
            "double d",
            "QString e",
            "QUrl f",
            "QColor g",
            "QDateTime h",
            "QPointF i",
            "QSizeF j",
            "QRectF k",
            "QFont l",
            "QVector3D m",
            "QQuaternion n",
            "QMatrix4x4 o",
            "QVariant p",
            "const QVariant q");
  }

  @Test
  void anObjectIsItsNearestPublicClass() {
    project.qml("Card.qml", "Button { enum Size { Small } component Part: Timer {} }");
    assertThat(
            page(
                "properties",
                """
        Item {
          property Card a; property ApplicationWindow b; property Component c; property Popup d; property Card.Part e
          property Card.Size f; property list<Card> g; property list<string> h; property list<int> i; property list<var> j
        }"""))
        .containsExactly(
            "QQuickItem* a",
            "QQuickWindow* b",
            "QQmlComponent* c",
            "QObject* d",
            "QObject* e",
            "int f",
            "const QList<QQuickItem*> g",
            "QStringList h",
            "QList<int> i",
            "QVariantList j");
  }

  @Test
  void anAliasHasTheTypeAndWritabilityOfItsTarget() {
    project.qml(
        "Card.qml",
        "Item { property alias title: t.text; readonly property int pages: 2; Text { id: t } }");
    assertThat(
            page(
                "properties",
                """
        Item {
          id: root
          property alias a: card.title; property alias b: card.pages; property alias c: card; property alias d: label.font.pixelSize
          property alias e: label.wrapMode; property alias f: label.paintedWidth; readonly property alias g: label.text
          property alias h: root.a; property alias i: box.border.color; property alias j: image.sourceSize; property alias k: box.childrenRect.x
          Card { id: card } Text { id: label } Rectangle { id: box } Image { id: image }
        }"""))
        .containsExactly(
            "QString a",
            "const int b",
            "const QQuickItem* c",
            "int d",
            "int e",
            "const double f",
            "const QString g",
            "QString h",
            "QColor i",
            "QSize j",
            "const double k");
  }

  @Test
  void anAliasMayStandForTheInheritedPropertyThatItHides() {
    assertThat(page("properties", "Text { id: root; property alias text: root.text; x: c_x }"))
        .containsExactly("QString text");
    assertThat(
            page(
                "properties",
                "Text { id: root; property alias font: root.font.bold; x: c_x + font }"))
        .containsExactly("bool font");
  }

  @Test
  void theVersionChoosesAmongAProjectsModulesOfOneName() {
    project
        .qml("lib/Kit.3/qmldir", "module Kit\nDial 3.0 Dial.qml")
        .qml("lib/Kit.3/Dial.qml", "Item { property int three }")
        .qml("lib/Kit/qmldir", "module Kit\nDial 2.0 Dial.qml")
        .qml("lib/Kit/Dial.qml", "Item { property int two }");
    assertThat(page("properties", "import Kit 2.0\nDial {}")).containsExactly("int two");
    assertThat(page("properties", "import Kit 3.0\nDial {}")).containsExactly("int three");
  }

  @Test
  void anAliasFindsTheIdOfItsOwnComponent() {
    assertThat(
            page(
                "properties",
                "Item { property alias a: it.interval; Repeater { Text { id: it } } Timer { id: it } }"))
        .containsExactly("int a");
  }

  @Test
  void whatCannotBeResolvedFallsBackWithAWarning() {
    assertThat(
            page(
                "properties",
                "Item { id: r; property Gauge a\nproperty alias b: r.c\nproperty alias c: r.b\nproperty alias d: r.nothing }"))
        .containsExactly("QObject* a", "QVariant b", "QVariant c", "QVariant d");
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:2:30: warning: 'a' has the unknown type Gauge, so C++ sees a plain object [unknown-type]",
            "Page.qml:3:16: warning: 'b' is an alias that leads in a circle, so C++ sees a variant [cycle]",
            "Page.qml:4:16: warning: 'c' is an alias that leads in a circle, so C++ sees a variant [cycle]",
            "Page.qml:5:16: warning: 'd' is an alias of r.nothing, which does not exist, so C++ sees a variant [unresolved-alias]");
  }

  @Test
  void typesThatExtendOneAnotherAreReported() {
    project.qml("A.qml", "B {}").qml("B.qml", "A {}");
    assertThat(project.problems())
        .containsExactly(
            "A.qml:2:1: warning: B extends itself, so the engine cannot load it [cycle]",
            "B.qml:2:1: warning: A extends itself, so the engine cannot load it [cycle]");
  }

  @Test
  void anImportHidesTheDirectoryAndALaterImportAnEarlierOne() {
    project
        .qml("Timer.qml", "Item { property int own }")
        .qml("one/Thing.qml", "Item { property int first }")
        .qml("two/Thing.qml", "Item { property int second }");
    assertThat(page("properties", "Timer {}")).isEmpty();
    assertThat(page("properties", "import 'one'; import 'two'\nThing {}"))
        .containsExactly("int second");
    assertThat(page("properties", "import 'one' as One; import 'qrc:/two'\nOne.Thing {}"))
        .containsExactly("int first");
  }

  @Test
  void aFileMayExtendItsNamesake() {
    project.qml(
        "Button.qml",
        "import QtQuick.Controls 2.15; import '.'\nButton { id: b; property alias caption: b.text }");
    assertThat(project.model("Button.qml", "properties")).containsExactly("QString caption");
  }

  @Test
  void theVersionChoosesBetweenControlsOneAndTwo() {
    String body =
        "\nSlider { id: s; property alias low: s.minimumValue; property alias from2: s.from }";
    assertThat(page("properties", "import QtQuick.Controls 1.4" + body))
        .containsExactly("double low", "QVariant from2");
    assertThat(page("properties", "import QtQuick.Controls" + body))
        .containsExactly("QVariant low", "double from2");
  }

  @Test
  void aQmldirGivesVersionsAndReexports() {
    project
        .qml(
            "Kit/qmldir", "module Kit # ours\nimport QtQuick\nDial 1.0 Old.qml\nDial 1.2 New.qml\n")
        .qml("Kit/Old.qml", "Item { property int old }")
        .qml("Kit/New.qml", "Item { property int fresh }");
    assertThat(page("properties", "import Kit 1.1\nDial { property Item i }"))
        .containsExactly("QQuickItem* i", "int old");
    assertThat(page("properties", "import Kit\nDial {}")).containsExactly("int fresh");
  }

  @Test
  void aPluginMayKeepAListedFileInASubdirectory() {
    project
        .qml("Kit/qmldir", "module Kit\nplugin kit\nTab 1.0 Tab.qml\n")
        .qml("Kit/tabs/Tab.qml", "Item { property int order }");
    assertThat(page("properties", "import Kit 1.0\nTab {}")).containsExactly("int order");
  }

  @Test
  void importPathsAddModulesWhoseMembersAreNotTheWrappers() {
    project
        .file(
            "lib/Acme/Gauges.2/qmldir",
            "module Acme.Gauges\ntypeinfo g.qmltypes\nFancy 2.0 Fancy.qml\n")
        .file("lib/Acme/Gauges.2/Fancy.qml", "import Acme.Gauges 2.0\nGauge { property url skin }")
        .file(
            "lib/Acme/Gauges.2/g.qmltypes",
            """
            Module { Component { name: "AcmeGauge"; prototype: "QQuickItem"; exports: ["Acme.Gauges/Gauge 2.0"]
              Enum { name: "Unit" }
              Property { name: "unit"; type: "Unit" }
              Property { name: "peaks"; type: "QList<qreal>"; isReadonly: true } } }""")
        .request()
        .importPaths(List.of(Path.of("lib")));
    assertThat(
            page(
                "properties",
                "import Acme.Gauges 2.0\nFancy { id: g; property alias a: g.unit; property alias b: g.peaks; property alias c: g.skin; property Gauge d }"))
        .containsExactly("int a", "const QList<double> b", "QUrl c", "QQuickItem* d");
  }

  @Test
  void anUnknownImportIsOneWarningForTheWholeRun() {
    project
        .qml("A.qml", "import Far.Away 1.0\nThing { Other { objectName: 'o' } }")
        .qml("B.qml", "import Far.Away 1.0\nThing { property Thing other }");
    assertThat(project.problems())
        .containsExactly(
            "A.qml:1:1: warning: the types of 'Far.Away' are unknown, and the type Other is not fully known, so C++ sees a plain object [unknown-import]");
    assertThat(project.output("bGenerated.h")).exists();
  }

  @Test
  void anUnknownImportThatChangesNothingIsNotMentioned() {
    project.qml(
        "A.qml",
        "import QtQuick 2.15; import Far.Away 1.0\nThing { property int n; Other { x: c_x } }");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void anUnknownTypeIsOneWarningForTheWholeRun() {
    project
        .qml("A.qml", "Item { property Gone a; property Gone b }")
        .qml("B.qml", "Item { property Gone c }");
    List<String> once =
        List.of(
            "A.qml:2:22: warning: 'a' has the unknown type Gone, so C++ sees a plain object [unknown-type]");
    assertThat(project.problems()).isEqualTo(once);
    assertThat(project.problems()).as("from the cache").isEqualTo(once);
  }

  @Test
  void aBrokenTypeDescriptionDoesNotStopGeneration() {
    project
        .file("lib/M/qmldir", "module M\n")
        .file("lib/M/plugins.qmltypes", "Module {")
        .qml("A.qml", "import QtQuick; import M\nItem {}")
        .request()
        .importPaths(List.of(Path.of("lib")));
    assertThat(project.problems())
        .containsExactly(
            "lib/M/plugins.qmltypes:1:8: warning: the types in this file are left out: this '{' is never closed [bad-module]");
  }
}
