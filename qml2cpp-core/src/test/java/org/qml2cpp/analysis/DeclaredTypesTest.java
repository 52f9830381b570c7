package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;

/** What a file with {@code @CppType} gives, and what it may not say. */
class DeclaredTypesTest extends ProjectTest {
  @BeforeEach
  void makeModule() {
    project
        .qml("Other.qml", "@CppType { } QtObject { enum Mode { Off, On } property int n }")
        .request()
        .module("App");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          property real r: 2 ¦ double m_r = 2.0;
          property string s: "a\\"b" ¦ QString m_s = QStringLiteral("a\\"b");
          readonly property int n ¦ Q_PROPERTY(int n READ n NOTIFY nChanged FINAL)
          property int n ¦ virtual void setN(int value);
          property Other.Mode mode: Other.On ¦ OtherGeneratedEnums::Mode m_mode = OtherGeneratedEnums::Mode::On;
          property Other other ¦ virtual void setOther(Other *value);
          property Other other: Other { } ¦ Q_PROPERTY(Other *other READ other CONSTANT FINAL)
          signal moved(to: point) ¦ void moved(const QPointF &to);
          function f(a) { return 1 } ¦ virtual void f(const QVariant &a) = 0;
          function f(a: url, b = 1.5): bool { } ¦ virtual bool f(const QUrl &a, double b = 1.5) = 0;
          @CppParameter { name: "id"; cppType: "uint" } function f(id: int) { } ¦ virtual void f(uint id) = 0;
          """)
  void aMemberBecomesCpp(String member, String cpp) throws IOException {
    assertThat(project.qml("Thing.qml", "@CppType { } QtObject { " + member + " }").problems())
        .isEmpty();
    assertThat(Files.readString(project.output("thingGenerated.h"))).contains(cpp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          @CppType { } Item { } ¦ the root of a declared type is a QtObject, a ListModel or a class of the project's, and not Item [bad-declaration]
          @CppType { } ListModel { } ¦ this model has no roles [bad-declaration]
          @CppType { key: "id" } ListModel { component Row: QtObject { property int a } } ¦ names 'id', which is no property of Row [bad-annotation]
          @CppType { } ListModel { component Row: QtObject { property int index } } ¦ a view gives its delegates its own 'index' [bad-declaration]
          @CppType { } ListModel { component Row: QtObject { property int a } ListElement { b: 1 } } ¦ Thing has no role 'b' [unknown-role]
          @CppType { } ListModel { component Row: QtObject { property int a } property int count } ¦ Thing has another member named 'count' [duplicate-name]
          @CppType { } QtObject { property Thing inner: Thing { } } ¦ Thing owns itself, so it could never be made [bad-declaration]
          @CppType { } QtObject { property Missing m } ¦ [unknown-type]
          @CppType { } QtObject { property Other.Mood m } ¦ Other has no enum 'Mood' [bad-declaration]
          @CppType { } QtObject { property int n: "a" } ¦ the value of 'n' does not have its type [wrong-type]
          @CppType { } QtObject { property Other o: Other { m: 1 } } ¦ Other has no property 'm' that QML can set [unknown-member]
          @CppType { } QtObject { function f(a = 1, b) { } } ¦ this parameter has no default, but one before it has [bad-declaration]
          @CppType { } QtObject { function f(a = Date.now()) { } } ¦ this parameter has a default that is no literal of its type [bad-declaration]
          @CppType { } QtObject { function f(...all) { } } ¦ this parameter is a pattern or a rest, which C++ does not have [bad-declaration]
          @CppType { } QtObject { @CppParameter { name: "b"; type: "int" } signal s(a: int) } ¦ names 'b', which is no parameter of 's' [bad-annotation]
          @CppType { } QtObject { signal destroyed() } ¦ destroyed
          @CppType { } QtObject { enum Kind { NULL } } ¦ C++ cannot give Thing an enum key named 'NULL' [name-collision]
          Item { @CppType { } QtObject { } } ¦ @CppType has nothing to apply to here [bad-annotation]
          Item { @CppType { } component Inner: QtObject { } } ¦ @CppType has nothing to apply to here [bad-annotation]
          @CppTyp { } QtObject { } ¦ there is no annotation @CppTyp [bad-annotation]
          """)
  void whatCppCannotBeIsRefused(String qml, String message) {
    assertThat(project.qml("Thing.qml", qml).problems())
        .singleElement()
        .asString()
        .startsWith("Thing.qml:2:")
        .contains(": error: ", message);
    assertThat(project.output("thingGenerated.h")).doesNotExist();
    assertThat(project.scaffold("thing.h")).doesNotExist();
  }

  @Test
  void aPointerThatIsFollowedMustBeSetSomewhere() {
    project.qml("Thing.qml", "@CppType { } QtObject { readonly property Other part }");
    project.file(
        "src/main/cpp/thing.h",
        "class Thing : public ThingGenerated { int f() { return part()->n(); } };");
    assertThat(project.problems())
        .containsExactly(
            "Thing.qml:2:14: error: Thing uses part(), which is null, since no C++ of the project calls setPart() [never-set]");
    assertThat(project.file("app/main.cpp", "thing.setPart(&other);").problems()).isEmpty();
  }

  @Test
  void aValueThatCppDoesNotStartWithIsNoted() {
    project.qml(
        "Thing.qml",
        "@CppType { } QtObject { property int day: 24 * 60\n property int week: day * 7 }");
    assertThat(project.notes())
        .satisfiesExactly(
            note ->
                assertThat(note)
                    .contains(
                        "the value of 'day' is only the mock's, and C++ starts without it [mock-only]"),
            note ->
                assertThat(note)
                    .contains(
                        "the binding of 'week' is only the mock's, and C++ starts without it [mock-only]; fix: make it a read-only property with @Cpp { computed: true }"));
  }

  @Test
  void aWrapperTakesADeclaredTypeAndAsksForATypedContextName() {
    project.request().contextTypes(Map.of("app", "Other"));
    String qml = "@Cpp { } Item { required property Other other; x: app.n }";
    assertThat(page("properties", qml)).containsExactly("Other* other");
    assertThat(page("backends", qml)).containsExactly("Other[]");
  }

  @Test
  void aContextTypeThatIsNotDeclaredIsRefused() {
    project.request().contextTypes(Map.of("app", "Nothing"));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .endsWith(
            "contextTypes gives 'app' the type 'Nothing', which the module does not declare [bad-configuration]");
  }
}
