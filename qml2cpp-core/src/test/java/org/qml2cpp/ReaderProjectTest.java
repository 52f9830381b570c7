package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

/** Lints small projects around one class, an Oven with the property {@code heat}. */
abstract class ReaderProjectTest extends ProjectTest {
  static final String MEMBERS =
      "Q_OBJECT Q_PROPERTY(int heat MEMBER m_heat NOTIFY changed) signals: void changed(); public: int m_heat;";
  static final String OVEN = "class Oven : public QObject { " + MEMBERS + " };\n";
  static final String MODEL =
      "class Rack : public QAbstractListModel { Q_OBJECT public: enum Role { OvenRole, NameRole }; Q_ENUM(Role) QList<Oven *> m_ovens; %s };";
  static final String ROLES =
      "QHash<int, QByteArray> roleNames() const { return {{OvenRole, \"oven\"}, {NameRole, \"name\"}}; }";
  static final String TYPO = "Oven has no member 'haet'; did you mean 'heat'?";

  /** Writes Main.qml. */
  void qml(String imports, String members) {
    project.file("Main.qml", "import QtQuick 2.15\n" + imports + "\nItem { " + members + " }");
  }

  /** Writes a Main.qml that uses the property rightly once, and wrongly once. */
  void use(String imports, String oven) {
    qml(imports, "x: %s.heat + %s.haet".formatted(oven, oven));
  }

  /** Writes main.cpp. A ¶ stands for the end of a line. */
  void cpp(String declarations, String statements) {
    project.file(
        "main.cpp",
        (declarations
                + "\nint main() { QQmlApplicationEngine engine; QQmlContext *c = engine.rootContext();\n"
                + statements
                + "\nengine.load(\"Main.qml\"); }")
            .replace('¶', '\n'));
  }

  Result lint() {
    return Qml2Cpp.lint(project.request().build());
  }

  /** The errors and warnings are these, and every use is checked. */
  void assertFinds(String... messages) {
    Result result = lint();
    assertThat(result.messages()).extracting(Result.Message::text).containsExactly(messages);
    assertThat(result.uncheckedUses()).as(result.summary()).isZero();
    assertThat(result.checkedUses()).isPositive();
  }

  void assertUnchecked(String reason) {
    Result result = lint();
    assertThat(result.messages()).isEmpty();
    assertThat(result.summary()).contains(" " + reason);
  }
}
