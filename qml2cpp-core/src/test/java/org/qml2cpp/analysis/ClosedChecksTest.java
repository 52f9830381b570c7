package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;

/** Uses of declared types. No file here has a wrapper, since every file is checked without one. */
class ClosedChecksTest extends ProjectTest {
  private static final String STORE =
      """
      pragma Singleton
      import QtQml 2.15
      @CppType { } QtObject {
          enum Priority { Low, High }
          enum Order { Newest }
          readonly property int remaining: 2
          readonly property Todos todos: Todos { }
          property string filter
          property Timing timing
          property list<Timing> timings
          property list<string> names
          property var extra
          signal saved(path: string, size: int)
          signal started(timing: Timing)
          function add(title: string, priority: Store.Priority): bool { }
          function undo(steps = 1) { }
          function find(name: string): Timing { }
      }""";

  @BeforeEach
  void declareTypes() {
    project
        .qml("Store.qml", STORE)
        .qml(
            "Todos.qml",
            "@CppType { } ListModel { component Row: QtObject { property string title; property bool done; property Timing timing } }")
        .qml(
            "deep/Timing.qml",
            "@CppType { } QtObject { property int laps; readonly property real best: 0; signal lapped(); function reset() { } }")
        .qml("Account.qml", "@CppType { creatable: false } QtObject { property string name }")
        .qml("Job.qml", "@CppType { } QtObject { required property string name }")
        .qml("Part.qml", "Item { property var given; x: given.laps }")
        .qml(
            "Hub.qml",
            "pragma Singleton\nimport QtQml 2.15\nQtObject { property var held: Store.timing }")
        .qml(
            "Lib.js",
            ".pragma library\n.import App 1.0 as App\nfunction store() { return App.Store }")
        .request()
        .module("App")
        .contextTypes(Map.of("user", "Account"));
  }

  private Result analyse(String members) {
    return project.qml("pages/Page.qml", "Item { id: root; " + members + " }").analyse();
  }

  private static List<String> texts(List<Result.Message> messages) {
    return messages.stream().map(message -> message.text() + " [" + message.code() + "]").toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: Store.remainig ¦ Store has no member 'remainig'; did you mean 'remaining'? [unknown-member]
          x: Store.Hihg ¦ Store has no member 'Hihg'; did you mean 'High'? [unknown-member]
          x: Store.Priority.Newest ¦ Store.Priority has no key 'Newest' [unknown-member]
          x: Store.remaining() ¦ 'Store.remaining' is a property, and no function [unknown-member]
          x: Store.filter.lenght ¦ 'filter' has the type string, which has no member 'lenght' [unknown-member]
          x: Store.names.size ¦ 'names' has the type list<string>, which has no member 'size' [unknown-member]
          x: Timing.laps ¦ Timing is no singleton, so its name gives only its enums, and not 'laps' [unknown-member]
          x: Stroe.remaining ¦ nothing declares 'Stroe'; did you mean 'Store'? [unknown-name]
          objectName: user.nmae ¦ Account has no member 'nmae'; did you mean 'name'? [unknown-member]
          x: Store.filter ¦ 'x' has the type real, and not string [wrong-type]
          onXChanged: Store.remaining = 1 ¦ 'Store.remaining' is read-only [read-only]
          onXChanged: Store.remaining++ ¦ 'Store.remaining' is read-only [read-only]
          onXChanged: Store.todos = null ¦ 'Store.todos' is read-only [read-only]
          onXChanged: Store.todos.count = 0 ¦ 'Todos.count' is read-only [read-only]
          Binding { target: Store; property: "remaining"; value: 1 } ¦ 'Store.remaining' is read-only [read-only]
          Timing { best: 1 } ¦ 'Timing.best' is read-only [read-only]
          onXChanged: Store.filter = true ¦ 'Store.filter' has the type string, and not bool [wrong-type]
          onXChanged: Store.timing = user ¦ 'Store.timing' has the type Timing, and not Account [wrong-type]
          onXChanged: Store.add("a") ¦ 'Store.add' takes 2 arguments, and not 1 [wrong-arguments]
          onXChanged: Store.undo(1, 2) ¦ 'Store.undo' takes 0 to 1 argument, and not 2 [wrong-arguments]
          onXChanged: Store.undo("all") ¦ 'Store.undo' takes int for 'steps', and not string [wrong-arguments]
          onXChanged: Store.add(Store.High, "a") ¦ 'Store.add' takes string for 'title', and not Store.Priority [wrong-arguments]
          onXChanged: Store.add("a", Store.Newest) ¦ 'Store.add' takes Store.Priority for 'priority', and not Store.Order [wrong-arguments]
          onXChanged: { Store.undo } ¦ 'Store.undo' is not called here [wrong-arguments]
          objectName: [1, Store.undo].join() ¦ 'Store.undo' is not called here [wrong-arguments]
          visible: Store.undo() ¦ 'Store.undo' has no result, but one is used [wrong-type]
          Connections { target: Store; function onSavde() { } } ¦ Store has no signal 'savde'; did you mean 'saved'? [unknown-member]
          Connections { target: Store; onSaved: print(paht) } ¦ the signal 'saved' has no parameter 'paht'; did you mean 'path'? [unknown-member]
          Connections { target: Store; function onSaved(a, b, c) { } } ¦ 'Store.saved' has 2 parameters, and this handler 3 [wrong-arguments]
          Connections { target: Store; function onSaved(size) { } } ¦ 'Store.saved' has 'size' as parameter 2, and this handler as parameter 1 [wrong-arguments]
          Timing { onLaped: print(1) } ¦ Timing has no signal 'laped'; did you mean 'lapped'? [unknown-member]
          Timing { lpas: 1 } ¦ Timing has no member 'lpas'; did you mean 'laps'? [unknown-member]
          Timing { property int laps } ¦ Timing has a property 'laps' already [duplicate-name]
          Timing { Item { } } ¦ Timing has no default property to take this object [unknown-member]
          Account { } ¦ QML cannot create Account, since its @CppType says so [not-creatable]
          Store { } ¦ QML cannot create Store, since it is a singleton [not-creatable]
          Job { } ¦ Job needs a value for its required property 'name' [not-creatable]
          Repeater { model: Store.todos; Text { text: titel } } ¦ Todos has no role 'titel'; did you mean 'title'? [unknown-role]
          Repeater { model: Store.todos; Text { text: model.due } } ¦ Todos has no role 'due' [unknown-role]
          Repeater { model: Todos { }  Item { required property int due } } ¦ Todos has no role 'due' [unknown-role]
          Repeater { model: Store.todos; Item { required property int title } } ¦ the role 'title' has the type string, and not int [wrong-type]
          ComboBox { model: Store.todos; textRole: "name" } ¦ Todos has no role 'name' [unknown-role]
          ListView { model: Store.todos; section.property: "name" } ¦ Todos has no role 'name' [unknown-role]
          onXChanged: Store.todos.append({ name: "a" }) ¦ Todos has no role 'name' [unknown-role]
          onXChanged: Store.todos.setProperty(0, "done", "yes") ¦ the role 'done' has the type bool, and not string [wrong-type]
          """)
  void aUseThatCannotWorkIsAnError(String members, String message) {
    assertThat(texts(analyse(members).messages())).containsExactly(message);
  }

  /** The member is read once rightly, and once misspelt. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: Store.timing.#
          x: Store.timings[0].#
          x: Store.find("a").#
          x: Store.todos.get(0).timing.#
          x: Hub.held.#
          x: Lib.store().timing.#
          Timing { id: watch } x: watch.#
          Timing { id: watch } property alias seen: watch.#
          property Timing held; x: held.#
          property var held: Store.timing; x: root.held.#
          property QtObject held; x: (held as Timing).#
          function f(timing: Timing) { return timing.# }
          function f(any) { return any.# } x: f(Store.timing)
          x: { const { timing } = Store; return timing.# }
          x: (visible ? Store.timing : null).#
          Connections { target: Store; function onStarted(which) { x = which.# } }
          Connections { target: Store; onStarted: x = timing.# }
          Repeater { model: Store.todos; Item { x: model.timing.# } }
          Repeater { model: Store.timings; Item { x: modelData.# } }
          NumberAnimation { target: Store.timing; property: "#" }
          states: State { PropertyChanges { target: Store.timing; #: 1 } }
          """)
  void anObjectIsCheckedWhereverItGoes(String members) {
    Result right = analyse(members.replace("#", "laps"));
    assertThat(right.messages()).isEmpty();
    assertThat(right.notes()).isEmpty();
    assertThat(texts(analyse(members.replace("#", "lasp")).messages()))
        .containsExactly("Timing has no member 'lasp'; did you mean 'laps'? [unknown-member]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: Store.filter.length + Store.remaining.toFixed(1).length + Store.todos.count
          objectName: Store.remaining; visible: Store.timing
          onXChanged: { Store.undo(); Store.add(x, 1); Store.filter = 3; Store.timing = null }
          onXChanged: { Qt.callLater(Store.undo); Store.filterChanged.connect(Store.undo) }
          onXChanged: Store.saved("a", 1)
          Connections { target: Store; function onFilterChanged() { } function onSaved(file) { } }
          Timing { property int mine; laps: mine; onMineChanged: reset(); Component.onCompleted: reset() }
          x: Store.names.length + Store.names[0].length + Store.names.indexOf("a") + Store.timings.length
          Job { name: "a" }
          Repeater { model: Store.todos; Text { text: index + title + root.x; visible: done } }
          Repeater { model: Store.remaining; Text { text: modelData } }
          function f(Store) { return Store.anything }
          Part { given: Store.timing }
          """)
  void aUseThatWorksIsPassedInSilence(String members) {
    Result result = analyse(members);
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          visible: typeof Store.beta !== "undefined"
          x: "beta" in Store ? Store.beta : 0
          Connections { target: Store; ignoreUnknownSignals: true; function onBeta() { } }
          x: (visible ? Store : Store.timing).remaining
          x: Store[objectName]
          x: store.remaining
          ListView { model: Store }
          """)
  void whatIsInDoubtIsANote(String members) {
    Result result = analyse(members);
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).isNotEmpty().allMatch(note -> note.code().equals("unchecked-use"));
    assertThat(result.uncheckedUses()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          x: Store.total ¦ property var total
          onXChanged: Store.limit = 3 ¦ property int limit
          onXChanged: Store.rename(objectName, 2) ¦ function rename(objectName: string, argument2: int) { }
          Connections { target: Store; function onLost(why: string) { } } ¦ signal lost(why: string)
          """)
  void theLineThatTheFixGivesDeclaresTheMember(String members, String line) {
    assertThat(project.messages(analyse(members)))
        .singleElement()
        .asString()
        .endsWith("add to Store.qml: " + line);
    project.qml("Store.qml", STORE.replace("property var extra", line));
    assertThat(analyse(members).messages()).isEmpty();
  }

  @Test
  void anObjectIsFollowedIntoAPageThatItsModuleGives() {
    assertThat(
            texts(
                analyse(
                        "onXChanged: Qt.createComponent('App', 'Part').createObject(root, { given: user })")
                    .messages()))
        .containsExactly("Account has no member 'laps' [unknown-member]");
  }

  @Test
  void anErrorIsAtTheUseInTheFileThatTheObjectReaches() {
    assertThat(project.messages(analyse("Part { given: user }")))
        .singleElement()
        .asString()
        .startsWith("Part.qml:2:37: error: Account has no member 'laps'");
  }

  @Test
  void aTypeNameIsAnErrorUnlessTheCppMayRegisterIt() {
    assertThat(texts(analyse("x: Registered.value").messages()))
        .containsExactly("nothing declares 'Registered' [unknown-name]");
    assertThat(analyse("x: Registered.value // qml2cpp disable unchecked-use\n").messages())
        .isEmpty();
    project.file("main.cpp", "void f() { REGISTER(Registered); }");
    Result result = analyse("x: Registered.value");
    assertThat(result.messages()).isEmpty();
    assertThat(result.notes()).extracting(Result.Message::code).containsExactly("unchecked-use");
  }

  @Test
  void aHandWrittenSubclassIsKnownAndAnEditToItIsSeen() {
    String header =
        "class Lap : public Timing { Q_OBJECT QML_ELEMENT Q_PROPERTY(int %s READ n CONSTANT) };";
    project.qml(
        "pages/Page.qml", "Item { x: (Store.timing as Lap).number + (Store.timing as Lap).laps }");
    assertThat(project.file("lap.h", header.formatted("number")).problems()).isEmpty();
    assertThat(project.problems()).isEmpty();
    assertThat(project.file("lap.h", header.formatted("count")).problems())
        .singleElement()
        .asString()
        .contains("Lap has no member 'number'");
  }

  @Test
  void aCommentAcceptsAMemberThatOnlyTheSubclassHas() {
    Result result = analyse("x: Store.own // qml2cpp disable unknown-member\n");
    assertThat(result.messages()).isEmpty();
    assertThat(result.uncheckedUses()).isOne();
  }

  @Test
  void aDeclarationThatDoesNotParseIsNotBlamedOnItsUses() {
    project.qml("Store.qml", STORE + "}");
    assertThat(analyse("x: Store.remaining").messages())
        .extracting(Result.Message::code)
        .containsExactly("syntax");
  }
}
