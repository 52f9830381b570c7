package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;

class BackendsTest extends ProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      onXChanged: c_s.save("a" + x, 1, 2.5, !x, field.text, parent)                | [void save(QString text1, int number2, double number3, bool flag, QString text, QQuickItem* parent_)]
      width: c_s.measure(); function f(path: url): bool { return c_s.open(path) }  | [double measure(), bool open(QUrl path)]
      function f(any) { c_s.put(1); c_s.put(any); if (c_s.ok()) x = c_s.total }    | [double total, QVariant ok(), void put(QVariant any)]
      signal hit(int n); onHit: n => c_s.add(n); onYChanged: x && c_s.ping()       | [void add(int n), void ping()]
      onXChanged: c_s.name = "n"                                                   | [QString name]
      function f() { const store = c_s; store.flush() }                            | [void flush()]
      function g(n: int) {} Component.onCompleted: c_s.done.connect(g)             | [done(int n)]
      Connections { target: c_s; function onSaved(path: string, any) {} }          | [saved(QString path, QVariant any)]
      Connections { target: c_s; onFailed: field.text = why; onTotalChanged: c_s.total } | [QVariant total, failed(QString why)]
      """)
  void aBackendHasWhatQmlUses(String body, String expected) {
    assertThat(page("backends", "Item { " + body + "\nTextInput { id: field } }"))
        .containsExactly("PageS" + expected);
  }

  @Test
  void readingMembersAndCallingAValuesMethodsLeavesAPlainValue() {
    assertThat(
            page(
                "contextValues",
                "Text { x: c_title.length; text: c_user.name + c_title.toUpperCase() + c_list.join() }"))
        .containsExactly("QVariant title", "QVariant user", "QVariant list");
  }

  @Test
  void aRequiredPropertyCanBeTheBackendUnlessItsTypeIsFixed() {
    assertThat(
            page(
                "backends",
                "Item { required property var store; required property Item other; onXChanged: { store.save(); other.forceActiveFocus() } }"))
        .containsExactly("PageStore[void save()]");
  }

  @Test
  void filesThatNameOneClassShareTheUnionOfTheirUses() {
    project.qml(
        "a/One.qml", "@CppContext { name: 'c_s'; className: 'Store' } Item { x: c_s.total }");
    assertThat(
            page(
                "backends",
                "@CppContext { name: 'c_t'; className: 'Store' } Item { onXChanged: c_t.save() }"))
        .containsExactly("Store[double total, void save()]");
    assertThat(project.problems()).isEmpty();
    assertThat(project.output("a/oneGenerated.h"))
        .content()
        .contains("virtual ::Store *initialValueForS() = 0;");
  }

  @Test
  void theUsersOwnClassIsOnlyAskedFor() {
    project
        .qml(
            "Page.qml",
            "@CppContext { name: 'c_s'; cppType: 'app::Store'; include: 'app/store.h' } Item { onXChanged: c_s.save() }")
        .generate();
    assertThat(project.output("pageGenerated.h"))
        .content()
        .contains("#include \"app/store.h\"", "virtual app::Store *initialValueForS() = 0;");
    assertThat(project.output("pageSGenerated.h")).doesNotExist();
  }

  @Test
  void aSignalThatCppCannotNameIsAnError() {
    project.qml("A.qml", "Connections { target: c_s; function onDelete() {} }");
    assertThat(project.problems())
        .containsExactly(
            "A.qml:2:23: error: C++ cannot give AS a signal named 'delete' [name-collision]");
  }
}
