package org.qml2cpp.preview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.DeclaredFamilyTest;
import org.qml2cpp.Qml2Cpp;

/** What preview makes of declarations that Qt cannot load as they are. */
class MockModuleTest extends DeclaredFamilyTest {
  private static final String HOME = "dummydata/imports/App/";

  private String mock(String file) {
    assertThat(project.messages(Qml2Cpp.preview(project.request().build()))).isEmpty();
    return read(project.source(HOME + file));
  }

  @Test
  void aHandWrittenClassGetsAStandInWithItsMembers() {
    assertThat(mock("Throttle.qml"))
        .endsWith(
            """
            QtObject {
                enum Mode { Soft, Hard }
                property int limit
                signal exceeded(var by)
                function reset(to) { }
            }
            """);
    assertThat(mock("qmldir")).contains("Throttle 1.0 Throttle.qml");
  }

  @Test
  void aTypeThatOnlyACppTypeExplainsGetsAnEmptyOne() {
    project.qml(
        "Thing.qml", "@CppType { } QtObject { @Cpp { cppType: \"Pump *\" } property Pump pump }");
    assertThat(mock("Pump.qml")).endsWith("QtObject {\n}\n");
  }

  @Test
  void aStandInOfTheUsersIsKeptAndListed() {
    String own = "pragma Singleton\nimport QtQml 2.15\nQtObject { }";
    project.qml(HOME + "Throttle.qml", own).qml(HOME + "Clock.qml", own);
    assertThat(mock("qmldir"))
        .containsOnlyOnce("singleton Throttle 1.0")
        .contains("singleton Clock 1.0 Clock.qml");
    assertThat(mock("Throttle.qml")).isEqualTo(own);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          @CppType { } QtObject { property Progress p } ¦ property var p: Progress { }
          @CppType { } QtObject { property list<Span> all } ¦ property var all: []
          @CppType { } QtObject { function f(p: Progress, n: int): Net.State { } } ¦ function f(p, n: int): int {
          @CppType { } QtObject { function f(n: int): Progress { } } ¦ function f(n) {
          @CppType { } QtObject { readonly property int n: 0; function f() { n = 1 } } ¦ {  property int n: 0;
          @CppType { } QtObject { readonly property Jobs a: Jobs { } @Cpp { viewOf: "a" } readonly property ListModel b } ¦ property ListModel b: a
          Item { property progress p; function f(s: span) { } } ¦ property var p: Progress { }; function f(s) {
          Item { required property Job job } ¦ required property QtObject job
          """)
  void aFileIsMadeLoadable(String qml, String loadable) {
    project.qml("Thing.qml", qml);
    Qml2Cpp.preview(project.request().build());
    assertThat(read(project.source(HOME + "Thing.qml"))).contains(loadable);
  }
}
