package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lint on the application in src/it/lint, with one more file of QML or C++. */
class LintTest extends ProjectTest {
  @BeforeEach
  void copyTheApplication() {
    TestProject.snapshot(Path.of("../src/it/lint/app")).forEach(project::file);
  }

  private Result lint() {
    return Qml2Cpp.lint(project.request().build());
  }

  private Result lint(String members) {
    project.file(
        "Page.qml",
        "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtQml.Models 2.15; import Media 1.0\nItem { id: root; "
            + members
            + " }");
    return lint();
  }

  private static List<String> texts(Result result) {
    return result.messages().stream()
        .map(message -> message.text() + " [" + message.code() + "]")
        .toList();
  }

  private void inMain(String statements) {
    project.file(
        "more.cpp",
        "using namespace media;\nvoid more(QQuickView &view, Player *given) { QQmlContext *context = view.rootContext(); "
            + statements
            + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: player.volum ¦ Player has no member 'volum'; did you mean 'volume'? [unknown-member]
          x: player.track.artist ¦ Track has no member 'artist' [unknown-member]
          x: player.history[0].titel ¦ Track has no member 'titel'; did you mean 'title'? [unknown-member]
          x: Player.Paused ¦ Player has no member 'Paused' [unknown-member]
          x: Player.State.Paused ¦ Player.State has no key 'Paused' [unknown-member]
          x: Player.Secret ¦ 'Player.Secret' is in an enum that QML cannot see [unknown-member]
          x: Playre.Playing ¦ nothing declares 'Playre'; did you mean 'Player'? [unknown-name]
          x: palyer.volume ¦ nothing declares 'palyer'; did you mean 'player'? [unknown-name]
          onXChanged: refresh() ¦ nothing declares 'refresh' [unknown-name]
          x: player.position ¦ 'Player.position' has no signal, so this binding will not see it change [no-notify]
          onXChanged: player.state = 1 ¦ 'Player.state' is read-only [read-only]
          onXChanged: player.remember() ¦ 'Player.remember' is neither Q_INVOKABLE nor a slot, so QML cannot call it [not-invokable]
          onXChanged: player.tick() ¦ 'Player.tick' is private, so QML cannot call it [not-invokable]
          onXChanged: player.seek() ¦ 'Player.seek' takes 1 to 2 arguments, and not 0 [wrong-arguments]
          onXChanged: player.seek("end") ¦ 'Player.seek' takes int for 'position', and not string [wrong-arguments]
          onXChanged: player.open() ¦ 'Player.open' has no overload for these arguments [wrong-arguments]
          Connections { target: player; function onFialed() { } } ¦ Player has no signal 'fialed'; did you mean 'failed'? [unknown-member]
          Connections { target: player; function onFailed(why, code) { } } ¦ 'Player.failed' has 1 parameter, and this handler 2 [wrong-arguments]
          LevelMeter { levle: 1 } ¦ Meter has no member 'levle'; did you mean 'level'? [unknown-member]
          LevelMeter.bitrat: 1 ¦ Stream has no member 'bitrat'; did you mean 'bitrate'? [unknown-member]
          ListView { model: player.queue; delegate: Item { x: ListView.view.model.length_ } } ¦ Queue has no member 'length_' [unknown-member]
          Repeater { model: player.queue; Text { text: artsit } } ¦ Queue has no role 'artsit'; did you mean 'artist'? [unknown-role]
          Repeater { model: Search { sourceModel: player.queue } Text { text: model.album } } ¦ Queue has no role 'album' [unknown-role]
          Repeater { model: player.history; Item { required property int year } } ¦ Track has no role 'year' [unknown-role]
          """)
  void aMismatchIsReported(String members, String message) {
    assertThat(texts(lint(members))).containsExactly(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: player.track.bitrate + player.queue.rowCount() + LevelMeter.bitrate
          onXChanged: { player.volume = player.position; player.stop(); player.open("a"); player.open("a", "b") }
          LevelMeter { level: width; anchors.fill: parent; onLevelChanged: update(); onMoved: print(1) }
          function report(why, code) { } Component.onCompleted: player.failed.connect(report)
          ListView { model: player.queue; section.property: "artist.length"; delegate: Item { x: root.x + index } }
          Repeater { model: player.history; Item { required property string title } }
          Repeater { model: ListModel { Component.onCompleted: append({ fresh: 1 }) } Item { x: fresh } }
          x: typeof debugger_ === "undefined" ? 0 : debugger_.level
          DelegateModel { model: player.queue; delegate: Item { x: ListView.view.model.count } }
          ComboBox { model: player.queue; delegate: Item { x: ListView.view.model.count } }
          LevelMeter { property int peak } function f(meter: LevelMeter) { return meter.peak }
          x: player.own // qml2cpp disable unknown-member
          """)
  void whatWorksIsPassed(String members) {
    Result result = lint(members + "\n");
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          context->setContextProperty("it", given); ¦ it
          auto *made = new Player(this); context->setContextProperty("it", QVariant::fromValue(made)); ¦ it
          auto owner = std::make_unique<Player>(); context->setContextProperty(u"It"_s, owner.get()); ¦ It
          QObject *any = given; const char *name = "it"; context->setContextProperty(name, any); ¦ it
          context->setContextProperties({ { "n", 1 }, { "it", QVariant::fromValue(given) } }); ¦ it
          qmlRegisterSingletonInstance("Media", 1, 0, "It", given); ¦ It
          qmlRegisterSingletonType<Player>(uri, 1, 0, "It", [](QQmlEngine *, QJSEngine *) { return new Player; }); ¦ It
          context->setContextProperty("it", Player::instance()); ¦ it
          qmlRegisterType<Player>("Media", 1, 0, "It"); ¦ made
          view.setInitialProperties({ { "held", QVariant::fromValue(given) } }); view.setSource(QUrl("Page.qml")); ¦ held
          """)
  void eachWayToGiveQmlAnObjectIsRead(String statements, String name) {
    inMain(statements);
    String members =
        "property var held; x: "
            + name
            + ".volum; "
            + (name.equals("made") ? "It { id: made }" : "");
    assertThat(texts(lint(members)))
        .containsExactly("Player has no member 'volum'; did you mean 'volume'? [unknown-member]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          class It : public KUnknown { Q_OBJECT }; ¦ x: it.anything ¦ open-class
          class It : public QObject { Q_OBJECT LIBRARY_PROPERTY(int, n) }; ¦ x: it.anything ¦ open-class
          class It : public QQmlPropertyMap { Q_OBJECT }; ¦ x: it.anything ¦ open-class
          struct F { Q_GADGET QML_FOREIGN(QAbstractItemModel) QML_NAMED_ELEMENT(AnyModel) }; ¦ property AnyModel held; x: held.anything ¦ open-class
          class Other { }; ¦ x: it.anything ¦ open-class
          class It { }; ¦ x: it.anything ¦ untyped-context-name
          class It : public QAbstractListModel { Names roleNames() const { for (auto key : keys) all[n++] = key; return all; } }; ¦ Repeater { model: it; Item { x: model.any } } ¦ unknown-roles
          class It : public QSortFilterProxyModel { Q_OBJECT }; ¦ Repeater { model: it; Item { x: model.any } } ¦ unknown-roles
          class It : public QAbstractListModel { Names roleNames() const { return { { 1, "one" }, { 2, second } }; } }; ¦ Repeater { model: it; Item { x: model.any } } ¦ unknown-roles
          class It : public QAbstractListModel { Names roleNames() const { auto all = m_inner->roleNames(); all[1] = "one"; return all; } }; ¦ Repeater { model: it; Item { x: model.any } } ¦ unknown-roles
          class It : public QObject { Q_OBJECT signals: void done(QObject *result); }; ¦ Connections { target: it; onDone: x = result.size } ¦ untyped-value
          class It { }; ¦ x: player.extra.anything ¦ untyped-value
          class It { }; ¦ visible: typeof player.beta !== "undefined" ¦ guarded
          """)
  void whatCannotBeKnownIsCountedByItsReason(String header, String members, String reason) {
    project.file("it.h", header);
    inMain("context->setContextProperty(\"it\", new It);");
    Result result = lint(members);
    assertThat(result.messages()).isEmpty();
    assertThat(result.summary()).contains("1 unchecked (1 " + reason + ")");
  }

  @Test
  void aTestForNullIsAGuardOnlyIfTheScriptProbesWhatItFinds() {
    assertThat(lint("visible: player.beta && player.beta.level !== undefined").messages())
        .isEmpty();
    assertThat(texts(lint("visible: player.beta && player.beta.level > 0")))
        .hasSize(2)
        .allMatch(text -> text.contains("has no member 'beta'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          : public QAbstractListModel { Names roleNames() const { auto all = QAbstractListModel::roleNames(); all[First] = "one"; return all; } }
          : public QAbstractListModel { It() { m_all.insert(1, "one"); } Names roleNames() const { return m_all; } Names m_all; }
          : public QSqlTableModel { Names roleNames() const { Names roleNames; roleNames.insert(First, "one"); return roleNames; } }
          : public QStandardItemModel { It() { Names all; all[1] = "one"; setItemRoleNames(all); } }
          : public media::Queue { Names roleNames() const { auto all = Queue::roleNames(); all.insert(3, "one"); return all; } }
          : public QSortFilterProxyModel { struct Source : QAbstractListModel { Names roleNames() const { return { { 1, "one" } }; } }; Source m_source; It() { setSourceModel(&m_source); } }
          """)
  void eachUsualFormOfRolesIsRead(String rest) {
    project.file("it.h", "class It " + rest + ";");
    inMain("context->setContextProperty(\"it\", new It);");
    assertThat(texts(lint("Repeater { model: it; Item { x: model.one + model.other } }")))
        .containsExactly("It has no role 'other' [unknown-role]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          view.rootObject()->findChild<QObject *>("titel"); ¦ no QML object has the objectName 'titel'; did you mean 'title'? [unknown-object]
          auto *root = view.rootObject(); root->property("strat"); ¦ the root of the QML has no member 'strat'; did you mean 'start'? [unknown-member]
          QObject *found = view.rootObject()->findChild<QObject *>("title"); connect(found, SIGNAL(clicked()), this, SLOT(go())); ¦ the object 'title' has no member 'clicked' [unknown-member]
          QMetaObject::invokeMethod(view.rootObject(), "finish"); ¦ the root of the QML has no member 'finish' [unknown-member]
          """)
  void aStringThatReachesIntoQmlIsChecked(String statements, String message) {
    inMain(statements + " widget->findChild<QLabel *>(\"label\"); given->property(\"dynamic\");");
    assertThat(texts(lint())).containsExactly(message);
    assertThat(lint().messages().get(0).file()).hasFileName("more.cpp");
  }

  @Test
  void aMacroThatStandsForAnObjectIsRead() {
    project.file("globals.h", "#define thePlayer (media::Player::instance())");
    inMain("context->setContextProperty(\"it\", thePlayer);");
    assertThat(texts(lint("x: it.year")))
        .containsExactly("Player has no member 'year' [unknown-member]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "for (media::Track *each : m_all) all.append(QVariant::fromValue(each)); ¦ 1",
        "all << QVariant::fromValue(m_first); all << next(); ¦ 0",
        "all.append(QVariant::fromValue(m_first)); fill(all); ¦ 0",
        "fill(&all); ¦ 0"
      })
  void aListOfVariantsHasTheClassOfAllThatIsPutInIt(String statements, int errors) {
    project.file(
        "it.h",
        "class It : public QObject { Q_OBJECT Q_PROPERTY(QVariantList tracks READ tracks CONSTANT) media::Track *m_first;"
            + " QVariantList tracks() const { QVariantList all; "
            + statements
            + " return all; } };");
    inMain("context->setContextProperty(\"it\", new It);");
    assertThat(texts(lint("x: it.tracks[0].year")))
        .isEqualTo(Collections.nCopies(errors, "Track has no member 'year' [unknown-member]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "namespace Alert { Q_NAMESPACE QML_ELEMENT }",
        "namespace N { Q_NAMESPACE QML_NAMED_ELEMENT(Alert) QML_FOREIGN_NAMESPACE(media::Track) }",
        "class Alert : public QObject { Q_OBJECT QML_ELEMENT QML_UNCREATABLE(\"no\") };",
        "class Alert : public QObject { Q_OBJECT QML_ELEMENT QML_SINGLETON };",
        "void f() { qmlRegisterUncreatableType<media::Track>(\"Media\", 1, 0, \"Alert\", \"no\"); }"
      })
  void aNameThatOnlyAnUnknownImportCanCreateIsThatImports(String cpp) {
    project.file("alert.h", cpp);
    String imports = "import QtQuick 2.15; import Media 1.0; import org.example.alerts 1.0\n";
    project.file("Page.qml", imports + "Item { Alert { urgency: Alert.High } }");
    assertThat(lint().messages()).isEmpty();
    project.file("Page.qml", imports + "Item { x: Alert.High; LevelMeter { levle: 1 } }");
    assertThat(lint().messages())
        .extracting(Result.Message::code)
        .containsExactly("unknown-member", "unknown-member");
  }

  @Test
  void aPropertyOfAKnownObjectIsNotTakenForAnothers() {
    project.file(
        "Card.qml",
        "import QtQuick 2.15\nItem { id: card; property var track; objectName: card.track.title }");
    Result result = lint("Card { track: player.track } Card { track: player.extra.a.b.c }");
    assertThat(result.notes()).isEmpty();
    assertThat(result.summary()).contains("4 unchecked (4 untyped-value)");
  }

  @Test
  void aPluginMayUseTheNamesOfItsHost() {
    project
        .file("main.cpp", "")
        .file("Main.qml", "import QtQuick 2.15; import org.example.host 1.0\nItem { x: host.gap }");
    assertThat(lint().messages()).isEmpty();
    assertThat(lint().summary()).contains("1 unknown-name");
  }

  @Test
  void aScriptsOwnImportOfAModuleIsFollowed() {
    project.file(
        "lib.js",
        ".pragma library\n.import Media 1.0 as M\nfunction f() { return M.Player.Paused }");
    project.file("Page.qml", "import QtQuick 2.15; import 'lib.js' as Lib\nItem { x: Lib.f() }");
    assertThat(texts(lint())).containsExactly("Player has no member 'Paused' [unknown-member]");
  }

  @Test
  void existingDeclaredAndInferredTypesMix() {
    project.qml(
        "Store.qml",
        "pragma Singleton\nimport QtQml 2.15\n@CppType { } QtObject { property int n }");
    project.qml(
        "Mixed.qml",
        "@CppContext { name: 'c_own'; cppType: 'media::Track'; include: 'player.h' } Item { x: Store.m + c_own.year + set.rate + c_any.thing }");
    project.request().module("App").contextTypes(Map.of("set", "Stream"));
    Result result = lint();
    assertThat(texts(result))
        .extracting(text -> text.split(" '", -1)[0])
        .containsExactly("Store has no member", "Track has no member", "Stream has no member");
    assertThat(result.inferredUses()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@CppContext { name: 'rows'; cppType: 'Queue' } Repeater { required property var rows; model: rows; Item { x: model.year } }",
        "Repeater { @Cpp { cppType: 'media::Queue *' } property var rows; model: rows; Item { x: model.year } }",
        "@CppModel { cppType: 'Queue' } Repeater { model: c_rows; Item { x: model.year } }"
      })
  void aClassThatAnAnnotationNamesIsChecked(String qml) {
    project.qml("Mixed.qml", qml);
    assertThat(texts(lint())).containsExactly("Queue has no role 'year' [unknown-role]");
  }

  @Test
  void committedOutputIsNotTakenForTheUsersCpp() {
    project.qml("Mixed.qml", "Item { x: c_gap }").request().outputDirectory(Path.of("generated"));
    assertThat(project.problems()).isEmpty();
    assertThat(texts(lint("onXChanged: refresh()")))
        .containsExactly("nothing declares 'refresh' [unknown-name]");
  }

  @Test
  void itWritesNothingAndPassesOverBuildsAndOtherCpp() {
    project.file("build/CMakeFiles/3.25.1/CMakeSystem.cmake", "").file("build/Copy.qml", "not QML");
    project.file(
        "old/player.h",
        "namespace media { class Player : public QObject { Q_OBJECT Q_PROPERTY(int gone READ gone CONSTANT) }; }");
    assertThat(lint("x: player.gone").messages()).isEmpty();
    Map<String, String> before = TestProject.snapshot(project.root);
    lint();
    assertThat(TestProject.snapshot(project.root)).isEqualTo(before);
    project
        .file(
            "new/main.cpp",
            "class P : public QObject { Q_OBJECT }; void f() { context->setContextProperty(\"player\", new P); }")
        .request()
        .cppDirectories(List.of(Path.of("new")));
    assertThat(texts(lint())).contains("P has no member 'gone' [unknown-member]");
  }

  @Test
  void aBaselineSurvivesMovedLinesButNotANewFinding() {
    project.request().baseline(Path.of("accepted.txt")).updateBaseline(true);
    assertThat(lint("Item {\nx: player.one\n}").isSuccessful()).isTrue();
    project.request().updateBaseline(false);
    assertThat(lint("\n\nItem { Item {\n\t  x: player.one\n} }").summary())
        .contains("1 in the baseline")
        .doesNotContain("error");
    assertThat(lint("Item {\nx: player.one\n} Item {\nx: player.one\n}").messages()).hasSize(1);
    assertThat(lint("Item {\nx: player.two\n}").messages()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileOfTheUsersIsNotTakenForABaselineOrAReport(boolean isReport) {
    project.file("package.json", "{}");
    Request.Builder request = project.request();
    Path file = Path.of("package.json");
    Result result =
        Qml2Cpp.lint(
            (isReport ? request.report(file) : request.baseline(file).updateBaseline(true))
                .build());
    assertThat(result.messages())
        .extracting(Result.Message::code)
        .containsExactly("bad-configuration");
    assertThat(project.root.resolve(file)).hasContent("{}");
  }

  @Test
  void theJsonReportHasTheCountsAndEachFinding() {
    project.request().report(Path.of("out/lint.json"));
    lint("x: player.volum");
    assertThat(project.root.resolve("out/lint.json"))
        .content()
        .isEqualToIgnoringWhitespace(
            """
        {"uses": {"checked": 9, "inferred": 0, "unchecked": 0}, "uncheckedByReason": {}, "gaps": [],
         "diagnostics": [{"file": "Page.qml", "line": 2, "column": 28, "severity": "error", "code": "unknown-member",
                          "message": "Player has no member 'volum'; did you mean 'volume'?",
              "evidence": [{"file": "main.cpp", "line": 11, "message": "'player' is set here"},
                           {"file": "player.h", "line": 57, "message": "Player is declared here"}]}]}""");
  }
}
