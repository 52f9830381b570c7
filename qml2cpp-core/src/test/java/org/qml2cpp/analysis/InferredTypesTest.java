package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;

/** A type comes from all the uses together, and changes only where one of them contradicts it. */
class InferredTypesTest extends ProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      visible: c_s.v; Text { text: c_s.v }                                      ¦ QString
      enabled: c_s.v; Text { text: c_s.v }                                      ¦ QString
      property bool failed: c_s.v; Text { text: c_s.v }                         ¦ QString
      visible: c_s.v; Text { text: "Error: " + c_s.v }                          ¦ QVariant
      visible: c_s.v; Text { text: c_s.v.name }                                 ¦ QVariant
      visible: c_s.v; x: c_s.v * 2                                              ¦ QVariant
      visible: c_s.v; clip: c_s.v === "busy"                                    ¦ QVariant
      visible: c_s.v; Repeater { model: c_s.v }                                 ¦ QVariant
      visible: c_s.v; function g(s) { s.v = "a" } onYChanged: g(c_s)            ¦ QVariant
      visible: c_s.v; enabled: !c_s.v                                           ¦ bool
      CheckBox { checked: c_s.v; text: c_s.v }                                  ¦ bool
      clip: c_s.v; Text { text: "clips: " + c_s.v }                             ¦ bool
      onYChanged: c_s.v = true; Text { text: c_s.v }                            ¦ bool
      Text { text: c_s.v } onYChanged: c_s.v = c_s.v + 1                        ¦ QVariant
      Text { text: c_s.v } onYChanged: c_s.v++                                  ¦ QVariant
      Text { text: c_s.v } Text { text: c_s.v.toFixed(2) }                      ¦ QVariant
      Text { text: c_s.v } visible: c_s.v === 0                                 ¦ QVariant
      Text { text: c_s.v } x: -c_s.v                                            ¦ QVariant
      Text { text: c_s.v } visible: c_s.v.length > 0 && c_s.v !== ""            ¦ QString
      Text { text: c_s.v } onYChanged: { if (c_s.v) print("a" + c_s.v.trim()) } ¦ QString
      onYChanged: { c_s.v = 1; c_s.v *= 1.25 }                                  ¦ double
      onYChanged: { c_s.v = 1; c_s.v /= 2 }                                     ¦ double
      onYChanged: { c_s.v = 1; c_s.v += width }                                 ¦ double
      onYChanged: { c_s.v = 0; c_s.v = Date.now() }                             ¦ double
      onYChanged: { c_s.v = 0; c_s.v = c_s.v + Math.random() }                  ¦ double
      onYChanged: c_s.v = 5000000000                                            ¦ double
      onYChanged: { c_s.v = 0; c_s.v = { a: 1 } }                               ¦ QVariant
      onYChanged: { c_s.v = 0; c_s.v += 2; c_s.v++ }                            ¦ int
      function g(s) { x = s.v } onYChanged: g(c_s, c_s.v)                       ¦ QVariant
      """)
  void aPropertyHasATypeThatAllItsUsesAllow(String body, String type) {
    assertThat(page("backends", "Item { onXChanged: c_s.go()\n" + body + " }"))
        .containsExactly("PageS[" + type + " v, void go()]");
  }

  @Test
  void theSameHoldsForContextValuesAndRoles() {
    String qml =
        """
        Item { visible: c_error; enabled: c_user; Text { text: c_error; x: c_user.x }
          Repeater { model: c_m; Text { visible: note; text: note; Text { text: qty; x: qty + 1 } } } }""";
    assertThat(page("contextValues", qml)).containsExactly("QString error", "QVariant user");
    assertThat(page("models", qml)).containsExactly("list PageModel[QString note, QVariant qty]");
  }

  @Test
  void aStatedTypeIsNeverCorrected() {
    assertThat(
            page(
                "contextValues",
                "@CppContext { name: 'c_on'; type: 'bool' } Text { visible: c_on; text: c_on }"))
        .containsExactly("bool on");
    assertThat(
            page(
                "models",
                "Repeater { model: c_m; Item { required property string qty; x: qty * 2 } }"))
        .containsExactly("list PageModel[QString qty]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Text { text: c_s.f("a") } onXChanged: { if (c_s.f("b")) x = 1 } ¦ QVariant f(QString text)
      Text { text: c_s.f("a"); visible: c_s.f("b") }                  ¦ QVariant f(QString text)
      Text { text: c_s.f("a"); x: 2 * c_s.f("b") }                    ¦ QVariant f(QString text)
      Text { text: c_s.f("a") } Text { text: c_s.f("b") }             ¦ QString f(QString text)
      onXChanged: { switch (c_s.f()) { default: } }                   ¦ QVariant f()
      onXChanged: { switch (1) { case c_s.f(): } }                    ¦ QVariant f()
      onXChanged: { while (c_s.f()) x++ }                             ¦ QVariant f()
      onXChanged: { do x++; while (c_s.f()) }                         ¦ QVariant f()
      onXChanged: { for (; c_s.f(); ) x++ }                           ¦ QVariant f()
      onXChanged: { for (const a of c_s.f()) x++ }                    ¦ QVariant f()
      onXChanged: { for (const a in c_s.f()) x++ }                    ¦ QVariant f()
      onXChanged: { throw c_s.f() }                                   ¦ QVariant f()
      onXChanged: { for (c_s.f(); x < 1; c_s.f()) x++ }               ¦ void f()
      function g(s) { print(s.f()) } onXChanged: { c_s.f(); g(c_s) }  ¦ QVariant f()
      onXChanged: { c_s.f(); const g = s => s.f(); print(g(c_s)) }    ¦ QVariant f()
      onXChanged: { c_s.f(); Qt.callLater(s => s.f(), c_s) }          ¦ void f()
      function g(s) { s.f(0.5) } onXChanged: { c_s.f(1); g(c_s) }     ¦ void f(double number)
      onXChanged: { c_s.a(); Qt.callLater(c_s.f, 2) }                 ¦ void a(), void f(int number)
      signal hit(int n); onXChanged: { c_s.a(); hit.connect(c_s.f) }  ¦ void a(), void f(int n)
      onXChanged: { c_s.f(); Qt.callLater(c_s.f, 2) }                 ¦ void f()
      onXChanged: { c_s.f = () => 1; Qt.callLater(c_s.f) }            ¦ QVariant f
      """)
  void aMethodFitsAllItsCallers(String body, String expected) {
    assertThat(page("backends", "Item { " + body + " }"))
        .containsExactly("PageS[" + expected + "]");
  }

  @Test
  void aSignalOrMethodHasDefaultsForWhatAnyCallLeavesOut() {
    project
        .qml(
            "Page.qml",
            """
            Item { Connections { target: c_s; function onGoTo(page: int, animate: bool) {} }
              function g(s) { s.save() } onXChanged: { c_s.goTo(2); c_s.save(1); g(c_s) } }""")
        .generate();
    assertThat(project.output("pageSGenerated.h"))
        .content()
        .contains("void goTo(int page, bool animate = {});", "void save(int number = {}) = 0;");
  }

  @Test
  void aMethodCanHaveTypesOfTheUsersOwn() {
    project.qml(
        "Page.qml",
        """
        @CppContext { name: "c_s.find"; signature: "(id: int, role: `app::Role`): `User *`"; include: ["user.h", "<role.h>"] }
        @CppContext { name: "c_s.key"; cppType: "QUuid"; include: "<QUuid>" }
        Item { onXChanged: print(c_s.find(1, 2), c_s.key(3)) }""");
    assertThat(project.problems()).isEmpty();
    assertThat(project.output("pageSGenerated.h"))
        .content()
        .contains(
            "#include \"user.h\"",
            "#include <role.h>",
            "#include <QUuid>",
            "virtual User *find(int id, const app::Role &role) = 0;",
            "virtual QUuid key(int number) = 0;");
  }
}
