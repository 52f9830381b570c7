package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;

/**
 * What the linker adds to a class. tools/differential tries the routes in chains, on real engines.
 */
class LinkingTest extends ProjectTest {
  @BeforeEach
  void addWhatValuesPassThrough() {
    project
        .qml("Part.qml", "Item { property var given; property real got: given.size }")
        .qml("lib.js", "function take(it) { it.size = 0.5 }\nfunction same(it) { return it }")
        .qml("lib.mjs", "import { take } from 'other.mjs'\nexport function pass(it) { take(it) }")
        .qml("other.mjs", "export const take = it => { it.size = 0.5 }")
        .qml("Hub.qml", "pragma Singleton\nimport QtQuick 2.15\nQtObject { property var held }")
        .qml("qmldir", "singleton Hub 1.0 Hub.qml");
  }

  private List<String> classes(String section, String body) {
    return page(
        section,
        "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtQml.Models 2.15; import 'lib.js' as Lib; import 'lib.mjs' as Mod\n"
            + body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      function f(it) { x = it.size } onYChanged: f(IT)
      function f() { return IT } x: f().size
      onYChanged: { let it; it = IT; x = it.size }
      onYChanged: { const { size } = IT; x = size }
      onYChanged: { const { a: [it] } = { a: [IT] }; x = it.size }
      onYChanged: x = (visible ? IT : null).size
      onYChanged: x = (visible && IT || null).size
      x: [IT as QtObject][0].size
      onYChanged: [IT].forEach(it => x = it.size)
      onYChanged: ({ it: IT, go() { x = this.it.size } }).go()
      signal sent(var it); onSent: it => x = it.size; onYChanged: sent(IT)
      property QtObject o: QtObject { property var it: IT } x: o.it.size
      onYChanged: Lib.take(IT)
      onYChanged: Mod.pass(IT)
      x: Lib.same(IT).size
      onYChanged: Hub.held = IT; x: Hub.held.size
      StackView { onYChanged: push("Part.qml", { given: IT }) }
      StackView { onYChanged: replace(null, part, { given: IT }) } Component { id: part; Part { } }
      Loader { onYChanged: setSource("Part.qml", { given: IT }) }
      Loader { source: "Part.qml"; onLoaded: item.given = IT }
      Loader { property url page: "Part.qml"; source: page; onLoaded: item.given = IT }
      onYChanged: Qt.createComponent("Part.qml").createObject(this, { given: IT })
      onYChanged: part.incubateObject(this, { given: IT }); Component { id: part; Part { } }
      Part { id: part } Binding { target: part; property: "given"; value: IT }
      Part { Binding on given { value: IT } }
      Part { id: part } states: State { PropertyChanges { target: part; given: IT } }
      Binding { target: IT; property: "size"; value: 0.5 }
      states: State { PropertyChanges { target: IT; size: 0.5 } }
      NumberAnimation { target: IT; properties: "size"; to: 0 }
      """)
  void aBackendAndARowAreFollowed(String route) {
    assertThat(
            classes(
                "backends", "Item { onXChanged: c_s.go()\n" + route.replace("IT", "c_s") + " }"))
        .containsExactly("PageS[double size, void go()]");
    assertThat(project.analyse().notes()).isEmpty();
    assertThat(
            classes(
                "models", "Repeater { model: c_m; Item { " + route.replace("IT", "model") + " } }"))
        .containsExactly("list PageModel[double size]");
    assertThat(project.analyse().notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      ListView { id: v; delegate: Text { text: name } } states: State { PropertyChanges { target: v; model: c_m } }
      DelegateModel { id: rows; model: c_m } Text { text: rows.items.get(0).model.name }
      ListView { model: Unknown { sourceModel: c_m } delegate: Text { text: name } }
      ListView { model: Unknown { sourceModel: Other { model: c_m } } delegate: Text { text: model.name } }
      Repeater { model: c_m } ListView { model: Lib.same(c_m); delegate: Text { required property string name } }
      @CppModel { } ListView { id: v; delegate: Text { text: name } } Binding { target: v; property: "model"; value: c_m }
      """)
  void aModelIsFollowedToItsViews(String body) {
    assertThat(classes("models", "Item { " + body + " }"))
        .containsExactly("list PageModel[QString name]");
  }

  @Test
  void whatTheLinkerAddsComesLastAndRenamesNothing() {
    project
        .qml(
            "Page.qml",
            """
            @CppModel { kind: "table" }
            TableView { model: c_m; objectName: c_m.title
              function g(m) { m.about = 1; m.done.connect(function(code: int) {}) } onXChanged: g(c_m)
              delegate: Text { property var row: model; text: row.title; x: model.zoom } }""")
        .generate();
    assertThat(project.model("Page.qml", "models"))
        .containsExactly(
            "table PageModel[double zoom, QString title, QString title, int about, done(int code)]");
    assertThat(project.output("pageModelGenerated.h"))
        .content()
        .contains("void setTitle(const QString &value);", "void setTitle_(int position");
    assertThat(project.output("pageModelGenerated.cpp")).content().contains("{ zoomRole }");
  }

  @Test
  void aHandlerOfALinkedTargetGivesItsParameters() {
    assertThat(
            classes(
                "backends",
                "Item { onXChanged: c_s.go(); Connections { target: c_s || null; onFailed: print(why); function onDone(code: int) {} } }"))
        .containsExactly("PageS[void go(), done(int code), failed(QVariant why)]");
  }

  @Test
  void aNameThatWasFreeMayMeanAMemberOfAPageThatIsFoundLater() {
    project.qml("Rows.qml", "ListView { Item { x: model.size } }");
    assertThat(
            classes(
                "backends",
                "Item { onXChanged: c_s.go(); y: model.y; function name() { return 'Rows.qml' } Loader { source: name(); onLoaded: item.model = c_s } }"))
        .containsExactly("PageS[double size, void go()]");
  }

  @Test
  void aLoadedItemSeesItsLoadersProperties() {
    assertThat(
            classes(
                "backends",
                "Item { onXChanged: c_s.go(); Loader { property var it: c_s; sourceComponent: part } Component { id: part; Item { x: it.size } } }"))
        .containsExactly("PageS[double size, void go()]");
  }

  @Test
  void oneCallersArgumentIsNotAnothersResult() {
    assertThat(
            classes(
                "backends",
                "Item { onXChanged: { c_a.go(); c_b.go() } x: Lib.same(c_a).one; y: Lib.same(c_b).two }"))
        .containsExactly("PageA[double one, void go()]", "PageB[double two, void go()]");
  }

  @Test
  void aFileWithoutAWrapperAddsToASingletonsBackend() {
    project.qml(
        "Hub.qml",
        "pragma Singleton\nimport QtQuick 2.15\nQtObject { readonly property var store: c_store; function boot() { c_store.open() } }");
    project
        .qml("User.qml", "Text { text: Hub.store.title }")
        .request()
        .includes(List.of("Hub.qml"));
    project.generate();
    assertThat(project.output("hubStoreGenerated.h")).content().contains("QString title() const;");

    project.qml("User.qml", "Text { text: Hub.store.heading }").generate();
    assertThat(project.output("hubStoreGenerated.h"))
        .content()
        .contains("heading()")
        .doesNotContain("title()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Hub.held = c_s", "Hub.held = { it: c_s }", "Hub.held = this", "Kept.held = c_s"})
  void whatIsLeftInASharedPlaceIsFollowedIntoEveryFileThatNamesThat(String leave) {
    String imports = "import QtQuick 2.15; import 'kept.js' as Kept\n";
    String taken = leave.replaceFirst(" =.*", "") + (leave.endsWith("c_s") ? "" : ".it");
    project
        .qml("kept.js", ".pragma library\nvar held")
        .qml(
            "Page.qml",
            imports + "Item { property var it: c_s; onXChanged: { c_s.go(); " + leave + " } }")
        .qml("Far.qml", imports + "Item { x: " + taken + ".one }")
        .generate();
    assertThat(project.output("pageSGenerated.h")).content().contains("double one() const;");

    project.qml("Far.qml", imports + "Item { x: " + taken + ".two }").generate();
    assertThat(project.output("pageSGenerated.h"))
        .content()
        .contains("double two() const;")
        .doesNotContain("one()");
  }

  @Test
  void aViewInAnotherFileDescribesASharedModel() {
    project.qml(
        "Far.qml",
        "@CppRole { name: 'age'; type: 'int' } ListView { model: Hub.held; delegate: Text { text: name } }");
    assertThat(classes("models", "Item { onXChanged: Hub.held = c_m }"))
        .containsExactly("list PageModel[QString name, int age]");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void anEditDelegateHasItsOwnRequiredPropertiesAndInjectedNames() {
    String qml =
        """
        import QtQuick
        import QtQuick.Controls
        @CppModel { kind: "table" }
        TableView { model: c_m
          delegate: Text { required property string name
            TableView.editDelegate: TextField { %s } } }""";
    assertThat(page("models", qml.formatted("required property string note")))
        .containsExactly("table PageModel[QString name, QString note]");
    assertThat(page("models", qml.formatted("text: model.edit + hint")))
        .containsExactly("table PageModel[QString name, QVariant hint]");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void anAnnotationAddsWhatNoUseShows() {
    String qml =
        """
        @CppContext { name: "c_limit"; type: "int" } @CppContext { name: "c_s.size"; type: "real" }
        @CppContext { name: "c_s.save"; signature: "(path: string): bool" } Item { }""";
    assertThat(page("contextValues", qml)).containsExactly("int limit");
    assertThat(page("backends", qml))
        .containsExactly("PageS[double size, bool save(QString path)]");
  }
}
