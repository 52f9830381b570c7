package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the rules about QML types, imports, resources and C++ declarations report, and the correct
 * programs that look like it.
 */
class PlainRulesTest extends ProjectTest {
  private static final String IMPORTS =
      "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtQuick.Layouts 1.15\n";

  private List<String> lint(String members, String part, String cpp) {
    project
        .file(
            "Main.qml",
            (members.startsWith("import")
                    ? members
                    : IMPORTS + "Item { id: root; " + members + " }")
                + "\n")
        .file("Part.qml", IMPORTS + (part == null ? "Item { }" : part))
        .file(
            "main.cpp",
            (cpp == null ? "" : cpp)
                + "\nint main() { QQmlApplicationEngine engine; share(engine.rootContext()); engine.load(\"qrc:/Main.qml\"); }");
    return Qml2Cpp.lint(project.request().build()).messages().stream()
        .map(
            message ->
                (message.isError() ? "" : "warning: ")
                    + message.text()
                    + " ["
                    + message.code()
                    + "]")
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Part { id: part } x: part.depth ¦ ¦ Part has no member 'depth' [unknown-member]
      property Part held; onXChanged: held.open() ¦ ¦ Part has no member 'open' [unknown-member]
      Part { onOpened: x = 1 } ¦ ¦ Part has no signal 'opened' [unknown-member]
      Part { } ¦ Item { x: root.gone } ¦ Main has no member 'gone' [unknown-member]
      x: Part.Mode.fast ¦ Item { enum Mode { Fast } } ¦ Part.Mode has no member 'fast'; did you mean 'Fast'? [unknown-member]
      Loader { id: loader; source: "Part.qml" } onXChanged: loader.item.open() ¦ Item { property int depth } ¦ warning: Part has no member 'open' [unknown-member]
      Item { anchors.centreIn: parent } ¦ ¦ QQuickAnchors has no member 'centreIn'; did you mean 'centerIn'? [unknown-member]
      Item { Layout.fillWidht: true } ¦ ¦ Layout has no member 'fillWidht'; did you mean 'fillWidth'? [unknown-member]
      width: parent.widht ¦ ¦ Item has no member 'widht'; did you mean 'width'? [unknown-member]
      Component.onComplete: x = 1 ¦ ¦ Component has no signal 'complete'; did you mean 'completed'? [unknown-member]
      x: state.lenght ¦ ¦ string has no member 'lenght'; did you mean 'length'? [unknown-member]
      x: Qt.Align.Right ¦ ¦ Qt has no member 'Align' [unknown-member]
      onXChanged: consol.log(1) ¦ ¦ nothing declares 'consol'; did you mean 'console'? [unknown-name]
      Part { limit: 3 } ¦ Item { readonly property int limit: 9 } ¦ 'Part.limit' is read-only [read-only]
      DropShadow { } ¦ ¦ 'DropShadow' is not imported here [missing-import]
      onXChanged: Qt.createComponent("Parts.qml") ¦ ¦ 'Parts.qml' names no file [bad-url]
      StackView { onXChanged: push("pages/Gone.qml") } ¦ ¦ 'pages/Gone.qml' names no file [bad-url]
      """)
  void aMistakeInTheQmlIsReported(String members, String part, String message) {
    assertThat(lint("property int own; " + members, part, null)).containsExactly(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Part { id: part } x: part.Layout.preferredWidth + part.ListView.view.count ¦
      Part { property int added } ¦ Item { id: own; x: own.added }
      Part { onColor: "red" } property bool onTop: true ¦ Item { property color onColor }
      property int own; Item { x: parent.ofAnotherParent } ¦
      property Item any; x: any.ofASubtype ¦
      Timer { id: clock; property int own; fromANewerQt: 1 } Text { id: label } x: label.fromANewerQt ¦
      Part { id: part } visible: typeof part.extra !== "undefined" && part.extra ¦
      Part { id: part } function show(it) { if (it.extra) x = 1 } onXChanged: show(part) ¦
      Component { id: maker; Part { } } onXChanged: maker.createObject(root, { "anchors.fill": root }) ¦
      onXChanged: { Math.flor = Math.floor; x = Math.flor(1) + Math.fromANewerEngine(1) } ¦
      x: Part.AlignLeft + Text.FromANewerQt ¦ Text { }
      Part { } ¦ Item { readonly property int limit: 9; readonly property list<Item> parts: [ Item { } ] }
      property color tint: Material.accent ¦
      signal opened(); function onOpened() { } Component.onCompleted: opened.connect(onOpened) ¦
      function onReply(text) { } ¦
      Connections { target: root; onEnabledChanged: x = 1; function onXChanged() { } } ¦
      visible: state.endsWith("Gone.qml") || state === "qrc:/Gone.qml"; objectName: "qrc:/Gone.qml".replace("Gone", state) ¦
      Image { source: "made/by-the-build.png" } ¦
      """)
  void whatMayWorkIsNotReported(String members, String part) {
    assertThat(lint(members, part, null)).isEmpty();
  }

  @Test
  void anyMemberThatTheInstalledQtLacksIsReported() {
    project
        .file(
            ".qt/QtQml/plugins.qmltypes",
            "Module { Component { name: \"QQmlTimer\"; Method { name: \"fromANewerQt\" } } }")
        .request()
        .importPaths(List.of(project.root.resolve(".qt")));
    assertThat(
            lint(
                "Timer { id: clock } onXChanged: { clock.fromANewerQt(); clock.rewind() }",
                null,
                null))
        .containsExactly("Timer has no member 'rewind' [unknown-member]");
  }

  @Test
  void aComponentOfAnotherFolderNeedsItsImport() {
    project.file("kit/Knob.qml", IMPORTS + "Item { }");
    lint("Knob { }", null, null);
    assertThat(project.messages(Qml2Cpp.lint(project.request().build())))
        .singleElement()
        .asString()
        .contains("'Knob' is not imported here", "fix: import \"kit\"");
    assertThat(lint("", "Knob { }", null)).as("in a file that may be loaded as a text").isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Image { source: "b.png" } ¦ warning: 'b.png' is in no list of resources, so the program will not find it [not-in-resources]
      Image { source: visible ? "qrc:/a.png" : "qrc:/c.png" } ¦ warning: 'qrc:/c.png' names no file [bad-url]
      import QtQuick 2.15; import "b.js" as B; Item { } ¦ 'b.js' is in no list of resources, so the program will not find it [not-in-resources]
      Image { source: "qrc:/fetched.png" } Image { source: "qrc:/large.png" } Image { source: "qrc:/chosen.png" } ¦
      import QtQuick 2.15; Slider { } ¦
      Image { source: "qrc:/library/icon.png" } Image { source: "qrc:/shader.qsb" } ¦
      """)
  void aFileIsMissingOnlyFromAListThatHasOthersLikeIt(String members, String message) {
    List<String> listed = List.of("a.png", "a.js", "large@2x.png", "+mobile/chosen.png");
    Stream.concat(listed.stream(), Stream.of("b.png", "b.js"))
        .forEach(name -> project.file(name, ""));
    project.file(
        "app.qrc",
        Stream.concat(
                listed.stream(),
                Stream.of("Main.qml", "Part.qml", "fetched.png", "../shared/Slider.qml"))
            .collect(
                Collectors.joining(
                    "</file><file>", "<RCC><qresource><file>", "</file></qresource></RCC>")));
    assertThat(lint(members, null, null)).isEqualTo(Stream.ofNullable(message).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      signals: void done(); void done(int code); public: void f() { emit done(); emit done(1); } ¦ Connections { target: it; function onDone() { } }
      signals: void done(QString text); void done(int code); public: void f() { emit done(1); } ¦ Connections { target: it; function onDone() { } }
      signals: void done(QString &text); ¦ Connections { target: it; function onDone() { } }
      Q_PROPERTY(int a READ a NOTIFY aChanged) Q_PROPERTY(int b READ b NOTIFY aChanged) void f() { emit bChanged(); emit aChanged(); } signals: void aChanged(); void bChanged(); ¦ x: it.b
      QObject *m_it = new QObject(this); Q_INVOKABLE QObject *get() { return m_it; } ¦ onXChanged: it.get()
      QObject *m_it = new QObject; Q_INVOKABLE QObject *get() { QQmlEngine::setObjectOwnership(m_it, QQmlEngine::CppOwnership); return m_it; } ¦ onXChanged: it.get()
      Q_INVOKABLE QObject *get() { auto *made = new QObject; return made; } ¦ onXChanged: it.get()
      QObject *m_it = new QObject; Q_PROPERTY(QObject *held READ get CONSTANT) QObject *get() { return m_it; } ¦ objectName: it.held.objectName
      Q_PROPERTY(int size READ size CONSTANT) Q_INVOKABLE int size(); ¦ x: it.size
      Q_PROPERTY(int size READ size) ¦ function later() { return () => it.size } property var action: later()
      """)
  void cppThatWorksIsNotReported(String declarations, String members) {
    assertThat(
            lint(
                members,
                null,
                "class It : public QObject { Q_OBJECT public: "
                    + declarations
                    + " }; void share(QQmlContext *c) { c->setContextProperty(\"it\", new It); }"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      find_package(Qt6) ¦ Qt 6 ignores 'Ruler.top', since a base class has a FINAL property of that name [overrides-final]
      find_package(Qt5) ¦ Qt 5 cannot call 'Ruler.next', since nothing registers Mark * [unusable-type]
      find_package(QT NAMES Qt6 Qt5) ¦ warning: Qt 6 ignores 'Ruler.top', since a base class has a FINAL property of that name [overrides-final]
      """)
  void theBuildSaysWhichQtsRulesApply(String build, String message) {
    project.file("CMakeLists.txt", build);
    assertThat(
            lint(
                "import QtQuick 2.15; import Desk 1.0; Ruler { onXChanged: next() }",
                null,
                """
        class Mark : public QObject { Q_OBJECT };
        class Ruler : public QQuickItem { Q_OBJECT Q_PROPERTY(int top MEMBER m_top) public: Q_INVOKABLE Mark *next(); };
        void f() { qmlRegisterType<Ruler>("Desk", 1, 0, "Ruler"); }"""))
        .containsExactly(message);
  }

  @Test
  void aWarningThatMayBeWrongFailsNoBuildUnlessItIsGivenALevel() {
    lint(
        "function f() { return it.size } x: f()",
        null,
        "class It : public QObject { Q_OBJECT Q_PROPERTY(int size READ size) }; void share(QQmlContext *c) { c->setContextProperty(\"it\", new It); }");
    Result result = Qml2Cpp.lint(project.request().failOnWarning(true).build());
    assertThat(result.summary()).contains("1 warning");
    assertThat(result.isSuccessful()).isTrue();
    assertThat(
            Qml2Cpp.lint(project.request().rules(Map.of("no-notify", "warning")).build())
                .isSuccessful())
        .isFalse();
  }

  @Test
  void aSingletonWhoseObjectCannotBeTracedIsNotTakenForItsPlaceholder() {
    assertThat(
            lint(
                "import QtQuick 2.15; import App 1.0; Item { x: Metrics.sample }",
                null,
                """
        class Core : public QObject { Q_OBJECT };
        void f() { qmlRegisterSingletonType<Core>("App", 1, 0, "Metrics", [](QQmlEngine *, QJSEngine *) -> QObject * { return Generated::get(); }); }"""))
        .isEmpty();
  }
}
