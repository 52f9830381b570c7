package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Verdict;

/** The invariants of docs/architecture.md, and how names resolve. */
class SemanticModelTest extends PlayerProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          onXChanged: player.seek(player.history) ¦ ¦ 'Player.seek' takes int for 'position', and not list<Track> [wrong-arguments]
          onXChanged: { if (!player.stop()) x = 1 } ¦ ¦ 'Player.stop' has no result, but one is used [wrong-type]
          objectName: "now " + player.stop ¦ ¦ 'Player.stop' is not called here [wrong-arguments]
          x: player.stop ¦ ¦ 'Player.stop' is not called here [wrong-type]
          visible: player.state === "Playing" ¦ ¦ 'Player.state' has the type Player.State, and not string [wrong-type]
          x: Player.volume ¦ ¦ Player is no singleton, so its name gives only its enums, and not 'volume' [unknown-member]
          x: player.Playing ¦ ¦ an object of Player has no enums, so 'Playing' is undefined here [unknown-member]
          x: player.track.title.lenght ¦ ¦ 'title' has the type string, which has no member 'lenght' [unknown-member]
          objectName: Deck.title ¦ ¦ 'Deck' is not imported here [missing-import]
          x: player.trak ? player.trak.title.length : 0 // a test for null¦ ¦ Player has no member 'trak'; did you mean 'track'? [unknown-member]
          Item { id: other } Part { } ¦ Item { x: gone.x } ¦ nothing declares 'gone' [unknown-name]
          ListView { model: 3; delegate: Part { } } ¦ Item { x: findField.x } ¦ nothing declares 'findField' [unknown-name]
          property var kept: player; Part { } ¦ Item { x: kept.volum } ¦ Player has no member 'volum'; did you mean 'volume'? [unknown-member]
          Part { property var added: player } ¦ Item { x: added.year } ¦ Player has no member 'year' [unknown-member]
          LevelMeter { id: meter } Loader { source: "parts/" + state + "rt.qml" } ¦ Item { x: meter.year } ¦ Meter has no member 'year' [unknown-member]
          Loader { property var own: player; source: `parts/${state}.qml` } ¦ Item { x: own.year } ¦ Player has no member 'year' [unknown-member]
          Part { id: a; held: player } Part { held: player.track } x: a.held.title ¦ Item { property var held } ¦ Player has no member 'title' [unknown-member]
          Part { rows: player.history; line: Text { text: artist } } Part { rows: player.queue } ¦ Item { property alias rows: view.model; property alias line: view.delegate; ListView { id: view } } ¦ Track has no role 'artist' [unknown-role]
          Part { rows: player.queue; line: Text { text: model.title } } Part { rows: player.history } ¦ Item { id: top; property var rows; property Component line; ListView { model: top.rows; delegate: line } } ¦ Queue has no role 'title' [unknown-role]
          Part { } ¦ pragma ComponentBehavior: Bound; import QtQuick; Repeater { model: player.queue; Text { text: artist } } ¦ 'artist' is undefined here: under 'pragma ComponentBehavior: Bound' a delegate gets no injected names [not-injected]
          """)
  void whatIsAbsentOrDoesNotFitIsAnError(String members, String part, String message) {
    assertThat(texts(lint(members + "\n", part).messages())).containsOnly(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          objectName: { const words = []; words.push(player.track.title); return words.join(" ") } ¦
          x: player.describe ? player.describe() : player.explain && player.explain() + player.tell?.() ¦
          property var either: visible ? player : JSON.parse("{}"); x: either.anything ¦
          property var later; property var either: later || player; x: either.anything ¦
          function f(any) { return (any || player).anything } ¦
          onXChanged: { player.seek(objectName); player.volume = visible; [1].forEach(() => player.stop()) } ¦
          enum Own { Paused } visible: player.state === Main.Paused ¦
          signal opened(); Component.onCompleted: onOpened.connect(() => { }) ¦
          Text { id: label } states: State { PropertyChanges { target: label; text: elide } } ¦
          anchors { id: edges } x: edges.margins ¦
          TableView { model: player.queue; delegate: Text { required property int row; text: model.artist } } ¦
          ListView { model: player.queue; section.delegate: Text { text: section } } ¦
          onXChanged: { with (player) { stop() } } ¦
          StackView { id: stack; initialItem: ListView { model: player.queue; delegate: Button { onClicked: stack.push("parts/Part.qml") } } } ¦ ListView { id: own; ListModel { id: stock; ListElement { flavour: 1 } } onXChanged: own.model = stock; delegate: Item { x: model.flavour } }
          Repeater { model: ListModel { ListElement { room: 1 } } Item { property QtObject ownModel: player.queue; Component { Item { x: model.room } } } } ¦
          """)
  void whatMayWorkIsNoError(String members, String part) {
    assertThat(texts(lint(members, part).messages())).isEmpty();
  }

  @Test
  void parsedDataIsFollowedThroughThePagesOfAContainer() {
    Result result =
        lint(
            """
      SwipeView { id: pages } Component { id: page; ListView { model: ListModel { id: rows } onXChanged: root.show(rows.get(0)) } }
      function show(entry) { console.log(entry.title) }
      onXChanged: { pages.addItem(page.createObject()); pages.itemAt(0).model.append(JSON.parse(state)); show(unseen.x); show(player.track) }
      property var unseen""",
            null);
    assertThat(result.summary()).contains("1 unchecked (1 run-time-data)");
  }

  @Test
  void aTypeThatIsNotImportedIsReportedAtItsMember() {
    assertThat(lint("\n\nproperty Deck deck", null).messages())
        .singleElement()
        .extracting(Result.Message::line)
        .isEqualTo(4);
  }

  @Test
  void theVirtualKeyboardGivesItsStyleNamesOfItsOwn() {
    qml(
        "style.qml",
        "import QtQuick 2.15; import QtQuick.VirtualKeyboard.Styles 2.1\nKeyboardStyle { property int gap: candidates.height }");
    assertThat(lint("", null).messages()).isEmpty();
  }

  @Test
  void aScriptOfAModuleIsFollowedThoughItIsNoLibrary() {
    project
        .file("kit/CMakeLists.txt", "qt_add_qml_module(kit URI Kit QML_FILES Texts.js)")
        .file("kit/Texts.js", "function of(it) { return it.volum }");
    qml("Main.qml", "import QtQuick; import Kit\nItem { x: Texts.of(player) }");
    assertThat(texts(lint().messages()))
        .containsExactly("Player has no member 'volum'; did you mean 'volume'? [unknown-member]");
  }

  @Test
  void aPropertyHidesTheSlotThatReadsIt() {
    project.file(
        "deck.h",
        """
        class Shelf : public QObject { Q_OBJECT Q_PROPERTY(media::Track *top READ top CONSTANT) public slots: media::Track *top(); };
        void f() { context->setContextProperty("shelf", new Shelf); }""");
    assertThat(texts(lint("x: shelf.top.year", null).messages()))
        .containsExactly("Track has no member 'year' [unknown-member]");
  }

  @Test
  void aGadgetThatExtendsAPaletteIsClosed() {
    project.file(
        "theme.h",
        """
        class Theme : public QPalette { Q_GADGET Q_PROPERTY(QColor red READ red CONSTANT) };
        class Look : public QObject { Q_OBJECT Q_PROPERTY(Theme theme READ theme CONSTANT) };
        void f() { context->setContextProperty("look", new Look); }""");
    assertThat(
            texts(
                lint("Rectangle { color: visible ? look.theme.red : look.theme.blue }", null)
                    .messages()))
        .containsExactly("Theme has no member 'blue' [unknown-member]");
  }

  @ParameterizedTest
  @CsvSource({"int, false", "QString, true"})
  void aLargeHeaderIsReadOnlyIfItNamesQt(String type, boolean isRead) {
    project.file(
        "library.h",
        "#define LIB_MEMBERS(name) " + type + " name;\n" + "int f();\n".repeat(20_000));
    project.file(
        "box.h",
        """
        class Box : public QObject { Q_OBJECT LIB_MEMBERS(a) };
        void f() { context->setContextProperty("box", new Box); }""");
    Result result = lint("x: box.year", null);
    assertThat(result.messages()).hasSize(isRead ? 1 : 0);
    assertThat(result.gapsToShow()).hasSize(isRead ? 0 : 1);
  }

  @Test
  void aVariantOrAStyleOfATypeMayHaveMoreMembers() {
    qml("parts/+android/Part.qml", "Item { property int inset }");
    qml("style/Button.qml", "import QtQuick.Templates 2.15 as T\nT.Button { property int glow }");
    assertThat(lint("Part { x: inset } Button { x: glow }", "Item { }").messages()).isEmpty();
    assertThat(lint("Part { x: glow }", "Item { }").messages()).hasSize(1);
  }

  /** Each row has what a use says, the reason, and the name of the gap. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import QtQuick; import Charts; Item { x: Units.gap + Units.edge.left } ¦ 2 uses not checked: Charts [unknown-import]
          import QtQuick; import Charts as C; C.Plot { title: "a" } ¦ 1 use not checked: Charts [unknown-import]
          Item { x: mystery.a + mystery.b } ¦ 2 uses not checked: mystery [untyped-context-name]
          Item { x: open.own + open.other } ¦ 2 uses not checked: KBase [open-class]
          Item { x: player.extra.a } ¦ 1 use not checked: Player.extra [untyped-value]
          Item { x: player.volume + player.volume + } ¦ 2 uses not checked: Main.qml [skipped-file]
          Item { Item { property var held: player } x: children[0].held.volume } ¦ 1 use not checked: held [not-followed]
          """)
  void whatCannotBeSeenIsCountedAndNamed(String text, String gap) {
    project.file(
        "open.cpp",
        """
        class Open : public KBase { Q_OBJECT Q_PROPERTY(int own READ own CONSTANT) };
        void f() { context->setContextProperty("open", new Open); context->setContextProperty("mystery", find()); }""");
    qml("Main.qml", text);
    assertThat(lint().gapsToShow()).singleElement().asString().contains(gap + "; fix: ");
  }

  @Test
  void theFixOfEachGapClosesIt() {
    project.file(
        "open.cpp",
        "class Open : public KBase { Q_OBJECT }; void f() { c->setContextProperty(\"open\", new Open); c->setContextProperty(\"mystery\", find()); }");
    project.file(
        ".lib/kbase.h",
        "class KBase : public QObject { Q_OBJECT Q_PROPERTY(int own READ own CONSTANT) };");
    project
        .file(".lib/Charts/qmldir", "module Charts\nPlot 1.0 Plot.qml")
        .file(".lib/Charts/Plot.qml", "import QtQuick\nItem { }");
    qml(
        "Main.qml",
        "import QtQuick; import Charts; Item { Plot { x: open.own + mystery.volume } }");
    assertThat(lint().gapsToShow()).hasSize(3);
    project
        .request()
        .importPaths(List.of(Path.of(".lib")))
        .cppDirectories(List.of(Path.of("."), Path.of(".lib")))
        .contextTypes(Map.of("mystery", "Player"));
    assertThat(lint().summary())
        .contains("2 checked, 0 inferred, 0 unchecked")
        .doesNotContain("error");
  }

  @Test
  void findingNoQmlOrNoCppIsSaidAndXmlIsSkipped() throws IOException {
    project.file("style.qml", "\uFEFF<!DOCTYPE qgis>\n<qgis/>");
    assertThat(texts(lint().notes()))
        .containsExactly(
            "there is no QML here, so nothing was checked [no-sources]",
            "this file is XML and not QML, so it is skipped [skipped-file]");
    Files.delete(project.root.resolve("main.cpp"));
    Files.delete(project.root.resolve("player.h"));
    qml("Main.qml", "import QtQuick\nItem { x: player.volume }");
    Result result = lint();
    assertThat(result.messages()).isEmpty();
    assertThat(texts(result.notes()))
        .contains("there is no C++ here, so no use of it was checked [no-sources]");
    assertThat(result.summary()).contains("no-cpp");
    assertThat(project.qml("style.qml", "<qgis import />").qml("Page.qml", "Item { }").notes())
        .singleElement()
        .asString()
        .contains("[skipped-file]");
  }

  @Test
  void aMisspellingOfEachCheckedUseIsReported() {
    String members =
        "x: player.volume + Player.Playing; LevelMeter { level: 1; onMoved: print(level) } Connections { target: player; function onFailed() { } }"
            + " ComboBox { model: player.queue; textRole: 'artist'; delegate: Text { text: artist + model.length } } y: player.extra.any";
    List<Ledger.Place> checked =
        lint(members, null).uses().verdicts().entrySet().stream()
            .filter(use -> use.getValue() == Verdict.CHECKED)
            .map(Map.Entry::getKey)
            .toList();
    assertThat(checked).hasSize(12);
    for (Ledger.Place place : checked) {
      int inside = place.column() - "Item { id: root; ".length() + 3;
      assertThat(
              lint(members.substring(0, inside) + "z" + members.substring(inside), null).messages())
          .as(place.toString())
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item { id: palyer; property var gone }",
        "Item { palyer: 1, gone: {",
        "ListModel { function f() { append({ gone: 1 }) } }"
      })
  void aCommentABlankLineOrAnUnrelatedFileChangesNoVerdict(String other) {
    String members = "x: palyer.volume + gone.x + player.volume + player.extra.any; Part { }";
    Result before = lint(members, "Item { x: gone.y }");
    assertThat(before.messages()).hasSize(3);
    qml("parts/Unrelated.qml", other);
    Result after =
        lint("// palyer: gone: typeof gone objectName = 1\n\n" + members, "Item { x: gone.y }");
    assertThat(
            texts(
                after.messages().stream()
                    .filter(message -> !message.code().equals("syntax"))
                    .toList()))
        .isEqualTo(texts(before.messages()));
    assertThat(List.of(after.checkedUses(), after.uncheckedUses()))
        .containsExactly(before.checkedUses(), before.uncheckedUses());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x: it.cuont",
        "onXChanged: it.count = 'many'",
        "onXChanged: it.add()",
        "onXChanged: it.add([1])",
        "onXChanged: it.size = 1",
        "x: it.add(1) + 1",
        "onXChanged: { it.add }",
        "x: it.count()",
        "x: it.Slow",
        "x: It.count",
        "It { }",
        "visible: it.pace === It.Big",
        "onXChanged: it.pace = It.Big",
        "Connections { target: it; function onCountChanged(a) { } }"
      })
  void aUseGetsTheSameFindingWhoeverDeclaresTheClass(String members) {
    project.request().module("App").contextTypes(Map.of("it", "It"));
    project.qml("Page.qml", "Item { " + members + " }");
    project.qml(
        "It.qml",
        "@CppType { creatable: false } QtObject { enum Pace { Slow } enum Size { Big } property int count; readonly property int size; property It.Pace pace; function add(step: int) { } }");
    List<String> declared = texts(lint().messages());
    assertThat(project.source("It.qml").toFile().delete()).isTrue();
    project.file(
        "it.h",
        """
        class It : public QObject { Q_OBJECT QML_ELEMENT QML_UNCREATABLE("")
          Q_PROPERTY(int count MEMBER m NOTIFY countChanged) Q_PROPERTY(int size READ size CONSTANT) Q_PROPERTY(Pace pace MEMBER p NOTIFY countChanged)
        public: enum Pace { Slow }; Q_ENUM(Pace) enum Size { Big }; Q_ENUM(Size) Q_INVOKABLE void add(int step);
        signals: void countChanged(); };""");
    assertThat(declared).hasSize(1);
    assertThat(texts(lint().messages()))
        .containsExactly(
            declared.get(0).replace("its @CppType says so", "it is registered as uncreatable"));
  }

  @Test
  void aFunctionThatOnlyTheUsersClassStillHasMustBeDeclaredAgain() {
    project.request().module("App").contextTypes(Map.of("it", "It"));
    project
        .qml("Page.qml", "Item { onXChanged: it.add() }")
        .qml("It.qml", "@CppType { } QtObject { }");
    project.file(
        "it.h", "class It : public ItGenerated { Q_OBJECT public: void add() override; };");
    assertThat(texts(lint().messages())).containsExactly("It has no member 'add' [unknown-member]");
  }
}
