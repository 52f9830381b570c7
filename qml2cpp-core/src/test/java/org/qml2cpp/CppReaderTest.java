package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.headers.LintDriver;

/** Lint follows the rules of the preprocessor, of C++ and of moc. */
class CppReaderTest extends ReaderProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      §§ ¦ auto oven = std::make_unique<Oven>(); c->setContextProperty(u"oven"_s, oven.get());
      §§ ¦ QObject *any = nullptr; if (argc) { any = new Oven; } c->setContextProperty("oven", argc ? any : nullptr);
      §§ ¦ { QTimer *it; } Oven *it; { auto *copy = it; c->setContextProperty("oven", copy); }
      §§ ¦ auto share = [&](const QString &name, QObject *it) { c->setContextProperty(name, it); }; share("oven", new Oven); share("timer", new QTimer);
      §§ ¦ QMap<QString, QObject *> all{{"oven", new Oven}}; for (auto it = all.begin(); it != all.end(); ++it) c->setContextProperty(it.key(), it.value());
      §§ ¦ const std::pair<const char *, QObject *> all[] = {{"oven", new Oven}}; for (const auto &[name, it] : all) c->setContextProperty(name, it);
      void share(QQmlContext *c, const char *name, QObject *it) { c->setContextProperty(name, it); } ¦ share(c, "oven", new Oven); share(c, "timer", new QTimer);
      template <class T> void share(QQmlContext *c, QString name) { c->setContextProperty(name, new T); } ¦ share<Oven>(c, "oven"); share<QTimer>(c, "timer");
      class Screen { public: Screen(QObject *it) : m_it(it) {} void show() { c->setContextProperty("oven", m_it); } private: QObject *m_it; }; ¦ Screen screen(new Oven);
      template <class T> struct One { static T &get(); }; struct Kitchen : One<Oven> {}; ¦ c->setContextProperty("oven", &Kitchen::get());
      namespace names { constexpr auto start = "ov"; } ¦ c->setContextProperty(QString("%1en").arg(names::start), new Oven);
      namespace a { using Ptr = QSharedPointer<QTimer>; } namespace b { using Ptr = QSharedPointer<Oven>; Ptr make(); } ¦ c->setContextProperty("oven", b::make().data());
      namespace a { class Thing : public QObject { Q_OBJECT }; } namespace b { using Thing = Oven; } using namespace b; ¦ c->setContextProperty("oven", new Thing);
      §#define QML_SHARE(it) c->setContextProperty(#it, &it);¶§ ¦ Oven oven; QML_SHARE(oven)
      """)
  void aContextNameGetsItsClass(String declarations, String statements) {
    cpp(OVEN + declarations, statements);
    use("", "oven");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      §§ ¦ Oven *it; using T = std::remove_pointer_t<decltype(it)>; qmlRegisterSingletonType<T>("Bakery", 1, 0, "Oven", make);
      §§ ¦ Oven *it; typedef std::remove_reference<decltype(*it)>::type T; qmlRegisterSingletonType<T>("Bakery", 1, 0, "Oven", make);
      class Other : public QObject { Q_OBJECT }; ¦ qmlRegisterSingletonType<Other>("Bakery", 1, 0, "Oven", [](auto *, auto *) -> QObject * { return new Oven; });
      QObject *make(QQmlEngine *, QJSEngine *) { static Oven it; return &it; } ¦ qmlRegisterSingletonType<QObject>("Bakery", 1, 0, "Oven", make);
      template <class T> void add(T *it) { qmlRegisterSingletonInstance("Bakery", 1, 0, T::staticMetaObject.className(), it); } ¦ add(new Oven);
      void Plugin::registerTypes(const char *uri) { qmlRegisterSingletonType<Oven>(uri, 1, 0, "Oven", make); } ¦ §§
      static const QByteArray uri("Bak" "ery"); ¦ qmlRegisterSingletonType<Oven>(uri.constData(), 1, 0, "Oven", make);
      """)
  void aRegisteredNameGetsItsClass(String declarations, String statements) {
    cpp(OVEN + declarations, statements);
    use("import Bakery 1.0", "Oven");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Q_PROPERTY(QObject *it READ it CONSTANT) QObject *it() { return m_it; } private: QObject *m_it = new Oven; ¦ shop.it
      Q_PROPERTY(QVariant it MEMBER m_it CONSTANT) Shop() { m_it = QVariant::fromValue(new Oven); } private: QVariant m_it; ¦ shop.it
      Q_INVOKABLE QVariantList all() { QVariantList all; all << QVariant::fromValue(new Oven); return all; } ¦ shop.all()[0]
      Q_INVOKABLE QVariantMap find() { QVariantMap map; fill(map); return map; } void fill(QVariantMap &map) { map["oven"] = QVariant::fromValue(new Oven); } ¦ shop.find().oven
      Q_INVOKABLE QVariant at(int row) { return m_rack->data(m_rack->index(row), Rack::OvenRole); } Rack *m_rack; ¦ shop.at(0)
      """)
  void aVagueTypeGivesWhatTheCppPutsThere(String members, String oven) {
    cpp(
        OVEN
            + MODEL.formatted(
                ROLES
                    + "QVariant data(const QModelIndex &i, int role) const { if (role == OvenRole) return QVariant::fromValue(m_ovens[0]); return 1; }")
            + "class Shop : public QObject { Q_OBJECT public: "
            + members
            + " };",
        "c->setContextProperty(\"shop\", new Shop);");
    use("", oven);
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      Q_INVOKABLE QObject *it() { return argc ? new Oven : library(); } ¦ untyped-value
      Q_INVOKABLE QObject *it() { return m_it; } Q_INVOKABLE void set(QObject *it) { m_it = it; } Shop() { set(new Oven); } private: QObject *m_it; ¦ untyped-value
      Q_INVOKABLE QObject *it() { QObject *it = new Oven; find(&it); return it; } ¦ untyped-value
      Q_INVOKABLE QVariantMap it() { QVariantMap map{{"heat", 1}}; map[key()] = 2; return map; } ¦ untyped-value
      Q_INVOKABLE QVariantMap it() { QVariantMap map{{"heat", 1}}; ADD_MORE(map); return map; } ¦ untyped-value
      Q_INVOKABLE QVariant it() { return QJsonDocument::fromJson(text).object().value("a").toVariant(); } ¦ run-time-data
      Q_INVOKABLE KOven *it(); ¦ open-class
      Q_INVOKABLE Thing *it(); ¦ untyped-value
      """)
  void aValueWithAnUnknownSourceIsUnchecked(String members, String reason) {
    cpp(
        OVEN
            + "namespace a { using Thing = Oven; } namespace b { using Thing = QTimer; } using namespace a; using namespace b; class Shop : public QObject { Q_OBJECT public: "
            + members
            + " };",
        "c->setContextProperty(\"shop\", new Shop);");
    use("", "shop.it()");
    assertUnchecked(reason);
  }

  @Test
  void aKeyThatAMapLacksIsAnErrorUnlessTheScriptTestsForIt() {
    cpp(
        "class Shop : public QObject { Q_OBJECT void f() { emit sold(QJsonObject{{\"price\", 1}}); } signals: void sold(QVariant it); };",
        "c->setContextProperty(\"shop\", new Shop);");
    qml(
        "",
        "Connections { target: shop; function onSold(it) { print(it.price, it.prcie || 0, it.discount || 0, it.rebate === true, it.total) } }");
    assertThat(lint().messages())
        .extracting(Result.Message::text)
        .containsExactly(
            "the map in Shop.sold() has no member 'prcie'; did you mean 'price'?",
            "the map in Shop.sold() has no member 'total'");
  }

  @Test
  void anIncludeInAClassIsReadThereWithTheMacrosOfThatPlace() {
    project.file("list.def", "ITEM(heat)\n");
    cpp(
        "#define ITEM(name) int name##_that_is_no_property = 1 + 2 + 3 + 4 + 5;¶struct Fields {¶#include \"list.def\"¶};¶#undef ITEM¶"
            + "class Oven : public QObject { Q_OBJECT¶#define ITEM(name) Q_PROPERTY(int name READ name CONSTANT)¶#include \"list.def\"¶};",
        "c->setContextProperty(\"oven\", new Oven);");
    use("", "oven");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "¶#include \"generated.h\"¶",
        "QML_WRITABLE(int, haet)",
        "Q_AUTO_PROPERTY(int, haet)",
        "makeProperty(int, haet);"
      })
  void aClassWithAPartThatIsNotKnownIsOpen(String part) {
    cpp(
        "class Oven : public QObject { " + MEMBERS + part + " };",
        "c->setContextProperty(\"oven\", new Oven);");
    use("", "oven");
    assertUnchecked("open-class");
  }

  @Test
  void ofTwoClassesOfOneNameTheIncludedOneCounts() {
    project.file(
        "a/other.h",
        "class Oven : public QObject { Q_OBJECT Q_PROPERTY(int haet READ haet CONSTANT) };");
    project
        .file("b/deep/oven.h", "#include \"all.h\"\n" + OVEN)
        .file("b/all.h", "#include <deep/oven.h>");
    cpp("#include \"b/all.h\"", "c->setContextProperty(\"oven\", new Oven);");
    use("", "oven");
    assertFinds(TYPO);
  }

  @Test
  void eachPlatformsClassStandsForTheOthers() {
    project
        .file(
            "win/oven.h",
            "class Oven : public QObject { Q_OBJECT Q_PROPERTY(int haet READ haet CONSTANT) };")
        .file("mac/oven.h", OVEN);
    cpp("#include \"oven.h\"", "c->setContextProperty(\"oven\", new Oven);");
    use("", "oven");
    assertFinds();
  }

  @ParameterizedTest
  @CsvSource({
    "QMainWindow, windowTitle",
    "QQuickWidget, source",
    "QNetworkAccessManager, finished",
    "Base<QTimer>, interval"
  })
  void theMembersOfQtsBaseClassesAreKnown(String base, String member) {
    cpp(
        "template <class T> class Base : public T {}; class Oven : public "
            + base
            + " { "
            + MEMBERS
            + " };",
        "c->setContextProperty(\"oven\", new Oven);");
    qml("", "x: oven." + member + " + oven.haet");
    assertFinds(TYPO);
  }

  @Test
  void aClassHasTheEnumsOfTheClassesThatItsPropertiesName() {
    cpp(
        "class Fan : public QObject { Q_OBJECT public: enum Speed { Slow }; Q_ENUM(Speed) };"
            + "class Oven : public QQuickItem { Q_OBJECT QML_ELEMENT Q_PROPERTY(Fan::Speed speed MEMBER m_speed CONSTANT) };",
        "");
    qml("", "x: Oven.Slow + Oven.Speed.Slow + Oven.TopLeft + Oven.Fast");
    assertFinds("Oven has no member 'Fast'");
  }

  @Test
  void aComputedNameInAFunctionThatNothingCallsHidesNoMistake() {
    cpp(
        "void bind(QQmlContext *c, QString name, QVariant value) { c->setContextProperty(name, value); }",
        "");
    qml("", "x: nothing.heat");
    assertFinds("nothing declares 'nothing'");
    cpp(
        "void bind(QQmlContext *c, QString name, QVariant value) { c->setContextProperty(name, value); }",
        "bind(c, read(), read());");
    assertUnchecked("unknown-name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objectName: \"door\"; Item { objectName: parent.objectName + \"Ok\" }",
        "objectName: \"door\"; Control { background.objectName: \"doorOk\" }"
      })
  void aComputedOrGroupedObjectNameIsNoMissingOne(String members) {
    cpp(
        "",
        "QObject *root = engine.rootObjects().first(); root->findChild<QObject *>(\"doorOk\"); root->findChild<QObject *>(\"lid\");");
    qml("import QtQuick.Controls 2.15", members);
    assertThat(lint().messages())
        .extracting(Result.Message::text)
        .containsExactly("no QML object has the objectName 'lid'");
  }

  @Test
  void aClassWithTwoMacrosForItsNameHasBoth() {
    cpp(
        OVEN.replace("Q_OBJECT", "Q_OBJECT QML_ELEMENT QML_SINGLETON QML_NAMED_ELEMENT(Stove)"),
        "");
    use("", "Stove");
    assertFinds(TYPO);
  }

  @Test
  void anEnumThatIsDeclaredOutsideItsClassLeavesItClosed() {
    cpp(
        "enum Speed { Slow }; class Oven : public QObject { Q_OBJECT QML_ELEMENT Q_ENUM(Speed) };",
        "");
    qml("", "x: Oven.Slow + Oven.Fast");
    assertFinds("Oven has no member 'Fast'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "made.setData(text, QUrl());",
        "made.loadUrl(chosen());",
        "made.loadUrl(isDemo() ? QUrl(\"qrc:/Main.qml\") : chosen());"
      })
  void anObjectMadeFromATextOrAnUnknownUrlIsNotTakenForTheProjectsQml(String loading) {
    cpp("", "QQmlComponent made(&engine); " + loading + " made.create()->property(\"heat\");");
    qml("", "");
    assertUnchecked("not-followed");
  }

  @Test
  void aCopiedLibraryCostsNoSteps() {

    List<Long> steps = new ArrayList<>();
    for (int parts : List.of(5, 50)) {
      for (int i = 0; i < parts; i++) {
        project
            .file("uses.h", "#include <QObject>\n#include \"vendor/part0.hpp\"")
            .file(
                "vendor/part" + i + ".hpp",
                "#include \"part"
                    + (i + 1)
                    + ".hpp\"\n#define TWICE(x) x x\nstruct Part"
                    + i
                    + " : Base { TWICE(int a;) };");
      }
      steps.add(LintDriver.programIn(project.root).steps());
    }
    assertThat(steps.get(1)).isPositive().isEqualTo(steps.get(0));
  }

  @Test
  void aComparisonWithASingletonAllowsForAnotherObject() {
    cpp(OVEN, "qmlRegisterSingletonInstance(\"Bakery\", 1, 0, \"Oven\", new Oven);");
    qml("import Bakery 1.0", "property var it: Oven; x: it !== Oven ? it.size : 0");
    assertUnchecked("guarded");
  }

  @Test
  void aVaguePropertyHoldsWhatQmlBindsToIt() {
    cpp(
        OVEN
            + "class Dial : public QQuickItem { Q_OBJECT QML_ELEMENT Q_PROPERTY(QObject *of READ of WRITE setOf NOTIFY xChanged) QObject *of() { return m_of; } void setOf(QObject *of) { m_of = of; } QObject *m_of; };",
        "c->setContextProperty(\"oven\", new Oven);");
    qml("", "Dial { of: oven; x: of.heat + of.haet }");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "template <class T> struct Stub { static T *qmlAttachedProperties(QObject *); }; class Heat : public QObject, public Stub<Oven> { Q_OBJECT QML_ELEMENT };",
        "class Base : public QObject { Q_OBJECT QML_ATTACHED(Oven) }; class Heat : public Base { Q_OBJECT QML_ELEMENT };",
        "class Real : public QObject { Q_OBJECT }; struct Wrapper { Q_GADGET QML_FOREIGN(Real) QML_NAMED_ELEMENT(Heat) QML_ATTACHED(Oven) };"
      })
  void attachedPropertiesMayComeFromAnyBaseOrFromAWrapper(String declarations) {
    cpp(OVEN + declarations, "");
    use("", "Heat");
    assertFinds(TYPO);
  }

  @Test
  void anExtensionFromOutsideMayAddAnyMember() {
    cpp(OVEN.replace("Q_OBJECT", "Q_OBJECT QML_ELEMENT QML_EXTENDED_NAMESPACE(Lib::Modes)"), "");
    qml("", "x: Oven.Grill");
    assertUnchecked("open-class");
  }

  @Test
  void anExtensionAppliesToObjectsThatCppMakes() {
    cpp(
        OVEN
            + "class Door : public QObject { Q_OBJECT Q_PROPERTY(int angle READ angle CONSTANT) };",
        "qmlRegisterExtendedType<Oven, Door>(\"Bakery\", 1, 0, \"Oven\"); c->setContextProperty(\"oven\", new Oven);");
    qml("", "x: oven.angle + oven.haet");
    assertThat(lint().messages()).extracting(Result.Message::text).containsExactly(TYPO);
  }

  @Test
  void aStandardBaseLeavesAGadgetClosed() {
    cpp(
        "class Fault : public std::exception { Q_GADGET public: enum Code { Cold }; Q_ENUM(Code) };",
        "qmlRegisterUncreatableType<Fault>(\"Bakery\", 1, 0, \"Fault\", \"\");");
    qml("import Bakery 1.0", "x: Fault.Cold + Fault.Burnt");
    assertFinds("Fault has no member 'Burnt'");
  }

  @ParameterizedTest
  @CsvSource({"property dough it, it", "property list<dough> all, all[0]"})
  void aPropertyMayHaveAValueTypeOfTheProjects(String declaration, String value) {
    cpp("class Oven { Q_GADGET QML_VALUE_TYPE(dough) Q_PROPERTY(int heat MEMBER m_heat) };", "");
    qml("", "%s; x: %s.heat + %s.haet".formatted(declaration, value, value));
    assertFinds(TYPO);
  }
}
