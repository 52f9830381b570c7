package org.qml2cpp;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A project with the C++ of src/it/lint, whose QML each test writes. */
abstract class PlayerProjectTest extends ProjectTest {
  static final String IMPORTS =
      "import QtQuick 2.15; import QtQuick.Controls 2.15; import Media 1.0\n";

  @BeforeEach
  void copyTheCpp() {
    project.file("player.h", TestProject.snapshot(Path.of("../src/it/lint/app")).get("player.h"));
    project.file(
        "main.cpp",
        """
        int main() {
          qmlRegisterUncreatableType<media::Player>("Media", 1, 0, "Player", "");
          qmlRegisterSingletonInstance("Other", 1, 0, "Deck", new media::Track);
          context->setContextProperty("player", new media::Player);
          engine.load("qrc:/Main.qml");
        }""");
  }

  void qml(String path, String text) {
    project.file(path, (text.contains("import ") ? "" : IMPORTS) + text + "\n");
  }

  Result lint() {
    return Qml2Cpp.lint(project.request().build());
  }

  /** Takes the members of Main.qml, and perhaps the text of Part.qml. */
  Result lint(String members, String part) {
    qml("Main.qml", "Item { id: root; " + members + " }");
    if (part != null) {
      qml("parts/Part.qml", part);
      qml("Main.qml", IMPORTS + "import 'parts'\nItem { id: root; " + members + " }");
    }
    return lint();
  }

  static List<String> texts(List<Result.Message> messages) {
    return messages.stream().map(message -> message.text() + " [" + message.code() + "]").toList();
  }
}
