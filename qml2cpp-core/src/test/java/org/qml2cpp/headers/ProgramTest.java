package org.qml2cpp.headers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.headers.scopes.Program;

class ProgramTest {
  private static Program read(String text) {
    return Glue.read(
            List.of(new Outline(new SourceFile(Path.of("a.h"), text))),
            List.of(),
            new LintDriver.InTurn())
        .values
        .program;
  }

  private static List<String> members(String text) {
    return read(text).classes.stream().flatMap(LintDriver::membersOf).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          Q_PROPERTY(const QList<A *> &all READ all WRITE set NOTIFY changed FINAL) ¦ property QList<A*> all WRITE NOTIFY changed
          Q_PROPERTY(unsigned int n MEMBER m_n CONSTANT) ¦ property unsigned int n
          Q_PRIVATE_PROPERTY(A::d_func(), int n READ n) ¦ property int n
          public: [[nodiscard]] Q_INVOKABLE static QMap<int, int> f(QMap<int, int>, unsigned) { return {}; } ¦ invokable QMap<int,int> f(QMap<int,int>,unsigned)
          public: Q_REVISION(1, 2) Q_INVOKABLE auto f() const noexcept -> bool override; ¦ invokable bool f()
          public: A() : m_a{1}, m_b(2) { } Q_SLOT void f(std::function<void(int, int)> g); ¦ slot void f(std::function<void(int,int)>)
          private slots:\u00A0void f(void); ¦ private slot void f()
          signals: void s(const A &, QPrivateSignal); ¦ signal void s(A)
          enum class E : quint8 { One = f(1, 2) }; Q_ENUM(E) enum F { Two }; ¦ key One
          enum E { One = 1 << 2 }; Q_DECLARE_FLAGS(Es, E) Q_FLAG(Es) ¦ key One
          const char *text = R"x(}; Q_PROPERTY(int no READ no) )")x"; /* Q_PROPERTY(int no READ no) */ Q_PROPERTY(int n READ n) ¦ property int n
          """)
  void aMemberIsReadAsMocReadsIt(String body, String member) {
    assertThat(
            members(
                "namespace n { class KIT_EXPORT A final : public QObject, B { Q_OBJECT "
                    + body
                    + " }; }"))
        .containsExactly("n::A: class QObject", "n::A: " + member);
  }

  @Test
  void allBranchesCountUnlessEachOpensABracket() {
    assertThat(
            members(
                """
        #ifdef ONE
        class A : public QObject {
        #else
        class A : public Other {
        #endif
            Q_OBJECT
        #if 0
            Q_PROPERTY(int dead READ dead)
        #elif TWO
            Q_PROPERTY(int two READ two)
        #else
            Q_PROPERTY(int three READ three)
        #endif
        };"""))
        .containsExactly("A: class QObject", "A: property int two", "A: property int three");
  }

  @Test
  void ofTwoOpeningBranchesTheOneForMocCounts() {
    assertThat(
            members(
                "#ifndef Q_MOC_RUN\nnamespace A {\n#else\nclass A { Q_GADGET Q_ENUMS(E) public:\n#endif\nenum E { One }; };"))
        .containsExactly("A: class", "A: key One");
  }

  @Test
  void theKeywordsOfAPropertyAreNotExpanded() {
    assertThat(
            members(
                """
        #define READ , &This::
        #define NOTIFY , Notify, &This::
        class A : public QObject { Q_OBJECT Q_PROPERTY(int n READ get NOTIFY changed) };"""))
        .containsExactly("A: class QObject", "A: property int n NOTIFY changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          Q_OBJECT QT_ANNOTATE_CLASS(qt_fake, "") ¦ MINE(A) ¦ MINE
          int qt_metacall(QMetaObject::Call, int, void **) override; ¦ MINE(A) ¦ MINE
          , &T::get ¦ Q_OBJECT Q_PROPERTY(int n MINE(A)) ¦ Q_PROPERTY
          """)
  void aClassIsOpenIfMocDoesNotSayWhatItHas(String macro, String body, String unknown) {
    Program program =
        read("#define MINE(T) " + macro + "\nclass A : public QObject { " + body + "\n};");
    assertThat(program.classes.get(0).unknownPart()).isEqualTo(unknown);
  }

  @Test
  void aConstantOfAnotherHeaderLeavesAKeyAlone() {
    Program program =
        new Program(
            Stream.of(
                    new SourceFile(
                        Path.of("a.h"),
                        "struct A { Q_GADGET enum E { ERROR, NO_FILE }; Q_ENUM(E) };"),
                    new SourceFile(Path.of("b.h"), "#define ERROR FAULT\n#define NO_FILE 2\n"))
                .map(Outline::new)
                .toList(),
            List.of(),
            List.of(),
            new LintDriver.InTurn());
    assertThat(program.classes.get(0).registeredEnums())
        .containsEntry("E", List.of("ERROR", "NO_FILE"));
  }

  @Test
  void theProjectsMacrosAreExpanded() {
    assertThat(
            members(
                """
        #define NOTIFIER(name) name##Changed
        #define VALUE(name, ...) \\
            Q_PROPERTY(__VA_ARGS__ name READ name NOTIFY NOTIFIER(name)) \\
            Q_SIGNAL void NOTIFIER(name)();
        struct A : QObject { Q_OBJECT public: VALUE(map, QMap<int, int>) };"""))
        .containsExactly(
            "A: class QObject",
            "A: property QMap<int,int> map NOTIFY mapChanged",
            "A: signal void mapChanged()");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "0x1F", "7u", "-7", "1.5f", "7\n", "7 /* } */"})
  void whatFollowsATableOfNumbersIsRead(String number) {
    List<Node> tokens = Tokens.of("{" + (number + ",").repeat(500) + " face, bad, 1 }");
    assertThat(Node.from(tokens, tokens.size() - 6))
        .extracting(Node::text)
        .containsExactly("face", ",", "bad", ",", "1", "}");
  }

  @Test
  void onlyTheStartOfATableOfNumbersIsKept() {
    assertThat(Tokens.of("{" + "0x1f, 31,\n".repeat(10_000) + "}")).hasSizeLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#define PICK(a, b, name, ...) name\n#define VALUE(...) PICK(__VA_ARGS__, TWO, ONE)(__VA_ARGS__)\n#define TWO(t, n) Q_PROPERTY(t n READ n)",
        "#define OTHER(t, n) Q_PROPERTY(t n READ n)\n#define VALUE OTHER",
        "#define VALUE(t, n, ...) Q_PROPERTY(t n READ n __VA_OPT__(WRITE __VA_ARGS__))",
        "#define JOIN(a, b, c) a##b##c\n#define VALUE(t, n) Q_PROPERTY(t JOIN(, n, ) READ n)",
        "#define VALUE(t, n) Q_PROPERTY(t wrong READ n WRITE set)\n#undef VALUE\n#define VALUE(t, n) Q_PROPERTY(t n READ n)",
        "#define VALUE(t, rest...) Q_PROPERTY(t rest READ get)"
      })
  void macrosFollowTheRulesOfThePreprocessor(String macros) {
    assertThat(members(macros + "\nstruct A { Q_GADGET VALUE(int, size) };"))
        .containsExactly("A: class", "A: property int size");
  }

  static Stream<String> endlessTexts() {
    return Stream.of(
        "#define M0 M1\n#define M1 M0 M0\nM0",
        "#define M(x) M(x x) M(x##x)\nM(a)",
        "#define M(x) x x\n" + "M(".repeat(5_000) + "a" + ")".repeat(5_000),
        "#define M(x) x\n" + "M(".repeat(50_000),
        IntStream.range(0, 60)
                .mapToObj(i -> "#define M%d M%d M%d\n".formatted(i, i + 1, i + 1))
                .collect(Collectors.joining())
            + "M0",
        "void f() { " + "a<".repeat(50_000) + "}",
        "namespace n {".repeat(20_000),
        "using T0 = T1; using T1 = T0; void f() { qmlRegisterType<T0>(u, 1, 0, n); }",
        IntStream.range(0, 60)
                .mapToObj(i -> "using T%d = QPair<T%d, T%d>;".formatted(i, i + 1, i + 1))
                .collect(Collectors.joining())
            + "void f() { qmlRegisterType<T0>(u, 1, 0, n); }",
        "QString g(QString s) { return g(s + s) + g(s); } void f() { c->setContextProperty(g(x), o); }",
        "void f() { c->setContextProperty(" + "a + ".repeat(50_000) + "b, o); }",
        "void f() { c->setContextProperty(n, "
            + "!".repeat(50_000)
            + "o"
            + ".p()".repeat(50_000)
            + "); }",
        "void f() { " + "if (a) ".repeat(50_000) + "c->setContextProperty(n, o); }",
        "void f() { c->setContextProperty(n, "
            + "[] { return ".repeat(5_000)
            + "o"
            + "; }".repeat(5_000)
            + "); }");
  }

  @ParameterizedTest
  @MethodSource("endlessTexts")
  void whatExpandsOrNestsWithoutEndIsCutOff(String text) {
    Program program = read("class A : QObject { Q_OBJECT };\n" + text);
    assertThat(program.classes).extracting(type -> type.name).containsExactly("A");
  }
}
