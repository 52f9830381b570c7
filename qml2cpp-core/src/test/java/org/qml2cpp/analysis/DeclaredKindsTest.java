package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.DeclaredFamilyTest;
import org.qml2cpp.Result;

/** Bases, values, flags, computed members and promises: what they give, and what is refused. */
class DeclaredKindsTest extends DeclaredFamilyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          @CppType { } HttpJob { } ¦ class ThingGenerated : public HttpJob
          @CppType { } Job { size: 3; options: Job.Verify | Job.Retry } ¦ QObject::setProperty("options", QVariant(3));
          @CppType { } Job { function cancel(why: string) { } } ¦ void cancel(const QString &why) override = 0;
          @CppType { } Job { @Cpp { computed: true } readonly property int half: size / 2 } ¦ qml2cpp::follow(this, "size", this, &ThingGenerated::halfChanged);
          @CppType { } Throttle { } ¦ class ThingGenerated : public net::Throttle
          @CppType { base: "net::Throttle" } QtObject { } ¦ #include "net/throttle.h"
          @CppType { base: "QValidator" } QtObject { } ¦ #include <QValidator>
          @CppType { base: "lib::Plot"; include: "<plot.h>" } Item { } ¦ class ThingGenerated : public lib::Plot
          @CppType { } QtObject { property Throttle t } ¦ namespace net { class Throttle; }
          @CppType { } QtObject { function all(): list<Throttle> { } } ¦ virtual QList<net::Throttle *> all() = 0;
          @CppType { } QtObject { property Progress p: Progress { done: 2; span: Span { from: 1 } } } ¦ Progress m_p = Progress().withDone(2).withSpan(Span().withFrom(1));
          @CppType { } QtObject { signal moved(all: list<Progress>) } ¦ void moved(const QList<Progress> &all);
          @CppType { } QtObject { @Cpp { type: "HttpJob.Options" } property int o: 0 } ¦ JobGeneratedEnums::Options m_o = {};
          @CppType { } QtObject { @Cpp { type: "enum Net.State" } property int s: Net.Failed } ¦ NetGeneratedEnums::State m_s = NetGeneratedEnums::State::Failed;
          @CppType { } QtObject { @Cpp { type: "Net.State" } property int s } ¦ int m_s = 0;
          @CppType { } QtObject { @Cpp { type: "int64" } property real n: 5e9 } ¦ qint64 m_n = 5000000000;
          @CppType { } QtObject { id: it; property int a; @Cpp { computed: true } readonly property int b: it.a } ¦ Q_EMIT aChanged(); Q_EMIT bChanged();
          @CppType { } QtObject { @Cpp { constant: true } readonly property int n: 1 } ¦ Q_PROPERTY(int n READ n CONSTANT FINAL)
          @CppType { } QtObject { @Cpp { constant: true } function f(): int { } } ¦ Q_INVOKABLE virtual int f() const = 0;
          @CppType { } QtObject { @Cpp { async: "void" } function f() { } } ¦ virtual QFuture<void> f() = 0;
          @CppType { } QtObject { virtual property int n } ¦ Q_PROPERTY(int n READ n WRITE setN NOTIFY nChanged VIRTUAL)
          /** One. */ @CppType { } QtObject { } ¦ /// One. class ThingGenerated
          @CppType { } QtObject { /** Two. */ @Cpp { name: "g" } function f() { } } ¦ /// Two. /// QML calls this as f().
          @CppType { } QtObject { @Cpp { type: "int64" } /*! Three? */ readonly property real n: 0 } ¦ /// Three? Q_PROPERTY(qint64 n
          @CppType { } QtObject { /** A path: c:\\ */ signal s() } ¦ /// A path: c:\\ . void s();
          @CppType { } QtObject { /** Of a. */ property int a; /* Plain. */ property int b } ¦ FINAL) Q_PROPERTY(int b
          """)
  void aDeclarationBecomesCppWithoutAWord(String qml, String cpp) {
    Result result = project.qml("Thing.qml", qml).generate();
    assertThat(project.messages(result)).isEmpty();
    assertThat(project.notes(result)).isEmpty();
    assertThat(
            read(project.output("thingGenerated.h")) + read(project.output("thingGenerated.cpp")))
        .containsIgnoringWhitespaces(cpp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          @CppType { } Thing { } ¦ Thing derives from itself, so it could never be made [bad-declaration]
          @CppType { } Queue { } ¦ no type can derive from Queue, which is a singleton [bad-declaration]
          @CppType { } Span { } ¦ no type can derive from Span, which is a value [bad-declaration]
          @CppType { base: "Job" } QtObject { } ¦ has the declared type Job as its base [bad-annotation]
          @CppType { base: "QQuickRectangle" } Rectangle { } ¦ has the base QQuickRectangle, which is no public class of Qt's and no QObject of the project's [bad-annotation]
          @CppType { base: "a; int b" } QtObject { } ¦ needs the name of a C++ class for 'base' [bad-annotation]
          @CppType { base: "QQuickItem" } QtObject { property real width } ¦ Thing inherits a member named 'width' from QQuickItem [duplicate-name]
          @CppType { } Job { property string title } ¦ Thing inherits a member named 'title' from Job [duplicate-name]
          @CppType { } Job { function cancel() { } } ¦ 'cancel' has another signature in a base of Thing [bad-declaration]
          @CppType { } Job { serial: 2 } ¦ Job has no property 'serial' that QML can set [read-only]
          @CppType { } Job { titel: "a" } ¦ Job has no property 'titel' that QML can set [unknown-member]
          @CppType { } Job { options: Net.Failed } ¦ the value of 'options' does not have its type [wrong-type]
          @CppType { } Jobs { component Row: QtObject { property int a } } ¦ Thing has a base class, and so no rows of its own [bad-declaration]
          @CppType { kind: "value" } QtObject { property Thing inner } ¦ Thing contains itself, so it could never be made [bad-declaration]
          @CppType { kind: "value" } QtObject { property Job job } ¦ a value cannot hold an object, since its copies would outlive it [bad-declaration]
          @CppType { kind: "value" } QtObject { signal s() } ¦ a value has only properties [bad-declaration]
          @CppType { kind: "value" } ListModel { } ¦ the root of a value is a QtObject, and no singleton [bad-declaration]
          @CppType { kind: "value" } QtObject { @Cpp { computed: true } readonly property int n: 1 } ¦ cannot have 'computed' on a field of a value [bad-annotation]
          @CppType { } QtObject { property Progress p: Span { } } ¦ the value of 'p' does not have its type [wrong-type]
          @CppType { } QtObject { property Progress p: Progress { don: 1 } } ¦ Progress has no property 'don' that QML can set [unknown-member]
          @CppType { } QtObject { @Cpp { flags: "Bits" } enum Bit { A = 1, B } } ¦ 'B' is a flag, and has no value of its own [bad-enum]
          @CppType { } QtObject { @Cpp { type: "Job.Optoins" } property int o } ¦ names 'Job.Optoins', which is no enum or flags of a declared type [bad-annotation]
          @CppType { } QtObject { @Cpp { computed: true } property int n } ¦ can have 'computed' only on a read-only property [bad-annotation]
          @CppType { } QtObject { @Cpp { computed: true } readonly property int n: n + 1 } ¦ 'n' is computed from itself [bad-declaration]
          @CppType { } QtObject { property int total; @Cpp { computed: true } readonly property int n: totl } ¦ Thing has no member 'totl'; did you mean 'total'? [unknown-member]
          @CppType { } QtObject { property Progress p; @Cpp { computed: true } readonly property int n: p.doen } ¦ Progress has no member 'doen'; did you mean 'done'? [unknown-member]
          @CppType { } QtObject { @Cpp { computed: true } function f() { } } ¦ cannot have 'computed' on a function [bad-annotation]
          @CppType { } QtObject { @Cpp { async: "int" } function f(): int { } } ¦ has 'async' on a function whose result is int, but QML gets a promise [bad-annotation]
          @CppType { } QtObject { property Jobs jobs; @Cpp { viewOf: "jobs" } readonly property ListModel v: jobs } ¦ names 'jobs', which is no model that Thing owns [bad-annotation]
          @CppType { editable: false } QtObject { } ¦ cannot have 'editable' on a QtObject [bad-annotation]
          @Cpp { } Item { @Cpp { computed: true } readonly property int n: 1 } ¦ can have 'computed' only in a declared type [bad-annotation]
          """)
  void oneMistakeGivesOneError(String qml, String message) {
    assertThat(project.qml("Thing.qml", qml).problems())
        .as(qml)
        .singleElement()
        .asString()
        .startsWith("Thing.qml:2:")
        .contains(": error: ", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          @CppType { } B { } ¦ @CppType { } A { } ¦ A derives from B, which derives from A, so it could never be made
          @CppType { } QtObject { property B b: B { } } ¦ @CppType { } A { } ¦ A owns B, which derives from A, so it could never be made
          @CppType { kind: "value" } QtObject { property list<B> b } ¦ @CppType { kind: "value" } QtObject { property A a } ¦ A contains B, which contains A, so it could never be made
          @CppType { } QtObject { property B.Way way } ¦ @CppType { } A { enum Way { Up } } ¦ A uses an enum of a type that derives from A, so no header can come first
          """)
  void aCycleIsOneErrorInItsFirstFile(String first, String second, String message) {
    project.qml("A.qml", first).qml("B.qml", second);
    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith("A.qml:2:")
        .contains(message);
  }

  @Test
  void whatOnlyTheMockFollowsIsNoted() {
    project.qml(
        "Thing.qml",
        "@CppType { } QtObject { property Job job; @Cpp { computed: true } readonly property int n: job.size }");
    assertThat(project.notes())
        .singleElement()
        .asString()
        .contains(
            "only the mock's 'n' follows job.size [mock-only]; fix: emit nChanged() from C++");
  }

  @Test
  void aReadOnlyPropertyWithoutAValueWorksWithANote() {
    Result result =
        project.qml("Thing.qml", "@CppType { } QtObject { readonly property int n }").generate();
    assertThat(result.isSuccessful()).isTrue();
    assertThat(project.notes(result))
        .singleElement()
        .asString()
        .contains("[readonly-without-value]");
  }

  @Test
  void aValueAndAFileOfEnumsGetNoScaffold() {
    assertThat(project.problems()).isEmpty();
    assertThat(List.of("net.h", "progress.h"))
        .allSatisfy(
            header -> {
              assertThat(project.output(header)).exists();
              assertThat(project.scaffold(header)).doesNotExist();
            });
  }

  @Test
  void aFileOfEnumsKeepsAClassThatTheUserHas() {
    project.generate();
    project.file(
        "src/main/cpp/net.h", "#include \"netGenerated.h\"\nclass Net : public NetGenerated { };");
    assertThat(project.problems()).isEmpty();
    assertThat(project.output("net.h")).doesNotExist();
  }

  @Test
  void aHandWrittenClassIsFollowedWhenItMoves() throws IOException {
    project.generate();
    Files.move(project.scaffold("net/throttle.h"), project.scaffold("brake.h"));
    assertThat(project.problems()).isEmpty();
    assertThat(read(project.output("queueGenerated.cpp"))).contains("#include \"brake.h\"");
    assertThat(read(project.output("qml2cppRegistration_App.cpp")))
        .contains("qmlRegisterTypesAndRevisions<net::Throttle>(\"App\", 1);");
  }

  @Test
  void aChangeToABaseReachesWhatDerivesFromIt() {
    project.qml("Thing.qml", "@CppType { } HttpJob { property int tries }").generate();
    project.qml("HttpJob.qml", "@CppType { } Job { property int tries }");
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("Thing inherits a member named 'tries'");
  }

  @Test
  void aScaffoldSpellsAnEnumByItsTypeAndTakesItsBasesParent() {
    project
        .qml("Thing.qml", "@CppType { } QtObject { function f(s: Net.State): Job.Options { } }")
        .generate();
    assertThat(read(project.scaffold("thing.h")))
        .contains(
            "#include \"job.h\"\n#include \"net.h\"", "Job::Options f(Net::State s) override;");
    assertThat(read(project.scaffold("gauge.h")))
        .contains(
            "explicit Gauge(QQuickItem *parent = nullptr);",
            "void paint(QPainter *painter) override;");
  }
}
